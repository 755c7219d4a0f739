import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type Diagnostic,
  formatDiagnostic,
  generate,
  projectFiles,
  readSource,
  relativePath,
  writeFileAtomically,
} from "@docgenrc/core/build";
import { compareBytewise, type Dialect, type Flavour } from "@docgenrc/core/plugin";

/**
 * A folder that shows one rule. `input/` holds the sources, `expected/` the pages, `diagnostics.txt` the messages
 * (if any), and `options.json` the settings (if any).
 */
export interface Fixture {
  name: string;
  folder: string;
  expectedFiles: Record<string, string>;
  expectedDiagnostics: string[];
}

/** What `options.json` may hold. */
export interface FixtureOptions {
  /** The sources in order. Default: every file in `input/`. */
  files?: string[];
  dialect?: unknown;
  flavour?: unknown;
  layout?: "dialect" | "standard";
  /** Default: false. */
  index?: boolean;
}

export interface FixtureResult {
  files: Record<string, string>;
  diagnostics: Diagnostic[];
}

export function findFixtures(parent: URL | string): Fixture[] {
  const root = typeof parent === "string" ? parent : fileURLToPath(parent);
  const names = readdirSync(root).filter((name) => existsSync(join(root, name, "input")));
  if (names.length === 0) throw new Error(`${root} holds no fixture: no folder in it has an input/ folder`);
  return names.sort(compareBytewise).map((name) => {
    const folder = join(root, name);
    return { name, folder, ...readExpectations(folder) };
  });
}

/**
 * Runs the fixture's sources through a dialect and a flavour. With `UPDATE_FIXTURES=1` in the environment the
 * result becomes the expectation; pass `update: false` where the flavour is not the one that `expected/` is for.
 */
export async function runFixture(
  fixture: Fixture,
  { dialect, flavour, update = true }: { dialect: Dialect; flavour: Flavour; update?: boolean },
): Promise<FixtureResult> {
  const root = join(fixture.folder, "input");
  const options: FixtureOptions = JSON.parse(readIfPresent(join(fixture.folder, "options.json")) ?? "{}");
  const diagnostics: Diagnostic[] = [];
  const reading = { root, report: (diagnostic: Diagnostic) => diagnostics.push(diagnostic) };
  const sources = (options.files ?? listFiles(root)).flatMap((path) => readSource(path, reading) ?? []);
  const generated = await generate({
    inputs: [{ dialect, sources, options: options.dialect, layout: options.layout }],
    output: { flavour, options: options.flavour, index: options.index ?? false },
    files: projectFiles(root, reading),
  });
  const result = {
    files: Object.fromEntries(generated.files.map(({ path, content }) => [path, Buffer.from(content).toString()])),
    diagnostics: [...diagnostics, ...generated.diagnostics],
  };
  if (update && process.env.UPDATE_FIXTURES === "1") writeExpectations(fixture, result);
  return result;
}

function readExpectations(folder: string): Pick<Fixture, "expectedFiles" | "expectedDiagnostics"> {
  const expected = join(folder, "expected");
  const pages = existsSync(expected) ? listFiles(expected) : [];
  return {
    expectedFiles: Object.fromEntries(pages.map((path) => [path, readFileSync(join(expected, path), "utf8")])),
    expectedDiagnostics: readIfPresent(join(folder, "diagnostics.txt"))?.split("\n").filter(Boolean) ?? [],
  };
}

function writeExpectations(fixture: Fixture, { files, diagnostics }: FixtureResult): void {
  const { folder } = fixture;
  for (const name of ["expected", "diagnostics.txt"]) rmSync(join(folder, name), { recursive: true, force: true });
  for (const [path, content] of Object.entries(files)) writeFileAtomically(join(folder, "expected", path), content);
  const messages = diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join("");
  if (messages) writeFileAtomically(join(folder, "diagnostics.txt"), messages);
  Object.assign(fixture, readExpectations(folder));
}

function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relativePath(folder, join(entry.parentPath, entry.name)))
    .sort(compareBytewise);
}

function readIfPresent(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}
