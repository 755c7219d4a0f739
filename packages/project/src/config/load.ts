import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import {
  describeError,
  findRepository,
  formatKeyPath,
  formatLocation,
  InvalidValueError,
  type KeyPath,
  readSource,
  UsageError,
  type ValueFault,
  validate,
} from "@docgenrc/core";
import { shortPath } from "@docgenrc/core/build";
import type { Loader } from "cosmiconfig";
import { misspeltCodes } from "./codes.js";
import { type Config, configSchema } from "./schema.js";

/** A fault in the config file, as against one on the command line. */
export class ConfigError extends UsageError {}

export interface LoadedConfig {
  /** Absolute. */
  file: string;
  /** The folder that its paths start from. */
  root: string;
  config: Config;
  /** The error for wrong values in it, each with its line and key. */
  error(faults: ValueFault[]): UsageError;
}

export const CONFIG_FILE = /^(?:\.?docgenrc(?:\.\w+)?|docgen\.config\.\w+|package\.(?:json|yaml))$/;

type LineFinder = (path: KeyPath) => number | undefined;

/** Loads the named config, or else the nearest one from the working folder up to the top of its git checkout. */
export async function loadConfig(named: string | undefined): Promise<LoadedConfig | undefined> {
  if (named !== undefined && !existsSync(named)) throw new UsageError(`${named}: no such config file`);
  const lineFinders = new Map<string, LineFinder>();
  const found = await findConfig(named, lineFinders);
  if (!found) return undefined;
  const file = found.filepath;
  const error = (faults: ValueFault[]): UsageError => {
    const lines = faults.map(({ path, message }) => {
      const line = lineFinders.get(file)?.(path);
      const place = formatLocation(line ? { file: shortPath(file), line } : { file: shortPath(file) });
      return [place, formatKeyPath(path), message].filter(Boolean).join(": ");
    });
    return new ConfigError(lines.join("\n"));
  };
  const config = await validateConfig(found.config ?? {}).catch((fault) => {
    throw fault instanceof InvalidValueError ? error(fault.faults) : fault;
  });
  const folder = dirname(file);
  return { file, root: basename(folder) === ".config" ? dirname(folder) : folder, config, error };
}

async function findConfig(
  named: string | undefined,
  lineFinders: Map<string, LineFinder>,
): Promise<{ filepath: string; config: unknown } | null> {
  const folders = named === undefined ? foldersUpToCheckout().filter(mayHoldConfig) : [];
  if (named === undefined && folders.length === 0) return null;
  const { cosmiconfig } = await import("cosmiconfig");
  const text: Loader = async (file) => {
    const { value, lineOf } = await readYaml(file);
    lineFinders.set(file, lineOf);
    return value;
  };
  const loaders = { noExt: text, ".json": text, ".yaml": text, ".yml": text, default: text };
  const explorer = cosmiconfig("docgen", { cache: false, ignoreEmptySearchPlaces: false, loaders });
  try {
    if (named !== undefined) return await explorer.load(resolve(named));
    for (const folder of folders) {
      const found = await explorer.search(folder);
      // A package.json without a "docgen" key is found too, as an empty config.
      if (found && !(found.isEmpty && basename(found.filepath).startsWith("package."))) return found;
    }
    return null;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const file =
      error instanceof Error && "filepath" in error ? shortPath(String(error.filepath)) : (named ?? "the config");
    throw new ConfigError(`${file}: cannot be loaded: ${describeError(error).split("\n")[0]}`);
  }
}

function foldersUpToCheckout(folder = process.cwd(), top = findRepository(folder) ?? folder): string[] {
  return folder === top ? [folder] : [folder, ...foldersUpToCheckout(dirname(folder), top)];
}

/** Spares a run without a config the time to load cosmiconfig. */
function mayHoldConfig(folder: string): boolean {
  return readdirSync(folder).some((name) => name === ".config" || CONFIG_FILE.test(name));
}

async function readYaml(file: string): Promise<{ value: unknown; lineOf: LineFinder }> {
  const source = readSource(file, {
    report({ severity, message }) {
      if (severity === "error") throw new ConfigError(`${shortPath(file)}: ${message}`);
    },
  });
  const { parseYaml } = await import("./yaml.js");
  try {
    return parseYaml(source?.text ?? "");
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

async function validateConfig(value: unknown): Promise<Config> {
  const config = await validate(configSchema, value);
  const faults = misspeltCodes(config.rules);
  const checkEncoding = (encoding: string | undefined, path: KeyPath): void => {
    const message = encoding === undefined ? undefined : encodingFault(encoding);
    if (message) faults.push({ path, message });
  };
  checkEncoding(config.encoding, ["encoding"]);
  for (const [index, { encoding }] of config.inputs?.entries() ?? [])
    checkEncoding(encoding, ["inputs", index, "encoding"]);
  for (const [index, { dir, into, marker }] of config.outputs?.entries() ?? []) {
    if (marker && !into) faults.push({ path: ["outputs", index, "marker"], message: 'has no meaning without "into"' });
    if (dir && into)
      faults.push({ path: ["outputs", index, "into"], message: 'an output has "dir" or "into", not both' });
  }
  if (config.sourceUrl !== undefined && !config.sourceUrl.includes("{file}")) {
    faults.push({ path: ["sourceUrl"], message: "must hold {file}, and may hold {line}" });
  }
  if (faults.length > 0) throw new InvalidValueError(faults);
  return config;
}

export function encodingFault(encoding: string): string | undefined {
  try {
    new TextDecoder(encoding);
    return undefined;
  } catch {
    return `"${encoding}" is no known encoding (such as utf-8, windows-1252, iso-8859-2, koi8-r, shift_jis, gbk)`;
  }
}
