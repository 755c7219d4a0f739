import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export type Generation = "classic" | "modern";

export interface CdocOptions {
  /** Default: told from the marks in each file's comments. */
  generation?: Generation | undefined;
  /** The generation of a file that has the marks of neither. */
  unmarked: Generation;
  /** `T_(Box)` is `<T>Box`, or in the plain form `Box`. */
  generics: "marked" | "plain";
  /** `text` words a page for a format without links or type faces. */
  wording: "markup" | "text";
  /** Keep pages and classic sections that have nothing in them. */
  keepEmpty: boolean;
  /** Give a modern page the `user-content-…` anchors of the original's Markdown too. Default: true. */
  hashedAnchors?: boolean | undefined;
}

const generation = v.picklist(["classic", "modern"]);

export const optionsSchema: StandardSchema<CdocOptions> = v.strictObject({
  generation: v.optional(generation),
  unmarked: v.optional(generation, "classic"),
  generics: v.optional(v.picklist(["marked", "plain"]), "marked"),
  wording: v.optional(v.picklist(["markup", "text"]), "markup"),
  keepEmpty: v.optional(v.boolean(), false),
  hashedAnchors: v.optional(v.boolean(), true),
});
