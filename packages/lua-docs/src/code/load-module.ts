import type { ParseContext, SharedTask } from "@docgenrc/core/plugin";
import { Trace } from "@docgenrc/lua-syntax";
import type { LuaOptions } from "../options.js";
import { LuaFile } from "./lua-file.js";

const USUAL_ROOTS = ["lua/", "src/", "lib/", ""];
const MODULE_NAME = /^[\w-]+(?:\.[\w-]+)*$/;

/** The folder in which `require` finds the file. */
function rootOf({ path, module }: LuaFile): string[] {
  const stem = path.replace(/(?:\/init)?\.lua$/, "");
  const below = module.replaceAll(".", "/");
  return stem.endsWith(below) ? [stem.slice(0, -below.length)] : [];
}

/** Many files may require one module, which is parsed once. The argument is its name, a blank and its path. */
const parseModule: SharedTask<LuaFile | undefined> = ({ include }, argument) => {
  const [name = ""] = argument.split(" ");
  const path = argument.slice(name.length + 1);
  const text = path.endsWith(".lua") ? include(path) : undefined;
  return text === undefined ? undefined : new LuaFile({ path, text }, name, { opensBody: () => false });
};

/** Follows a file, and the modules of the project that it requires. */
export function traceFile(file: LuaFile, { options, shared }: ParseContext<LuaOptions>): Trace {
  return new Trace(file, (name) => {
    if (!MODULE_NAME.test(name)) return undefined;
    const listed = Object.entries(options.modules ?? {}).flatMap(([path, module]) => (module === name ? path : []));
    const below = name.replaceAll(".", "/");
    const usual = [...rootOf(file), ...USUAL_ROOTS].flatMap((root) => [
      `${root}${below}.lua`,
      `${root}${below}/init.lua`,
    ]);
    for (const path of new Set([...listed, ...usual])) {
      const required = shared(parseModule, `${name} ${path}`);
      if (required) return required;
    }
    return undefined;
  });
}
