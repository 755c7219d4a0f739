import type { Context } from "@docgenrc/core/plugin";
import type { ModuleLoader } from "@docgenrc/lua-syntax";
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

/** Finds the modules of the project that a file requires. */
export function moduleLoader(file: LuaFile, { options, include }: Context<LuaOptions>): ModuleLoader {
  return (name) => {
    if (!MODULE_NAME.test(name)) return undefined;
    const listed = Object.entries(options.modules ?? {}).flatMap(([path, module]) => (module === name ? path : []));
    const below = name.replaceAll(".", "/");
    const usual = [...rootOf(file), ...USUAL_ROOTS].flatMap((root) => [
      `${root}${below}.lua`,
      `${root}${below}/init.lua`,
    ]);
    for (const path of new Set([...listed, ...usual])) {
      const text = path.endsWith(".lua") ? include(path) : undefined;
      if (text !== undefined) return new LuaFile({ path, text }, name, { opensBody: () => false });
    }
    return undefined;
  };
}
