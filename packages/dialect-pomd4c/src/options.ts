import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export interface Pomd4cOptions {
  /** The columns that a comment's later lines lose. Default: their margin. */
  skipColumns?: number | undefined;
}

const NO_COUNT = "must be a whole number, 0 or more";

export const options: StandardSchema<Pomd4cOptions> = v.strictObject({
  skipColumns: v.optional(v.pipe(v.number(), v.integer(NO_COUNT), v.minValue(0, NO_COUNT))),
});
