// The Lua modules that a project's help file or README presents as its API.

import { addTo, lastWord } from "@docgenrc/core/plugin";
import type { Evidence } from "./library.js";
import { MIN_API_FUNCTIONS, MIN_EXPLAINED_SHARE } from "./thresholds.js";
import type { Tree } from "./tree.js";

/** The path of each module that may be public, by the name that `require` takes. */
export type Modules = ReadonlyMap<string, string>;

interface Manual {
  tree: Tree;
  modules: Modules;
  helpFiles: string[];
  readme: string | undefined;
  /** The modules that an example in any page loads. */
  required: Set<string>;
}

const HELP_FILE = /^doc\/[^/]+\.txt$/;
const README = /^readme(?:\.(?:md|markdown|rst|txt))?$/i;
const OTHER_PAGE = /^(?:docs?\/)?[^/]*(?:api|reference|usage|manual|guide|extending|developers)[^/]*\.md$/i;
const HELP_TAG = /(?<=^|\s)\*([\w.-]+?)(?:([.:])(\w+))?(\(\))?\*(?=\s|$)/gm;
const REQUIRE = /\brequire\s{0,3}\(?\s{0,3}["']([\w./-]+)["']/g;
const SETUP = /[.:]setup\b|^[ \t]*opts = /m;
const REQUIRED_FUNCTION = /^\W{0,8}require\s?\(?["'][\w.-]+["']\)?\.(\w+)/;
const DEFINITION = /\bfunction[ \t]+([\w.]+)[.:](\w+)|^[ \t]*(?:[\w.]+\.)?(\w+)[ \t]*=/gm;
const API_HEADING = /^(#{1,3}) .*\b(?:API|reference|functions|methods)\b/i;
const LISTED_FUNCTION = /^(?:#+|[-*]) +[[*`]*(?:[\w.]+[.:])?([a-z_]\w*)[`*]*(?:\]| ?\(|$)/;

const squeezed = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** The names that a file defines, each alone and after its table. */
function definedIn(text: string): Set<string> {
  return new Set(
    [...text.matchAll(DEFINITION)].flatMap(([, table, key, field]) => field ?? [key as string, `${table}.${key}`]),
  );
}

/** A tag such as `*plugin.open()*` names a function of a module, which may be spelt `MyPlugin` or lack a folder. */
function byHelpTags({ tree, modules, helpFiles }: Manual): string[] | undefined {
  const bySpelling = new Map<string, string[]>();
  for (const name of modules.keys()) {
    const [root = ""] = name.split(".");
    for (const key of new Set([name, lastWord(name), `${root}.${lastWord(name)}`].map(squeezed)))
      addTo(bySpelling, key, name);
  }
  const defined = new Map<string, Set<string>>();
  const defines = (module: string, name: string): boolean => {
    if (!defined.has(module)) defined.set(module, definedIn(tree.textOf(modules.get(module) as string)));
    return defined.get(module)?.has(name) === true;
  };
  const withFunctions = new Set<string>();
  const withSections = new Set<string>();
  for (const [, owner = "", , key, brackets] of helpFiles.flatMap((path) => [
    ...tree.consult(path).matchAll(HELP_TAG),
  ])) {
    if (key === undefined) continue;
    const spelt = modules.has(owner) ? [owner] : (bySpelling.get(squeezed(owner)) ?? []);
    const owners = spelt.filter((module) => defines(module, key));
    for (const module of owners) withFunctions.add(module);
    // A tag with brackets names a function, although a module may share its name.
    if (brackets && spelt.length > 0) continue;
    const whole = `${owner}.${key}`;
    const sections = owners.length > 0 ? [] : (bySpelling.get(squeezed(whole)) ?? []);
    for (const module of modules.has(whole) ? [whole] : sections) withSections.add(module);
  }
  return withFunctions.size > 0 ? [...withFunctions, ...withSections] : undefined;
}

/** The README lists functions under a heading such as "API", and the modules that its examples load define them. */
function byApiSection({ tree, modules, readme, required }: Manual): string[] | undefined {
  const listed = new Set<string>();
  const called = new Set<string>();
  let level = 0;
  for (const line of readme === undefined ? [] : tree.consult(readme).split("\n")) {
    const depth = /^#+(?= )/.exec(line)?.[0].length;
    if (depth !== undefined && (level === 0 || depth <= level)) level = API_HEADING.exec(line)?.[1]?.length ?? 0;
    else if (level > 0) {
      listed.add(LISTED_FUNCTION.exec(line)?.[1] ?? "");
      called.add(REQUIRED_FUNCTION.exec(line)?.[1] ?? "");
    }
  }
  for (const names of [listed, called]) names.delete("");
  if (called.size >= MIN_API_FUNCTIONS && required.size > 0) return [];
  if (listed.size < MIN_API_FUNCTIONS) return undefined;
  const defined = [...required].map((module) => definedIn(tree.textOf(modules.get(module) as string)));
  const explained = [...listed].filter((name) => defined.some((names) => names.has(name)));
  return explained.length >= MIN_EXPLAINED_SHARE * listed.size ? [] : undefined;
}

/** A plugin that is started by `setup` is used through its top module, and those that its manual loads. */
function bySetupCall({ tree, modules, helpFiles, readme }: Manual): string[] | undefined {
  if (![...helpFiles, ...(readme ? [readme] : [])].some((path) => SETUP.test(tree.consult(path)))) return undefined;
  const tops = [...modules].filter(([name, path]) => !name.includes(".") && path.startsWith("lua/"));
  const started = tops.flatMap(([name, path]) => (definedIn(tree.textOf(path)).has("setup") ? name : []));
  return started.length > 0 ? started : undefined;
}

/** The first that applies gives the modules that are public besides those which examples load. */
const RULES: readonly {
  name: string;
  find(manual: Manual): string[] | undefined;
  by(manual: Manual): string | undefined;
}[] = [
  {
    name: "help tags",
    find: byHelpTags,
    by: ({ helpFiles }) => (helpFiles.length === 1 ? helpFiles[0] : "the help files in doc/"),
  },
  { name: "API section", find: byApiSection, by: ({ readme }) => readme },
  { name: "setup call", find: bySetupCall, by: ({ readme, helpFiles }) => readme ?? helpFiles[0] },
];

/** Undefined unless the manual clearly names the API. */
export function findNamedModules(tree: Tree, modules: Modules): Evidence | undefined {
  if (modules.size < 2) return undefined;
  const helpFiles = tree.files.filter((path) => HELP_FILE.test(path));
  const readme = tree.files.find((path) => README.test(path));
  const pages = tree.files.filter((path) => HELP_FILE.test(path) || README.test(path) || OTHER_PAGE.test(path));
  const loaded = pages.flatMap((path) =>
    Array.from(tree.consult(path).matchAll(REQUIRE), ([, name = ""]) => name.replaceAll("/", ".")),
  );
  const manual = { tree, modules, helpFiles, readme, required: new Set(loaded.filter((name) => modules.has(name))) };
  for (const { find, by } of RULES) {
    const found = find(manual);
    if (!found) continue;
    const named = new Set([...found, ...manual.required]);
    // A package's own top module is where a reader starts.
    const isPublic = (name: string): boolean =>
      named.has(name) || [...named].some((one) => one.startsWith(`${name}.`) && !name.includes("."));
    return { files: [...modules].flatMap(([name, path]) => (isPublic(name) ? path : [])), by: by(manual) ?? "" };
  }
  return undefined;
}
