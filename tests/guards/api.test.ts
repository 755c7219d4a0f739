import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { workspace } from "../support/workspace.js";
import { findBreaks } from "./compatibility.js";
import { CURRENT_FILES, compile, exportsOf, filesBelow, isValue, RELEASED_FILES } from "./compiler.js";
import { ENTRY_POINTS, PACKAGES, RELEASED } from "./packages.js";
import { writeReport } from "./report.js";

const USERS_CODE = filesBelow(join(RELEASED, "project/tools"), ".mjs");
const program = compile([...CURRENT_FILES.values(), ...RELEASED_FILES.values(), ...USERS_CODE]);

test("nothing that was released is removed or narrowed", () => {
  const pairs = [...RELEASED_FILES].map(([name, released]) => ({ name, released, current: CURRENT_FILES.get(name) }));
  expect(findBreaks(program, pairs)).toEqual([]);
});

test.each([
  ["the release", () => compile(USERS_CODE, RELEASED_FILES)],
  ["the current sources", () => program],
])("a dialect, a flavour and a script of the release compile against %s", (_, programOf) => {
  const compiled = programOf();
  const errors = USERS_CODE.flatMap((file) => compiled.getSemanticDiagnostics(compiled.getSourceFile(file)));
  expect(USERS_CODE).toHaveLength(3);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

// After a change that only adds, run: pnpm vitest run guards/api -u
test.each(PACKAGES.filter(({ entryPoints }) => entryPoints.length > 0))("the API of $name is as reported", (one) =>
  expect(writeReport(program, one)).toMatchFileSnapshot(`../../api-reports/${one.name}.txt`),
);

test.each(ENTRY_POINTS)("$specifier has at run time the values that are reported", async ({ source, built }) => {
  const reported = [...exportsOf(program, source)].filter(([, symbol]) => isValue(symbol)).map(([name]) => name);
  expect(Object.keys(await import(built)).sort()).toEqual(reported.sort());
});

const API = `
  export interface Job { name: string | number; depth?: number; hook?(event: Event): string | undefined }
  export interface Event { kind: "a" | "b" }
  export interface Result<Data> { items: (Data | Left)[]; read(path: string | URL): string }
  export interface Left { type: "left"; note?: string }
  export type Unused = "x" | "y";
  export declare function run<Data>(job: Job, fast?: boolean): Promise<Result<Data>>;`;

const CHANGES = [
  ["function run", "function walk", "run is removed"],
  ["export type Unused", "export type Other", "Unused is removed"],
  ['"x" | "y"', '"x"', 'Unused does not accept "y"'],
  ["depth?: number;", "", "run(1).depth is removed"],
  ["depth?: number", "depth: number | undefined", "run(1).depth is required"],
  ["depth?: number", "depth?: number; width: number", "run(1).width is required"],
  ["string | number", "string", "run(1).name does not accept number"],
  ["fast?: boolean", "fast?: boolean, ...more: string[]", undefined],
  ["fast?: boolean", "fast: boolean | undefined", "run(fast) is required"],
  [", fast?: boolean", "", "run(2) is removed"],
  ['"a" | "b"', '"a" | "b" | "c"', 'run(1).hook(1).kind may be "c"'],
  ["string | undefined }", "string }", "run(1).hook() does not accept undefined"],
  ["string | URL", "string", "run()[].read(1) does not accept URL"],
  ["URL): string", "URL): string | null", "run()[].read() may be null"],
  ["; note?: string", "", "run()[].items[].note is removed"],
  ["Data | Left", "Data | Left | Date", "run()[].items[] may be Date"],
  ["string | number", "string | number | null", undefined],
  ["depth?: number", "depth?: number; width?: number", undefined],
  ['kind: "a" | "b"', 'kind: "a"; time: number', undefined],
  ["items:", "count: number; items:", undefined],
];

test("each kind of break is found, and no addition is taken for one", () => {
  const { path, write } = workspace({ "released.ts": API });
  const files = CHANGES.map(([before, after], index) => {
    expect(API).toContain(before);
    write(`${index}.ts`, API.replace(before, after));
    return path(`${index}.ts`);
  });
  const changed = compile([path("released.ts"), ...files]);
  const found = files.map((current) => findBreaks(changed, [{ name: "p", released: path("released.ts"), current }]));
  expect(found).toEqual(CHANGES.map(([, , sentence]) => (sentence ? [`p: ${sentence}`] : [])));
});
