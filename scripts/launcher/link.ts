import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expectOtherFlags, runScript } from "./code-cache.js";
import { type Exports, SCRIPT_FILE, type ScriptFunction } from "./format.js";
import { cachingRequire } from "./libraries.js";

type Subpaths = ReturnType<ScriptFunction>;

const OUR_SPECIFIER = /^(@docgenrc\/[^/]+)(.*)$/;
const MAIN_FILE = "/dist/index.js";
/** Node has these loaded before it runs anything. */
const READY_BUILTINS = new Set(["node:buffer", "node:fs", "node:path", "node:url", "node:util"]);

/** By the package's real folder, so that each is evaluated once, as in Node. */
const packages = new Map<string, Subpaths>();
const exportsOf = new Map<() => Exports, Exports>();

/** Stands for `import()`. Any module but the main one of a package of ours is left to Node. */
export async function importFile(url: string): Promise<unknown> {
  // Under Yarn's Plug'n'Play there are no node_modules folders to look in.
  const isMain = url.startsWith("file:") && url.endsWith(MAIN_FILE) && !process.versions.pnp;
  return (isMain && loadSubpath(dirname(dirname(fileURLToPath(url))), ".")) || import(url);
}

function loadSubpath(folder: string, subpath: string): Exports | undefined {
  const load = existsSync(join(folder, SCRIPT_FILE)) && openPackage(realpathSync.native(folder))[subpath];
  if (!load) return undefined;
  // The copy has plain values in place of getters, which would be called on every use.
  const loaded = exportsOf.get(load) ?? { ...load(), __esModule: true };
  exportsOf.set(load, loaded);
  return loaded;
}

function openPackage(folder: string): Subpaths {
  let subpaths = packages.get(folder);
  if (!subpaths) {
    const file = join(folder, SCRIPT_FILE);
    const cacheFolder = join(folder, ".cache");
    const url = pathToFileURL(folder + MAIN_FILE).href;
    const withCache = (from: string): NodeJS.Require =>
      from === url ? cachingRequire(from, cacheFolder) : createRequire(from);
    // A script asks once for each of its sources that imports a package, and looking for that is slow.
    const required = new Map<string, unknown>();
    const requireHere = (specifier: string): unknown => {
      if (specifier === "node:module")
        return Object.assign(Object.create(Module), { createRequire: withCache, Module });
      if (!required.has(specifier)) required.set(specifier, requireFrom(folder, specifier));
      return required.get(specifier);
    };
    const script = runScript(file, readFileSync(file), cacheFolder, "script") as ScriptFunction;
    subpaths = script(requireHere, importFile, url);
    packages.set(folder, subpaths);
  }
  return subpaths;
}

function requireFrom(folder: string, specifier: string): unknown {
  if (specifier.startsWith("node:")) return READY_BUILTINS.has(specifier) ? require(specifier) : onFirstUse(specifier);
  const [, name, subpath] = OUR_SPECIFIER.exec(specifier) ?? [];
  const dependency = name && findDependency(folder, name);
  return (dependency && loadSubpath(dependency, `.${subpath}`)) || createRequire(folder + MAIN_FILE)(specifier);
}

function findDependency(folder: string, name: string): string | undefined {
  const candidate = join(folder, "node_modules", name);
  if (existsSync(candidate)) return candidate;
  return dirname(folder) === folder ? undefined : findDependency(dirname(folder), name);
}

/** A run that hashes nothing and starts no process should not wait for node:crypto and node:child_process. */
function onFirstUse(builtin: string): unknown {
  let loaded: object | undefined;
  const load = (): object => {
    if (builtin === "node:v8") expectOtherFlags();
    loaded ??= require(builtin) as object;
    return loaded;
  };
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(load(), key),
      ownKeys: () => Object.keys(load()),
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  );
}
