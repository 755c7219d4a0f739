import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { REPOSITORY } from "../support/workspace.js";
import { ENTRY_POINTS, RELEASED } from "./packages.js";

const RELEASED_API = join(RELEASED, "api");

export const filesBelow = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

/** The declarations of each released package, by its name. */
export const RELEASED_FILES = new Map(
  readdirSync(RELEASED_API).map((file) => [`@docgenrc/${file.replace(".d.ts", "")}`, join(RELEASED_API, file)]),
);
export const CURRENT_FILES = new Map(ENTRY_POINTS.map(({ specifier, source }) => [specifier, source]));

/** Our packages' names lead to `packages`, but within the release they always lead to the release. */
export function compile(files, packages = CURRENT_FILES) {
  const { config } = ts.readConfigFile(join(REPOSITORY, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, allowJs: true, checkJs: true, typeRoots: ["node_modules/@types"] },
    REPOSITORY,
  );
  const host = ts.createCompilerHost(options, true);
  const cache = ts.createModuleResolutionCache(REPOSITORY, (file) => file, options);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const file = (from.startsWith(RELEASED_API) ? RELEASED_FILES : packages).get(text);
      if (!file) return ts.resolveModuleName(text, from, options, host, cache, undefined, ts.ModuleKind.ESNext);
      return { resolvedModule: { resolvedFileName: file, extension: file.endsWith(".d.ts") ? ".d.ts" : ".ts" } };
    });
  return ts.createProgram(files, options, host);
}

export const original = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** What a file exports, by name. */
export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return new Map(symbols.map((symbol) => [symbol.name, original(checker, symbol)]));
}

export const isValue = (symbol) => (symbol.flags & ts.SymbolFlags.Value) !== 0;

/** Declared by the language, by Node or by a library. */
export const isForeign = (symbol) =>
  symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes("/node_modules/")) ?? false;

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}
