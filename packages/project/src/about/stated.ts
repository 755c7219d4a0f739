// The name and version that a project's build files state. What only a build can work out is left alone.

import { chooseRockspec, readRockspec } from "./rockspec.js";

export interface Stated {
  name?: string | undefined;
  version?: string | undefined;
}

interface BuildFile {
  /** Picks it among the files at the root. */
  find(files: string[]): string | undefined;
  read(text: string): Stated | Promise<Stated>;
}

const VERSION = /^v?(\d+(?:\.\d+)+[\w.+-]{0,30})$/;
const PARTS = ["MAJOR", "MINOR", "(?:PATCH|MICRO)"];

const named =
  (pattern: RegExp): BuildFile["find"] =>
  (files) =>
    files.find((name) => pattern.test(name));
/** The first group of the pattern that matches something. */
const capture = (pattern: RegExp, text: string): string | undefined =>
  pattern.exec(text)?.slice(1).find(Boolean)?.trim();

/** The first file that states a name gives it, and likewise the version. */
const BUILD_FILES: BuildFile[] = [
  {
    find: named(/^CMakeLists\.txt$/),
    read: (text) => ({
      name: capture(/^[ \t]*project\s*\(\s*(?:"([^"$@\n]+)"|([\w.+-]+)[\s)])/im, text),
      version: cmakeVersion(text),
    }),
  },
  {
    find: named(/^meson\.build$/),
    read: (text) => ({
      name: capture(/^[ \t]*project\s*\(\s*'([^'@\n]+)'\s*[,)]/m, text),
      version: capture(/^\s*project\s*\([^)]{0,2000}?(?<!\w)version\s*:\s*'([^']+)'\s*[,)]/m, text),
    }),
  },
  {
    find: named(/^configure\.(?:ac|in)$/),
    read: (text) => ({
      name: capture(/^AC_INIT\(\s*(?:\[([\w .+-]+)\]|([\w .+-]+))\s*,/m, text),
      version: capture(/^AC_INIT\([^,\n]+,\s*\[?([\w.+-]+)\]?\s*[,)]/m, text),
    }),
  },
  { find: named(/^(?:VERSION|version\.txt)$/), read: (text) => ({ version: text.trim() }) },
  {
    find: named(/^(?:GNUm|M)akefile$/),
    read: (text) => ({ version: capture(/^VERSION[ \t]*[:?]?=[ \t]*(\S+)[ \t]*$/m, text) }),
  },
  { find: chooseRockspec, read: statedInRockspec },
];

export async function findStated(files: string[], textOf: (path: string) => string): Promise<Stated> {
  const found: Stated = {};
  for (const { find, read } of BUILD_FILES) {
    const file = found.name && found.version ? undefined : find(files);
    const { name, version = "" } = file === undefined ? {} : await read(textOf(file));
    found.name ||= name;
    found.version ||= VERSION.exec(version)?.[1];
  }
  return found;
}

async function statedInRockspec(text: string): Promise<Stated> {
  const values = await readRockspec(text);
  const [name, version] = ["package", "version"].map((key) => {
    const value = values.get(key);
    return value?.kind === "string" ? value.value : undefined;
  });
  // What follows the dash counts the revisions of the rockspec itself.
  return { name, version: version?.replace(/-\d+$/, "") };
}

/** From `project(… VERSION …)`, with variables that are set once, or else from the project's own variables. */
function cmakeVersion(source: string): string | undefined {
  const text = source.replace(/#.*/g, "");
  const variable = (name: string): string | undefined => {
    const found = [...text.matchAll(new RegExp(String.raw`^\s*set\s*\(\s*${name}\s+"?([^\s")]*)`, "gim"))];
    return found.length === 1 ? found[0]?.[1] : undefined;
  };
  const expand = (value: string | undefined, depth = 0): string | undefined =>
    depth > 2 ? value : value?.replace(/\$\{(\w+)\}/g, (whole, name) => expand(variable(name), depth + 1) ?? whole);
  const [, name = "", rest = ""] = /^\s*project\s*\(\s*"?([^\s")]+)([^)]{0,2000})\)/im.exec(text) ?? [];
  const stated = /\sVERSION\s+"?([^\s")]+)/.exec(rest)?.[1];
  if (stated !== undefined) return expand(stated);
  const prefix = `(?:PROJECT|${name.replace(/\W/g, ".")})_VERSION`;
  const parts = PARTS.map((part) => variable(`${prefix}_${part}`));
  return expand(variable(prefix) ?? variable("VERSION") ?? (parts.every(Boolean) ? parts.join(".") : undefined));
}
