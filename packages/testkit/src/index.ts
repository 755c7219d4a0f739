export { checkDialect, type DialectCheck } from "./check-dialect.js";
export { checkFlavour, type FlavourCheck } from "./check-flavour.js";
export { type Fixture, type FixtureOptions, type FixtureResult, findFixtures, runFixture } from "./fixtures.js";
