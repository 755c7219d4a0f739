import { evaluate } from "@docgenrc/c-syntax";
import { lineEnd, matchAt } from "@docgenrc/comment-prose";
import { oncePerKey } from "@docgenrc/core/plugin";
import type { CommandReader, DoxygenReader } from "./reader.js";

const CONDITION =
  /[ \t]+(!? *[\w-]+(?=[ \t]*(?:$|[^&|\s]))|[!(\w](?:[!()]|[\w-]+\b(?! +\w)| *(?:&&|\|\|) *| +(?=\))|(?<=\() +){0,100})/my;
const LABEL = /[\w-]+/g;

/** Takes the label or expression after a command, and tells whether it holds. Without one, it does not. */
export function takeCondition(reader: DoxygenReader): boolean {
  const written = matchAt(CONDITION, reader.text, reader.at)?.[1];
  if (written === undefined) return false;
  reader.at = CONDITION.lastIndex;
  const { enabledSections = [] } = reader.state.file.options;
  const test = written.replace(LABEL, (label) => (enabledSections.includes(label) ? "1" : "0"));
  return evaluate(test, () => undefined) === 1n;
}

const BRANCH = /[@\\](if|ifnot|elseif|else|endif)\b/g;
const END_IF = /[@\\]endif\b/g;

/** Moves past the next command of the same `@if`, and gives its name. */
function nextBranch(reader: DoxygenReader): string | undefined {
  const { text } = reader;
  let depth = 0;
  for (let match = matchAt(BRANCH, text, reader.at); match; match = BRANCH.exec(text)) {
    const name = match[1] ?? "";
    if (name.startsWith("if")) depth++;
    else if (depth === 0) {
      reader.at = BRANCH.lastIndex;
      return name;
    } else if (name === "endif") depth--;
  }
  reader.at = text.length;
  return undefined;
}

export const readIf: CommandReader = (reader, start, name) => {
  if (!reader.find(END_IF, start)) {
    reader.warn("unclosed-cond", start, `@${name} has no @endif; its text is shown`);
    return;
  }
  let holds = takeCondition(reader) === (name === "if");
  while (!holds) {
    const branch = nextBranch(reader);
    if (branch === undefined)
      reader.warn("unclosed-cond", start, `@${name} has no @endif; it hides the rest of the comment`);
    holds = branch !== "elseif" || takeCondition(reader);
  }
  reader.drop(start, reader.at);
};

/** The branch before it was the one that holds. */
export const readElse: CommandReader = (reader, start) => {
  if (!reader.find(END_IF, start)) return;
  let branch = nextBranch(reader);
  while (branch !== undefined && branch !== "endif") branch = nextBranch(reader);
  reader.drop(start, reader.at);
};

export const dropCommand: CommandReader = (reader, start) => reader.drop(start, reader.at);

export const dropLine: CommandReader = (reader, start) => reader.drop(start, lineEnd(reader.text, start));

const closerPattern = oncePerKey((closer: string) => new RegExp(String.raw`[@\\]${closer}\b`, "g"));

/** The text up to `@end…`, and where that command ends. It warns if there is none. */
export function enclosedBy(
  reader: DoxygenReader,
  start: number,
  name: string,
  closer = `end${name}`,
): [string, number] | undefined {
  const close = reader.find(closerPattern(closer), reader.at);
  if (close) return [reader.text.slice(reader.at, close.index), close.index + close[0].length];
  reader.warn("unclosed-code", start, `@${name} has no @${closer}; its text is shown`);
  return undefined;
}

/** `@latexonly` and the like. */
export const readOtherFormat: CommandReader = (reader, start, name) => {
  const end = enclosedBy(reader, start, name)?.[1];
  if (end !== undefined) reader.drop(start, end);
};

export const readHtmlOnly: CommandReader = (reader, start, name) => {
  const [written, end] = enclosedBy(reader, start, name) ?? [];
  if (written !== undefined && end !== undefined) putHtml(reader, start, end, written);
};

/** Scripts and styles never reach a page, and would be shown as text. */
const NOT_SHOWN = /^\[block\]|<!--(?:(?!<!--).)*?-->|<(script|style)\b(?:(?!<\1).)*?<\/\1>/gis;

/** Without its indentation and blank lines, which would make Markdown of it. */
export function putHtml(reader: DoxygenReader, start: number, end: number, written: string): void {
  const html = written.replace(NOT_SHOWN, "").replace(/\n\s+/g, "\n").trim();
  const standsApart = reader.depth === 0 && (written.startsWith("[block]") || html.includes("\n"));
  reader.put(start, end, standsApart ? `\n\n${html}\n\n` : html);
}
