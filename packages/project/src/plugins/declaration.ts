import { readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "@docgenrc/core/build";
import { isMapping } from "../config/read.js";
import { type InstalledPlugin, installedPlugins } from "./locate.js";

/** What a dialect says of itself under `docgen` in its package.json, which a run knows without loading it. */
export interface Declaration {
  /** What a config calls it. */
  name: string;
  packageName: string;
  extensions: string[];
  /** It is loaded only once a source has one. */
  marks: RegExp | undefined;
  settings: SettingsPlaces | undefined;
  /** A bare run chooses the public API for it. */
  publicApi: boolean;
  /** It takes the option `modules`, in which a bare run gives it the names that a rockspec has for its files. */
  namesModules: boolean;
  /** It reads the sources that have no marked comments. */
  fallback: boolean;
  /** Its options where it was recognised, with no config or settings file. */
  detectedOptions: Record<string, unknown> | undefined;
}

export interface SettingsPlaces {
  names: RegExp;
  /** How many folders down from the root. */
  depth: number;
  /** If given: the only folders besides the root. */
  folders: string[] | undefined;
}

const strings = (value: unknown): string[] | undefined =>
  Array.isArray(value) && value.every((item) => typeof item === "string") ? value : undefined;

const pattern = (value: unknown, flags: string): RegExp | undefined =>
  typeof value === "string" ? attempt(() => new RegExp(value, flags)) : undefined;

/** What a dialect for pages that were written beside the code says under `docgen.written`. */
export interface WrittenDeclaration {
  name: string;
  packageName: string;
  extensions: string[];
  /** If given, it reads only the files that lie in a folder of one of these names. */
  folders: string[] | undefined;
  /** If given, it is loaded only once a file has one. */
  marks: RegExp | undefined;
}

/** What the installed dialects say of themselves. */
export interface Declarations {
  comments: Declaration[];
  written: WrittenDeclaration[];
}

type Declared = Record<string, unknown>;

/** A part that is broken counts as not declared. */
export function readDeclarations(root: string): Declarations {
  const declarations: Declarations = { comments: [], written: [] };
  for (const plugin of installedPlugins("dialect", root)) {
    const given: unknown = attempt(() => JSON.parse(readFileSync(join(plugin.folder, "package.json"), "utf8")).docgen);
    const declared = isMapping(given) ? given : {};
    if (isMapping(declared.written)) declarations.written.push(forWrittenPages(plugin, declared.written));
    else declarations.comments.push(forComments(plugin, declared));
  }
  return declarations;
}

function forWrittenPages({ name, packageName }: InstalledPlugin, declared: Declared): WrittenDeclaration {
  const extensions = strings(declared.extensions) ?? [];
  return { name, packageName, extensions, folders: strings(declared.folders), marks: pattern(declared.marks, "m") };
}

function forComments({ name, packageName }: InstalledPlugin, declared: Declared): Declaration {
  const extensions = strings(declared.extensions);
  return {
    name,
    packageName,
    extensions: extensions ?? [],
    marks: extensions && pattern(declared.marks, "m"),
    settings: settingsPlaces(declared.settings),
    publicApi: declared.publicApi === true,
    namesModules: declared.namesModules === true,
    fallback: declared.fallback === true && extensions !== undefined,
    detectedOptions: isMapping(declared.detectedOptions) ? declared.detectedOptions : undefined,
  };
}

function settingsPlaces(declared: unknown): SettingsPlaces | undefined {
  if (!isMapping(declared)) return undefined;
  const names = pattern(declared.names, "i");
  const folders = strings(declared.folders);
  const depth = typeof declared.depth === "number" ? declared.depth : folders ? Infinity : 0;
  return names && { names, depth, folders };
}
