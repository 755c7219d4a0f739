import { chooseRockspec, readRockspec } from "./rockspec.js";

type TextOf = (path: string) => string;

const VERSION = /^v?(\d+(?:\.\d+)+[\w.+-]{0,30})$/;
const PARTS = ["MAJOR", "MINOR", "(?:PATCH|MICRO)"];

interface VersionRule {
  files: RegExp;
  read(text: string): string | undefined;
}

/** In order. A version that only a build can work out is left alone. */
const RULES: VersionRule[] = [
  { files: /^CMakeLists\.txt$/, read: cmakeVersion },
  {
    files: /^meson\.build$/,
    read: (text) => /^\s*project\s*\([^)]{0,2000}?(?<!\w)version\s*:\s*'([^']+)'\s*[,)]/m.exec(text)?.[1],
  },
  { files: /^configure\.(?:ac|in)$/, read: (text) => /^AC_INIT\([^,\n]+,\s*\[?([\w.+-]+)\]?\s*[,)]/m.exec(text)?.[1] },
  { files: /^(?:VERSION|version\.txt)$/, read: (text) => text.trim() },
  { files: /^(?:GNUm|M)akefile$/, read: (text) => /^VERSION[ \t]*[:?]?=[ \t]*(\S+)[ \t]*$/m.exec(text)?.[1] },
];

/** The version that a build file or rockspec at the root states. */
export async function findVersion(files: string[], textOf: TextOf): Promise<string | undefined> {
  for (const rule of RULES) {
    const file = files.find((name) => rule.files.test(name));
    const version = file && VERSION.exec(rule.read(textOf(file)) ?? "")?.[1];
    if (version) return version;
  }
  const rockspec = chooseRockspec(files);
  const stated = rockspec === undefined ? undefined : (await readRockspec(textOf(rockspec))).get("version");
  // What follows the dash counts the revisions of the rockspec itself.
  return stated?.kind === "string" ? VERSION.exec(stated.value.replace(/-\d+$/, ""))?.[1] : undefined;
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
