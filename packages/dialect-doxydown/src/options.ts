import type { StandardSchema } from "@docgenrc/core/plugin";
import * as v from "valibot";

export const LANGUAGES = ["c", "lua", "sql", "pl"] as const;
export type Language = (typeof LANGUAGES)[number];

export interface DoxydownOptions {
  /** The comment syntax. Default: by the file's extension. */
  language?: Language | undefined;
  exampleLanguage: string;
  /** Read all files as one text and give one page, as the doxydown command does. */
  singlePage: boolean;
}

export const optionsSchema: StandardSchema<DoxydownOptions> = v.strictObject({
  language: v.optional(v.picklist(LANGUAGES)),
  exampleLanguage: v.optional(v.string(), "lua"),
  singlePage: v.optional(v.boolean(), false),
});

const LANGUAGE_OF_EXTENSION = new Map<string, Language>([
  ["lua", "lua"],
  ["sql", "sql"],
  ["pl", "pl"],
  ["pm", "pl"],
]);

export function languageOf(path: string): Language {
  return LANGUAGE_OF_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase()) ?? "c";
}
