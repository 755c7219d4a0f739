import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runScript } from "./code-cache.js";

type Wrapper = (module: { exports: unknown }, exports: unknown, require: NodeJS.Require) => void;

/** Code that needs more of Node's loader than `require` and `module.exports`. */
const NEEDS_NODE = /\bimport\s*\(|\b__(?:dir|file)name\b|^#!/;

const loaded = new Map<string, unknown>();

/** A `require` that gives the libraries that a package loads on demand a place in its code cache. */
export function cachingRequire(from: string, cacheFolder: string): NodeJS.Require {
  const plain = createRequire(from);
  const load = (specifier: string): unknown => {
    const file = plain.resolve(specifier);
    if (!loaded.has(file)) loaded.set(file, runLibrary(file, specifier, cacheFolder) ?? plain(specifier));
    return loaded.get(file);
  };
  return Object.assign(load, plain);
}

function runLibrary(file: string, specifier: string, cacheFolder: string): unknown {
  const text = /\.c?js$/.test(file) ? readFileSync(file, "utf8") : undefined;
  if (text === undefined || NEEDS_NODE.test(text)) return undefined;
  let wrapper: Wrapper;
  try {
    const source = Buffer.from(`(function (module, exports, require) {${text}\n})`);
    wrapper = runScript(file, source, cacheFolder, specifier.replace(/^\W+/, "").replace(/\W/g, "-")) as Wrapper;
  } catch {
    // It is an ES module.
    return undefined;
  }
  const library = { exports: {} };
  wrapper.call(library.exports, library, library.exports, createRequire(file));
  return library.exports;
}
