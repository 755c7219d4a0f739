import { indentAt, leaveItems, MARKDOWN_CODE, matchAt, putCode, warnUnclosed } from "@docgenrc/comment-prose";
import { code, paragraph } from "@docgenrc/core/plugin";
import type { CommandReader } from "./commands.js";

/** For the searches that run ahead of the tokeniser, to pass over code. It captures nothing. */
export const ANY_CODE = String.raw`[@\\](?:code|verbatim)\b[\s\S]*?(?:[@\\]end(?:code|verbatim)|$(?![\s\S]))|${MARKDOWN_CODE}`;

const END_CODE = /[@\\]endcode\b/g;
const END_VERBATIM = /[@\\]endverbatim\b/g;
const JAVADOC_CODE = /(?<=\{)@code\s([^{}]+)\}/y;
const LANGUAGE = / ?\{\.?([\w+#-]*)\}/y;

export const readCodeCommand: CommandReader = (tokeniser, start, name) => {
  const { text, at } = tokeniser;
  const javadoc = matchAt(JAVADOC_CODE, text, start);
  if (javadoc?.[1]) {
    tokeniser.put(start - 1, start + javadoc[0].length, code(javadoc[1].replace(/\s+/g, " ")));
    return;
  }
  const close = matchAt(name === "code" ? END_CODE : END_VERBATIM, text, at);
  if (!close) warnUnclosed(tokeniser, start, `@${name}`);
  const given = name === "code" ? matchAt(LANGUAGE, text, at) : null;
  const language = name === "code" && given?.[1] !== "unparsed" ? given?.[1] || "c" : undefined;
  const written = text.slice(at + (given?.[0].length ?? 0), close?.index);
  putCode(tokeniser, start, close ? close.index + close[0].length : text.length, written, language);
};

const FORMULA_OPENER = /[$([]|\{([\w*]+)\}\{?/y;
const FORMULA_ENDS = new Map([
  ["$", /[@\\]f\$/g],
  ["(", /[@\\]f\)/g],
  ["[", /[@\\]f\]/g],
  ["{", /[@\\]f\}/g],
]);

/** A formula keeps its line breaks, since a `%` in TeX hides the rest of its line. */
export const readFormula: CommandReader = (tokeniser, start) => {
  const { text, at } = tokeniser;
  const [opener = "", environment] = matchAt(FORMULA_OPENER, text, at) ?? [];
  const closer = FORMULA_ENDS.get(opener.charAt(0));
  const close = closer && tokeniser.find(closer, at + opener.length);
  if (!close) return;
  const written = text
    .slice(at + opener.length, close.index)
    .trim()
    .replace(/\n\s*/g, "\n");
  const tex = environment ? `\\begin{${environment}}\n${written}\n\\end{${environment}}` : written;
  const end = close.index + close[0].length;
  if (opener === "$" || opener === "(" || tokeniser.depth > 0) tokeniser.put(start, end, { type: "math", tex });
  else {
    leaveItems(tokeniser, start, end);
    tokeniser.flow.addBlock(paragraph({ type: "math", tex, display: true }));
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
