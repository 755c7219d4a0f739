import { readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import {
  attempt,
  describeError,
  findRepository,
  type KeyPath,
  readSource,
  shortPath,
  UsageError,
} from "@docgenrc/core/build";

/** A fault in the config file, as against one on the command line. */
export class ConfigError extends UsageError {}

export interface ConfigFile {
  /** Absolute. */
  file: string;
  value: unknown;
  lineOf?: ((path: KeyPath) => number | undefined) | undefined;
}

const MODULE_ENDINGS = [".js", ".ts", ".cjs", ".mjs"];
const RC_ENDINGS = ["", ".json", ".yaml", ".yml", ...MODULE_ENDINGS];
/** Cosmiconfig's places, in its order. Its own search would also run `.config/config.js`, which is anyone's. */
const PLACES = [
  "package.json",
  ...RC_ENDINGS.map((ending) => `.docgenrc${ending}`),
  ...RC_ENDINGS.map((ending) => `.config/docgenrc${ending}`),
  ...MODULE_ENDINGS.map((ending) => `docgen.config${ending}`),
];

/** The nearest config from a folder up to the top of its git checkout. */
export async function findConfig(
  folder: string,
  top = findRepository(folder) ?? folder,
): Promise<ConfigFile | undefined> {
  const file = defaultConfigFile(folder);
  if (file !== undefined) return readConfig(file);
  return folder === top ? undefined : findConfig(dirname(folder), top);
}

/** The config that a run in this folder uses without being told. */
export function defaultConfigFile(folder: string): string | undefined {
  const names = new Set(attempt(() => readdirSync(folder)));
  const files = PLACES.filter((place) => names.has(place.split("/")[0] ?? "")).map((place) => join(folder, place));
  return files.find((file) => attempt(() => statSync(file))?.isFile() && (!isPackage(file) || hasOurKey(file)));
}

/** A broken package.json is our concern only if it seems to hold a config. */
function hasOurKey(file: string): boolean {
  const text = readSource(file, { report() {} })?.text ?? "";
  return attempt(() => JSON.parse(text).docgen != null) ?? /"docgen"\s*:\s*\{/.test(text);
}

const isPackage = (file: string): boolean => basename(file, extname(file)) === "package";

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether reading a config would run a program: the config itself, or one that it imports. */
export async function runsCode(file: string, importers: string[] = []): Promise<boolean> {
  if (MODULE_ENDINGS.includes(extname(file))) return true;
  if (importers.includes(file)) return false;
  const own = ownPart(file, await readYaml(file));
  for (const path of isMapping(own) && "$import" in own ? [own.$import].flat() : []) {
    if (await runsCode(resolve(dirname(file), String(path)), [...importers, file])) return true;
  }
  return false;
}

function ownPart(file: string, { value }: ConfigFile): unknown {
  return isPackage(file) && isMapping(value) ? value.docgen : value;
}

/** Reads a config, and the files that it names under `$import`, which it overrides. */
export async function readConfig(file: string, importers: string[] = []): Promise<ConfigFile> {
  if (importers.includes(file)) throw new ConfigError(`${shortPath(file)}: imports itself`);
  const read = MODULE_ENDINGS.includes(extname(file)) ? await readModule(file) : await readYaml(file);
  const own = ownPart(file, read);
  const lineOf = isPackage(file) ? (path: KeyPath) => read.lineOf?.(["docgen", ...path]) : read.lineOf;
  if (!isMapping(own) || !("$import" in own)) return { file, value: own, lineOf };
  const { $import, ...rest } = own;
  let value: unknown = {};
  for (const path of [$import].flat()) {
    value = merge(value, (await readConfig(resolve(dirname(file), String(path)), [...importers, file])).value ?? {});
  }
  return { file, value: merge(value, rest), lineOf };
}

function merge(base: unknown, over: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  if (!isMapping(base) || !isMapping(over)) return over;
  return { ...base, ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merge(base[key], value)])) };
}

/** What cosmiconfig says if TypeScript is missing, or of a version that has no `transpileModule`. */
const LACKS_TYPESCRIPT = /^TypeScript Error in |^Cannot find (?:package|module) 'typescript'/;

async function readModule(file: string): Promise<ConfigFile> {
  const { defaultLoaders } = await import("cosmiconfig");
  const load = defaultLoaders[extname(file) as keyof typeof defaultLoaders];
  try {
    return { file, value: await load(file, readText(file)) };
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    const [cause = ""] = describeError(error).split("\n");
    const said = LACKS_TYPESCRIPT.test(cause)
      ? "it needs typescript@5 beside docgen, and a valid tsconfig.json if it has one"
      : cause;
    throw new ConfigError(`${shortPath(file)}: cannot be loaded: ${said}`);
  }
}

function readText(file: string): string {
  const source = readSource(file, {
    report({ severity, message }) {
      if (severity === "error") throw new ConfigError(`${shortPath(file)}: ${message}`);
    },
  });
  return source?.text ?? "";
}

async function readYaml(file: string): Promise<ConfigFile> {
  const text = readText(file);
  const { parseYaml } = await import("./yaml.js");
  try {
    return { file, ...parseYaml(text) };
  } catch (error) {
    const { mark, reason } = error as { mark?: { line: number; column: number }; reason?: string };
    const place = mark ? `:${mark.line + 1}:${mark.column + 1}` : "";
    const hint =
      reason?.includes("alias") || reason?.includes("tag")
        ? "; put quotes around a pattern that starts with * or !"
        : "";
    throw new ConfigError(
      `${shortPath(file)}${place}: not valid YAML or JSON: ${reason ?? describeError(error)}${hint}`,
    );
  }
}
