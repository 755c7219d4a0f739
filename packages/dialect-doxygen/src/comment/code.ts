import { indentAt, leaveItems, matchAt, putCode, warnUnclosed } from "@docgenrc/comment-prose";
import { code, paragraph } from "@docgenrc/core/plugin";
import type { CommandReader } from "./reader.js";
import { readEmbeddedRst } from "./rst.js";

const END_CODE = /[@\\]endcode\b/g;
const END_VERBATIM = /[@\\]end(?:verbatim|rst)\b/g;
const JAVADOC_CODE = /(?<=\{)@code\s([^{}]+)\}/y;
const LANGUAGE = / ?\{\.?([\w+#-]*)\}/y;

export const readCodeCommand: CommandReader = (reader, start, name) => {
  const { text, at } = reader;
  const javadoc = matchAt(JAVADOC_CODE, text, start);
  if (javadoc?.[1]) {
    reader.put(start - 1, start + javadoc[0].length, code(javadoc[1].replace(/\s+/g, " ")));
    return;
  }
  const close = matchAt(name === "code" ? END_CODE : END_VERBATIM, text, at);
  if (!close) warnUnclosed(reader, start, `@${name}`);
  const given = name === "code" ? matchAt(LANGUAGE, text, at) : null;
  const language = name === "code" && given?.[1] !== "unparsed" ? given?.[1] || "c" : undefined;
  const written = text.slice(at + (given?.[0].length ?? 0), close?.index);
  const end = close ? close.index + close[0].length : text.length;
  if (name === "code" || !readEmbeddedRst(reader, start, end, written)) putCode(reader, start, end, written, language);
};

const FORMULA_OPENER = /[$([]|\{([\w*]+)\}\{?/y;
const FORMULA_ENDS = new Map([
  ["$", /[@\\]f\$/g],
  ["(", /[@\\]f\)/g],
  ["[", /[@\\]f\]/g],
  ["{", /[@\\]f\}/g],
]);

/** A formula keeps its line breaks, since a `%` in TeX hides the rest of its line. */
export const readFormula: CommandReader = (reader, start) => {
  const { text, at } = reader;
  const [opener = "", environment] = matchAt(FORMULA_OPENER, text, at) ?? [];
  const closer = FORMULA_ENDS.get(opener.charAt(0));
  const close = closer && reader.find(closer, at + opener.length);
  if (!close) return;
  const written = text
    .slice(at + opener.length, close.index)
    .trim()
    .replace(/\n\s*/g, "\n");
  const tex = environment ? `\\begin{${environment}}\n${written}\n\\end{${environment}}` : written;
  const end = close.index + close[0].length;
  if (opener === "$" || opener === "(" || reader.depth > 0) reader.put(start, end, { type: "math", tex });
  else {
    leaveItems(reader, start, end);
    reader.flow.addBlock(paragraph({ type: "math", tex, display: true }));
  }
};

const COMMAND_START = /[@\\][a-z]/iy;
const TITLE_COMMAND = /[@\\](?:par|(?:sub)*section|defgroup|addtogroup|name|page|mainpage|file|[acpbe]|ref)\b/y;

/** What hangs under a command is text, however deep. `lineEnd` is that of the line above. */
export function hangsUnderCommand(text: string, lineEnd: number): boolean {
  const start = text.lastIndexOf("\n", Math.max(0, lineEnd - 1)) + 1;
  const first = Math.min(lineEnd, start + indentAt(text, start));
  return matchAt(COMMAND_START, text, first) !== null && !matchAt(TITLE_COMMAND, text, first);
}
