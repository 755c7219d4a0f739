import { Dialect, Source, Flavour, Diagnostic } from '@docgenrc/core';

interface DialectCheck {
    dialect: Dialect;
    samples: Source[];
    options?: unknown;
    flavours?: Flavour[];
}
declare function checkDialect({ dialect, samples, options, flavours }: DialectCheck): Promise<string[]>;

interface FlavourCheck {
    flavour: Flavour;
    options?: unknown;
}
declare function checkFlavour({ flavour, options }: FlavourCheck): Promise<string[]>;

interface Fixture {
    name: string;
    folder: string;
    expectedFiles: Record<string, string>;
    expectedDiagnostics: string[];
}
interface FixtureOptions {
    files?: string[];
    dialect?: unknown;
    flavour?: unknown;
    layout?: "dialect" | "standard";
    index?: boolean;
}
interface FixtureResult {
    files: Record<string, string>;
    diagnostics: Diagnostic[];
}
declare function findFixtures(parent: URL | string): Fixture[];
declare function runFixture(fixture: Fixture, { dialect, flavour, update }: {
    dialect: Dialect;
    flavour: Flavour;
    update?: boolean;
}): Promise<FixtureResult>;

export {
    type DialectCheck,
    type Fixture,
    type FixtureOptions,
    type FixtureResult,
    type FlavourCheck,
    checkDialect,
    checkFlavour,
    findFixtures,
    runFixture,
};
