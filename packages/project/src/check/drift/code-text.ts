import { type Extent, scan as scanC } from "@docgenrc/c-syntax";
import { scan as scanLua } from "@docgenrc/lua-syntax";

export type Language = "c" | "lua";

function overwritten(text: string, extents: readonly Extent[], fill: string): string {
  let result = "";
  for (const { start, end } of extents) {
    result +=
      text.slice(result.length, start) + text.slice(Math.max(start, result.length), end).replace(/[^\n]/g, fill);
  }
  return result + text.slice(result.length);
}

/** With blanks for its comments, so that offsets and lines stay. */
export function withoutComments(text: string, language: Language): string {
  return overwritten(text, (language === "c" ? scanC(text) : scanLua(text)).comments, " ");
}

const STRING = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'/g;
const LONG_STRING = /\[(=*)\[[\s\S]*?(?:\]\1\]|$)/g;

/** With `§` for each character of a comment, and `"` for each of a string. */
export function maskedCode(text: string, language: Language): string {
  const { comments } = language === "c" ? scanC(text) : scanLua(text);
  const quotes = (literal: string): string => literal.replace(/[^\n]/g, '"');
  const code = overwritten(text, comments, "§").replace(STRING, quotes);
  return language === "lua" ? code.replace(LONG_STRING, quotes) : code;
}
