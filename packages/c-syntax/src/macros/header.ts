import { preprocess } from "../preprocessor.js";
import { scan } from "../scan.js";
import { FileMacros, MAX_NUMBER_MACROS } from "./definitions.js";

/** What a quick search finds in a header. It may hold too much, such as a `#define` in a comment. */
export interface HeaderSummary {
  macroNames: string[];
  /** The names in its `#include` lines. */
  includes: string[];
}

const DEFINE = /#[ \t]*define[\s\\]+(\w+)/g;
const DEFINE_OF_NO_NUMBER = /#[ \t]*define[\s\\]+(\w+)\b(?![ \t]+[( ]*-?\d)/g;
const INCLUDE = /#[ \t]*include[ \t]*["<]([^">\n]+)/g;

export function summarizeHeader(text: string): HeaderSummary {
  const names = (pattern: RegExp, limit: number): string[] | undefined => {
    const found = new Set<string>();
    for (const match of text.matchAll(pattern)) if (found.add(match[1] ?? "").size > limit) return undefined;
    return [...found];
  };
  return {
    macroNames: names(DEFINE, MAX_NUMBER_MACROS) ?? names(DEFINE_OF_NO_NUMBER, Number.POSITIVE_INFINITY) ?? [],
    includes: names(INCLUDE, Number.POSITIVE_INFINITY) ?? [],
  };
}

export function readHeaderMacros(path: string, text: string): FileMacros {
  const scanned = scan(text);
  return new FileMacros(path, scanned, preprocess(scanned));
}
