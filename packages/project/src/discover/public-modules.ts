import { posix } from "node:path";
import type { Data } from "@docgenrc/lua-syntax";
import { readRockspec } from "../about/rockspec.js";
import { byConfig, bySettings, type Evidence, type Library } from "./library.js";
import { findNamedModules } from "./named-modules.js";
import { isCOrCppSource, isLua, nameOf } from "./paths.js";
import { hasPrivateName } from "./set-aside.js";
import type { Tree } from "./tree.js";

const HIDDEN_MODULE = /(?:^|\/)_|[._]min\.lua$/;
const USUAL_PARTS = /^(?:lua|src|lib)\/|(?:\/init)?\.lua$/g;
const TEST_FOLDER = /^lua\/tests\//;
const TEST_NAME = /(?:^|\/)(?:tests?|specs?)\/|[-_](?:spec|test)\.lua$|\/test_[^/]*$/;
const OPENER = /\bluaopen_(\w+)\s*\([^(){};]{0,100}\)\s*\{/;
const META = /^[ \t]*---[ \t]*@meta\b[ \t]*(\S*)/m;
/** The keys of a rockspec that name no module. */
const NO_MODULES = new Set(["bin", "test", "conf", "copy_directories"]);

const isModule = (path: string): boolean => isLua(path) || isCOrCppSource(path);

export const isPrivateModule = (path: string): boolean => hasPrivateName(path) || HIDDEN_MODULE.test(path);

export interface ModuleList extends Evidence {
  /** What `require` takes, for each C source and each Lua file whose path does not tell it. */
  names?: Map<string, string> | undefined;
  /** The other modules, which are read for the types and objects that the public ones use. */
  internal?: string[] | undefined;
  /** The `---@meta` file of each C source that has one. */
  definitions?: Map<string, string> | undefined;
}

interface LuaLibrary extends Library {
  rockspec: string | undefined;
  /** It is an application, or has all its sources in one folder, and nothing names its public headers. */
  isOpen: boolean;
  /** It is a rock, or nothing says that it has a C API or runs Lua itself. */
  mayBeCModule: boolean;
}

interface Rule {
  name: string;
  find(library: LuaLibrary, listed: Evidence | undefined): Evidence | undefined;
  /** It lists what is installed, of which the manual may present only a part. */
  listsAll: boolean;
}

/** The first evidence that names a module decides. */
const EVIDENCE: Rule[] = [
  { name: "config", find: byConfig, listsAll: false },
  { name: "settings file", find: ({ moduleSettings }) => bySettings(moduleSettings), listsAll: false },
  { name: "rockspec", find: (_, listed) => listed, listsAll: true },
  { name: "lua folder", find: ({ tree, isOpen }) => (isOpen ? undefined : byLuaFolder(tree)), listsAll: true },
  {
    name: "luaopen function",
    find: (library) => (library.mayBeCModule ? byOpeners(library) : undefined),
    listsAll: false,
  },
];

export async function findPublicModules(library: LuaLibrary): Promise<ModuleList | undefined> {
  const { rockspec, tree } = library;
  const listed = rockspec === undefined ? undefined : await byRockspec(rockspec, tree);
  const names = listed?.names ?? new Map<string, string>();
  for (const { find, listsAll } of EVIDENCE) {
    const evidence = find(library, listed);
    if (!evidence) continue;
    const list = listsAll ? narrow(evidence, names, tree) : evidence;
    if (list.files.length === 0) continue;
    for (const path of list.files.filter((one) => isCOrCppSource(one) && !names.has(one))) {
      const opener = openerOf(path, tree);
      if (opener !== undefined) names.set(path, opener.replaceAll("_", "."));
    }
    const definitions = findDefinitions(list.files, names, tree);
    return { ...list, files: [...new Set([...list.files, ...definitions.values()])], names, definitions };
  }
  return undefined;
}

const moduleNameOf = (path: string, names: ReadonlyMap<string, string>): string =>
  names.get(path) ?? path.replace(USUAL_PARTS, "").replaceAll("/", ".");

/** Keeps the modules that the manual presents, if it is clear about them; otherwise all that have no private name. */
function narrow({ files, by, isGuess = false }: Evidence, names: ReadonlyMap<string, string>, tree: Tree): ModuleList {
  const shown = files.filter((path) => !isPrivateModule(path));
  const named = findNamedModules(tree, new Map(shown.filter(isLua).map((path) => [moduleNameOf(path, names), path])));
  if (!named) return { files: shown, by, isGuess };
  const isPublic = new Set([...named.files, ...shown.filter((path) => !isLua(path))]);
  const internal = files.filter((path) => !isPublic.has(path) && isLua(path));
  return {
    files: shown.filter((path) => isPublic.has(path)),
    by: isPublic.size < shown.length ? named.by : by,
    internal,
  };
}

async function byRockspec(rockspec: string, tree: Tree): Promise<ModuleList> {
  const names = new Map<string, string>();
  const quoted = new Set<string>();
  const collect = (data: Data, key = "", module?: string): void => {
    if (NO_MODULES.has(key) && module === undefined) return;
    if (data.kind === "string") {
      const path = posix.normalize(data.value);
      quoted.add(path);
      const isTold = isLua(path) && moduleNameOf(path, names) === module;
      if (module !== undefined && isModule(path) && !isTold && !names.has(path)) names.set(path, module);
    }
    if (data.kind !== "table") return;
    for (const item of data.items) collect(item, "", module);
    for (const [inner, value] of data.fields)
      collect(value, inner, key === "modules" ? inner.replace(/\.init$/, "") : module);
  };
  for (const [key, value] of await readRockspec(tree.consult(rockspec))) collect(value, key);
  const listed = tree.files.filter((path) => quoted.has(path) && isModule(path) && !/(?:^|\/)bin\//.test(path));
  // A build by make or CMake names no C source.
  const built = listed.length > 0 && !listed.some(isCOrCppSource) ? findOpeners(tree.files, tree) : [];
  return { files: [...listed, ...built], by: rockspec, names };
}

/** A test script returns nothing, unlike a module that is only called `test`. */
function isTest(path: string, tree: Tree): boolean {
  return TEST_FOLDER.test(path) || (TEST_NAME.test(path) && !/^return\b/m.test(tree.textOf(path)));
}

function byLuaFolder(tree: Tree): Evidence | undefined {
  const files = tree.files.filter((path) => path.startsWith("lua/") && isModule(path) && !isTest(path, tree));
  return files.some(isLua) ? { files, by: "the folder lua/", isGuess: true } : undefined;
}

/** The project's own C sources that open a module. */
function findOpeners(paths: string[], tree: Tree): string[] {
  return paths.filter((path) => isCOrCppSource(path) && !tree.setAside.of(path) && openerOf(path, tree) !== undefined);
}

function openerOf(path: string, tree: Tree): string | undefined {
  const text = tree.textOf(path);
  return text.includes("luaopen_") ? OPENER.exec(text)?.[1] : undefined;
}

function byOpeners({ own, tree }: Library): Evidence | undefined {
  const opened = findOpeners(own, tree);
  const files = [...opened, ...own.filter((path) => isLua(path) && !isPrivateModule(path))];
  return opened.length > 0 ? { files, by: `the luaopen function in ${opened[0]}` } : undefined;
}

/** Also gives each such file the name of its module. */
function findDefinitions(files: string[], names: Map<string, string>, tree: Tree): Map<string, string> {
  const inC = files.filter(isCOrCppSource);
  const byModule = new Map<string, string>();
  for (const path of inC.length > 0 ? tree.files.filter(isLua) : []) {
    const name = META.exec(tree.textOf(path))?.[1];
    if (name !== undefined && tree.setAside.of(path)?.reason !== "bundled")
      byModule.set(name || nameOf(path).replace(/(?:\.d)?\.lua$/, ""), path);
  }
  const definitions = new Map<string, string>();
  for (const path of inC) {
    const module = names.get(path) ?? "";
    const definition = byModule.get(module) ?? byModule.get(module.split(".").at(-1) ?? "");
    if (definition === undefined) continue;
    definitions.set(path, definition);
    names.set(definition, module);
  }
  return definitions;
}
