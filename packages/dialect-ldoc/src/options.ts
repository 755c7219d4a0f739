import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export interface LdocOptions {
  /** The path of a `config.ld`. Default: the one in the project's root, `doc/` or `docs/`. */
  config?: string | undefined;
}

export const optionsSchema: StandardSchema<LdocOptions> = v.strictObject({ config: v.optional(v.string()) });
