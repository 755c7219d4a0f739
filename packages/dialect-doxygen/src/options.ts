import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export const NOTES = ["deprecated", "todo", "bug", "test"] as const;

/** A Doxyfile only fills these in. Paths start from the project's root. */
export interface DoxygenOptions {
  /** What a command of the project's own stands for, as in a Doxyfile's `ALIASES`. `name{2}` takes two arguments. */
  aliases: Record<string, string>;
  /** The labels that are true for `@if` and `@cond`. */
  enabledSections?: string[] | undefined;
  /** The language whose `\~language` sections are shown. Default: English. */
  language?: string | undefined;
  /** The folder that Doxygen ran in. */
  baseFolder?: string | undefined;
  /** The folders and files in which `@include` and its kin, and pictures, are looked for. */
  examplePath?: string[] | undefined;
  imagePath?: string[] | undefined;
  /** The Markdown input that is the main page. */
  mainPage?: string | undefined;
  /** The inputs that are Markdown, though their endings do not say so. */
  markdownFiles?: string[] | undefined;
  /** Gather deprecations and the like on pages of their own. */
  lists?: boolean | undefined;
  /** The notes that are shown neither in place nor in a list. */
  dropNotes?: (typeof NOTES)[number][] | undefined;
  /** Names to hide, in which `*` stands for anything. */
  excludeSymbols?: string[] | undefined;
  /** Show the `static` items of `.c` files. */
  statics?: boolean | undefined;
  /** Which declarations without a comment are listed. */
  undocumented?: "all" | "grouped" | "none" | undefined;
  /** Show what `@internal` marks. */
  internal?: boolean | undefined;
  /** The macros that Doxygen was told of, with their values. */
  predefined?: Record<string, string> | undefined;
  /** Give each entry the address that Doxygen gave it. The next two say how Doxygen made those. */
  oldAddresses?: boolean | undefined;
  caseSenseNames?: boolean | undefined;
  typedefHidesStruct?: boolean | undefined;
}

const flag = v.optional(v.boolean());
const path = v.optional(v.string());
const words = v.optional(v.array(v.string()));
const table = v.record(v.string(), v.string());

export const optionsSchema: StandardSchema<DoxygenOptions> = v.strictObject({
  aliases: v.optional(table, {}),
  enabledSections: words,
  language: v.optional(v.string()),
  baseFolder: path,
  examplePath: words,
  imagePath: words,
  mainPage: path,
  markdownFiles: words,
  lists: flag,
  dropNotes: v.optional(v.array(v.picklist(NOTES))),
  excludeSymbols: words,
  statics: flag,
  undocumented: v.optional(v.picklist(["all", "grouped", "none"])),
  internal: flag,
  predefined: v.optional(table),
  oldAddresses: flag,
  caseSenseNames: flag,
  typedefHidesStruct: flag,
  plain: flag,
});
