import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export interface LuaOptions {
  /** Where most functions of a module have no marked comment, lists those too, with their ordinary comments. */
  plain?: boolean | undefined;
  /** The name that `require` takes, by the path of each file whose path does not tell it. */
  modules?: Record<string, string> | undefined;
}

export interface LdocOptions extends LuaOptions {
  /** The path of a `config.ld`. Default: the one in the project's root, `doc/` or `docs/`. */
  config?: string | undefined;
}

const SHARED = { plain: v.optional(v.boolean()), modules: v.optional(v.record(v.string(), v.string())) };

export const luaOptions: StandardSchema<LuaOptions> = v.strictObject(SHARED);

export const ldocOptions: StandardSchema<LdocOptions> = v.strictObject({ config: v.optional(v.string()), ...SHARED });
