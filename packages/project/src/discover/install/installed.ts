import { posix } from "node:path";
import { wildcardMatcher } from "@docgenrc/core/plugin";
import { CMAKE_FILE, MAKE_FILE, MESON_FILE } from "../build-files.js";
import { folderOf, isBelow, isHeader, withoutTemplateEnding } from "../paths.js";
import type { Tree } from "../tree.js";
import { cmakeRules } from "./cmake.js";
import { makeRules } from "./make.js";
import { mesonRules } from "./meson.js";
import type { BuildFiles, InstallRule } from "./rule.js";
import { UNKNOWN } from "./variables.js";

const SYSTEMS: { names: RegExp; mentions: RegExp; rules(files: BuildFiles): InstallRule[] }[] = [
  { names: CMAKE_FILE, mentions: /install|PUBLIC_HEADER|FILE_SET/i, rules: cmakeRules },
  { names: MESON_FILE, mentions: /install_/, rules: mesonRules },
  { names: MAKE_FILE, mentions: /install|_HEADERS/, rules: makeRules },
];

/** The headers that each build file installs, by the rules of all build systems together. None is run. */
export function installedHeaders(tree: Tree): Map<string, Set<string>> {
  const installed = new Map<string, Set<string>>();
  for (const { names, mentions, rules } of SYSTEMS) {
    const texts = new Map(tree.buildFiles(names).map((path) => [path, tree.consult(path)]));
    if (![...texts.values()].some((text) => mentions.test(text))) continue;
    for (const rule of rules({ texts, glob: (pattern) => headersAt(pattern, tree).map(withoutTemplateEnding) })) {
      for (const path of findHeaders(rule, tree)) {
        installed.set(rule.file, (installed.get(rule.file) ?? new Set()).add(tree.headers.get(path) ?? path));
      }
    }
  }
  return installed;
}

/** A path starts from the build file's folder, then the root; failing both, it is the one header that ends so. */
function findHeaders({ file, path: given, takes }: InstallRule, tree: Tree): string[] {
  const written = withoutTemplateEnding(given);
  if (!takes && !isHeader(written) && !/\/\*(?:\.\*)?$/.test(written)) return [];
  const known = written.slice(written.lastIndexOf(UNKNOWN) + 1);
  const path = known === written ? written : known.replace(/^\/+/, "");
  // What is left of `${unknown}/` or `${unknown}/*.h` would stand for any folder.
  if (path === "" || (path.startsWith("*") && /\0.*\0/.test(written))) return [];
  for (const start of path.startsWith("/") ? [""] : [folderOf(file), ""]) {
    const place = posix.join(".", start, path).replace(/^\.?\/?$|\/$/, "");
    const found = takes ? [...tree.headers.keys()].filter((header) => isBelow(place, header)) : headersAt(place, tree);
    if (found.length > 0) return found.filter((header) => takes?.(withoutTemplateEnding(header)) ?? true);
  }
  const candidates = tree.headersEndingIn(posix.normalize(path).replace(/^(?:\.{0,2}\/)+/, ""));
  return new Set(candidates.map(withoutTemplateEnding)).size === 1 ? candidates.slice(0, 1) : [];
}

/** For a path or a glob that starts from the root. */
function headersAt(path: string, tree: Tree): string[] {
  if (/[*?[]/.test(path)) {
    const matches = wildcardMatcher([path]);
    return [...tree.headers.keys()].filter((header) => matches(withoutTemplateEnding(header)));
  }
  const found = tree.headersEndingIn(path).find((header) => withoutTemplateEnding(header) === path);
  return found === undefined ? [] : [found];
}
