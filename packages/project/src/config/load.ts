import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import {
  encodingFault,
  formatKeyPath,
  InvalidValueError,
  type KeyPath,
  relativePath,
  shortPath,
  UsageError,
  type ValueFault,
  validate,
} from "@docgenrc/core/build";
import { formatLocation, leavesFolder } from "@docgenrc/core/plugin";
import { ConfigError, defaultConfigFile, findConfig, readConfig } from "./read.js";
import { type Config, configSchema } from "./schema.js";

export interface LoadedConfig {
  /** Absolute. */
  file: string;
  /** The folder that its paths start from. */
  root: string;
  /** Its path from `root`, unless a run there finds it without being told. */
  name: string | undefined;
  config: Config;
  /** The error for wrong values in it, each with its line and key. */
  error(faults: ValueFault[]): UsageError;
}

export const CONFIG_FILE = /^(?:\.?docgenrc(?:\.\w+)?|docgen\.config\.\w+|package\.(?:json|yaml))$/;

/** Loads the named config, or else the nearest one from `start` up to the top of its git checkout. */
export async function loadConfig(named: string | undefined, start = process.cwd()): Promise<LoadedConfig | undefined> {
  if (named !== undefined && !existsSync(named)) throw new UsageError(`${named}: no such config file`);
  const found = await (named === undefined ? findConfig(start) : readConfig(resolve(named)));
  if (!found) return undefined;
  const { file } = found;
  const error = (faults: ValueFault[]): UsageError => {
    const lines = faults.map(({ path, message }) => {
      const line = found.lineOf?.(path);
      const place = formatLocation(line ? { file: shortPath(file), line } : { file: shortPath(file) });
      return [place, formatKeyPath(path), message].filter(Boolean).join(": ");
    });
    return new ConfigError(lines.join("\n"));
  };
  const config = await validateConfig(found.value ?? {}).catch((fault) => {
    throw fault instanceof InvalidValueError ? error(fault.faults) : fault;
  });
  const folder = dirname(file);
  const root = basename(folder) === ".config" ? dirname(folder) : folder;
  const isDefault = named === undefined || defaultConfigFile(root) === file;
  return { file, root, name: isDefault ? undefined : relativePath(root, file), config, error };
}

async function validateConfig(value: unknown): Promise<Config> {
  const config = await validate(configSchema, value);
  const faults: ValueFault[] = [];
  const checkEncoding = (encoding: string | undefined, path: KeyPath): void => {
    const message = encoding === undefined ? undefined : encodingFault(encoding);
    if (message) faults.push({ path, message });
  };
  checkEncoding(config.encoding, ["encoding"]);
  for (const [index, { encoding, pagePath }] of config.inputs?.entries() ?? []) {
    checkEncoding(encoding, ["inputs", index, "encoding"]);
    const message = pagePath === undefined ? undefined : pagePathFault(pagePath);
    if (message) faults.push({ path: ["inputs", index, "pagePath"], message });
  }
  for (const [index, { dir, file, into, marker }] of config.outputs?.entries() ?? []) {
    if (file && (dir || into))
      faults.push({ path: ["outputs", index, "file"], message: 'an output has only one of "dir", "file" and "into"' });
    if (marker && !into) faults.push({ path: ["outputs", index, "marker"], message: 'has no meaning without "into"' });
    if (dir && into)
      faults.push({ path: ["outputs", index, "into"], message: 'an output has "dir" or "into", not both' });
  }
  if (config.dialect !== undefined && config.inputs) {
    faults.push({ path: ["dialect"], message: 'has no meaning beside "inputs", each of which names its own' });
  }
  if (config.sourceUrl && !config.sourceUrl.includes("{file}")) {
    faults.push({ path: ["sourceUrl"], message: "must hold {file}, and may hold {line}" });
  }
  if (faults.length > 0) throw new InvalidValueError(faults);
  return config;
}

function pagePathFault(pattern: string): string | undefined {
  const unknown = /\{(?!(?:dir|name|ext|module)\})[^{}]*\}/.exec(pattern)?.[0];
  if (unknown) return `${unknown} is unknown; there are {dir}, {name}, {ext} and {module}`;
  if (leavesFolder(pattern)) return "must stay inside the output folder";
  if (pattern.endsWith("/")) return "must name a page, not a folder";
  return /\.(?:md|html)$/.test(pattern) ? "must leave out the ending, which the flavour adds" : undefined;
}
