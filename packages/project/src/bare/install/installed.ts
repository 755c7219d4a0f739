import { posix } from "node:path";
import { groupBy } from "@docgenrc/core";
import { folderOf, isBelow, isHeader, nameOf } from "../../discover/paths.js";
import { globPattern } from "../../glob-pattern.js";
import { CMAKE_FILE, MAKE_FILE, MESON_FILE } from "../build-files.js";
import type { Tree } from "../tree.js";
import { cmakeRules } from "./cmake.js";
import { makeRules } from "./make.js";
import { mesonRules } from "./meson.js";
import type { BuildFiles, InstallRule } from "./rule.js";
import { UNKNOWN } from "./variables.js";

const SYSTEMS: { names: RegExp; mentions: RegExp; rules(files: BuildFiles): InstallRule[] }[] = [
  { names: CMAKE_FILE, mentions: /install|PUBLIC_HEADER|FILE_SET/i, rules: cmakeRules },
  { names: MESON_FILE, mentions: /install_(?:headers|subdir)/, rules: mesonRules },
  { names: MAKE_FILE, mentions: /install|_HEADERS/, rules: makeRules },
];

/** The headers that each build file installs, by the rules of all build systems together. None is run. */
export function installedHeaders(tree: Tree): Map<string, Set<string>> {
  const finder = new HeaderFinder(tree.files.filter(isHeader));
  const installed = new Map<string, Set<string>>();
  const buildFiles = tree.buildFiles();
  for (const { names, mentions, rules } of SYSTEMS) {
    const paths = buildFiles.filter((path) => names.test(nameOf(path)));
    const files: BuildFiles = new Map(paths.map((path) => [path, tree.textOf(path)]));
    if (![...files.values()].some((text) => mentions.test(text))) continue;
    for (const rule of rules(files)) {
      for (const header of finder.find(rule))
        installed.set(rule.file, (installed.get(rule.file) ?? new Set()).add(header));
    }
  }
  return installed;
}

const withoutTemplateEnding = (path: string): string => path.replace(/\.in$/, "");

class HeaderFinder {
  readonly #byName: Map<string, string[]>;

  constructor(private readonly headers: string[]) {
    this.#byName = groupBy(headers, (path) => nameOf(withoutTemplateEnding(path)));
  }

  /** A path starts from the build file's folder, then the root; failing both, it is the one header that ends so. */
  find(rule: InstallRule): string[] {
    const written = withoutTemplateEnding(rule.path);
    if (!rule.isFolder && !/(?:\.h|\/\*)$/i.test(written)) return [];
    const known = written.slice(written.lastIndexOf(UNKNOWN) + 1);
    const path = known === written ? written : known.replace(/^\/+/, "");
    // What is left of `${unknown}/` or `${unknown}/*.h` would stand for any folder.
    if (path === "" || (path.startsWith("*") && /\0.*\0/.test(written))) return [];
    for (const start of path.startsWith("/") ? [""] : [folderOf(rule.file), ""]) {
      const place = posix.join(".", start, path).replace(/^\.?\/?$|\/$/, "");
      const found = rule.isFolder ? this.#inFolder(place, rule.except ?? []) : this.#at(place);
      if (found.length > 0) return found;
    }
    const ending = `/${posix.normalize(path).replace(/^(?:\.{0,2}\/)+/, "")}`;
    const namesakes = (this.#byName.get(nameOf(path)) ?? []).filter((header) =>
      `/${withoutTemplateEnding(header)}`.endsWith(ending),
    );
    return namesakes.length === 1 ? namesakes : [];
  }

  #at(path: string): string[] {
    if (/[*?]/.test(path)) {
      const pattern = globPattern(path);
      return this.headers.filter((header) => pattern.test(withoutTemplateEnding(header)));
    }
    const found = (this.#byName.get(nameOf(path)) ?? []).filter((header) => withoutTemplateEnding(header) === path);
    return found.slice(0, 1);
  }

  #inFolder(folder: string, except: string[]): string[] {
    const unwanted = except.flatMap((glob) => [globPattern(`**/${glob}`), globPattern(`**/${glob}/**/*`)]);
    return this.headers.filter((header) => isBelow(folder, header) && !unwanted.some((glob) => glob.test(header)));
  }
}
