export { type Fixture, type FixtureOptions, type FixtureResult, findFixtures, runFixture } from "./fixtures.js";
