import { existsSync } from "node:fs";
import { Module } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { installOrigins } from "./locate.js";

const SCOPE = "@docgenrc/";

/** Node runs this in a thread of its own, so it is handed over as text. */
const IMPORT_HOOK = `
let origins;
export function initialize(data) { origins = data; }
export async function resolve(specifier, context, next) {
  let failure;
  for (const parentURL of [context.parentURL, ...(specifier.startsWith("${SCOPE}") ? origins : [])]) {
    try { return await next(specifier, { ...context, parentURL }); } catch (error) { failure ??= error; }
  }
  throw failure;
}`;

/** What Node has and its types for version 20 lack. */
const loader = Module as unknown as {
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
  registerHooks?(hooks: {
    resolve(specifier: string, context: object, next: (specifier: string, context: object) => object): object;
  }): void;
};

let isLending = false;

/**
 * Lets a plugin import the packages of the running docgen where it has none of its own, as after a global install.
 * The hooks take time to set up and slow every later import, so a plugin that can reach core gets none.
 */
export function lendPackagesTo(pluginFile: string): void {
  if (isLending || process.versions.pnp || reachesCore(dirname(pluginFile))) return;
  isLending = true;
  if (loader.registerHooks) {
    loader.registerHooks({
      resolve: (specifier, context, next) =>
        orBorrow(
          specifier,
          () => next(specifier, context),
          (file) => ({ url: pathToFileURL(file).href, shortCircuit: true }),
        ),
    });
    return;
  }
  // Before Node 22.15 the hooks see only import, so require is served apart.
  const data = installOrigins().map((origin) => pathToFileURL(origin).href);
  Module.register(`data:text/javascript,${encodeURIComponent(IMPORT_HOOK)}`, { data });
  const resolveFilename = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (specifier, ...rest) =>
    orBorrow(specifier, () => resolveFilename(specifier, ...rest), String);
}

function reachesCore(folder: string): boolean {
  if (existsSync(join(folder, "node_modules", SCOPE, "core"))) return true;
  return dirname(folder) !== folder && reachesCore(dirname(folder));
}

let isBorrowing = false;

function orBorrow<Result>(specifier: string, resolve: () => Result, fromFile: (file: string) => Result): Result {
  try {
    return resolve();
  } catch (error) {
    const file = specifier.startsWith(SCOPE) && !isBorrowing ? borrow(specifier) : undefined;
    if (file === undefined) throw error;
    return fromFile(file);
  }
}

function borrow(specifier: string): string | undefined {
  for (const origin of installOrigins()) {
    // This resolution passes through the hooks too.
    isBorrowing = true;
    try {
      return Module.createRequire(origin).resolve(specifier);
    } catch {
    } finally {
      isBorrowing = false;
    }
  }
  return undefined;
}
