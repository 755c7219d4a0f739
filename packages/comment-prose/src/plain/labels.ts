import type { Param } from "@docgenrc/core/plugin";
import { indentOf } from "@docgenrc/core/prose";
import { readDirection } from "../text.js";
import { blankStart, closingFence, endOf } from "./lines.js";

/** Lines of a comment, and what their label makes of them. The label itself is blanked. */
export type Labelled =
  | { role: "text" | "returns" | "note" | "warning" | "deprecated"; lines: string[] }
  | { role: "param"; lines: string[]; name: string; direction: Param["direction"] };

const WORD_LABEL =
  "(returns?|args|arguments|parameters|in|out|in/out|note|warning|deprecated|desc|description) ?:(?!:)";
const LABEL = new RegExp(
  String.raw`^ *(?:${WORD_LABEL}|@(returns?|param|brief)\b(?: ?:)?|(description|see also:)$) *`,
  "i",
);
const ANY_LABEL = new RegExp(String.raw`^[ \t]*${WORD_LABEL}`, "im");
const TAGGED_PARAM = /^ *(?:\[(in|out|in, ?out)\] *)?(\w+|\.\.\.)(?::| +-(?= )|(?= |$)) */;
const LISTED_PARAM = /^ *(?:[-*] +)?[*`]*(\w+|\.\.\.)`?(?: *:| +--?(?= )) */;

/** Whether some line starts with a word that is a label, such as `Returns:`. */
export const hasLabel = (text: string): boolean => ANY_LABEL.test(text);

/** A label runs to a blank line or the next label. One that labels nothing stays as text. */
export function splitAtLabels(lines: readonly string[], params: readonly string[]): Labelled[] {
  const parts: Labelled[] = [];
  const add = (part: Labelled): void => {
    const last = parts.at(-1);
    if (part.role === "text" && last?.role === "text") for (const line of part.lines) last.lines.push(line);
    else parts.push(part);
  };
  for (let start = 0; start < lines.length; ) {
    const label = LABEL.exec(lines[start] ?? "");
    const listEnd = label ? undefined : endOfBareList(lines, start, params);
    const end = label
      ? endOf(lines, start + 1, (line) => line !== "" && (!LABEL.test(line) || isListedParam(line, label, params)))
      : (listEnd ?? (closingFence(lines, start) ?? start) + 1);
    const written = lines.slice(start, end);
    const list = listEnd === undefined ? undefined : readParamList(written, undefined, params);
    const labelled = label ? readLabel(label, written, params) : list;
    for (const part of labelled ?? [{ role: "text", lines: written }]) add(part);
    start = end;
  }
  return parts;
}

/** So that the search for a list that is none stays linear. */
const MAX_BARE_LINES = 200;
const LIST_ROW = /^ *(?:[-*] +)?\S+(?:, \S+)*(?: *:| +--?) /;

/** Lines that explain two or more parameters need no label, unless they are only a part of a list or a sentence. */
function endOfBareList(lines: readonly string[], start: number, params: readonly string[]): number | undefined {
  const isParam = (line: string): boolean => params.includes(LISTED_PARAM.exec(line)?.[1] ?? " ");
  const first = lines[start] ?? "";
  if (!isParam(first)) return undefined;
  const above = lines[start - 1] ?? "";
  const isInList = (start > 1 && LIST_ROW.test(above)) || indentOf(above) > indentOf(first);
  if (isInList || (above || lines[start - 2])?.endsWith(":")) return undefined;

  let column = 0;
  const end = endOf(lines, start, (line, index) => {
    if (isParam(line)) column = indentOf(line);
    return index - start < MAX_BARE_LINES && (isParam(line) || indentOf(line) > column);
  });
  const isWhole = /^$|^ *[A-Z][a-z]* [a-z]/.test(lines[end] ?? "");
  return isWhole && lines.slice(start, end).filter(isParam).length > 1 ? end : undefined;
}

/** Under `Args:`, the line `out: the buffer` is a parameter. */
function isListedParam(line: string, label: RegExpExecArray, params: readonly string[]): boolean {
  const name = LISTED_PARAM.exec(line)?.[1];
  return name !== undefined && params.includes(name) && indentOf(line) > indentOf(label.input);
}

function readLabel(label: RegExpExecArray, written: string[], params: readonly string[]): Labelled[] | undefined {
  const word = (label[1] ?? label[2] ?? label[3] ?? "").toLowerCase();
  const lines = written.with(0, blankStart(label.input, label[0].length));
  switch (word) {
    case "desc":
    case "description":
    case "brief":
      return [{ role: "text", lines: ["", ...lines.with(0, label.input.slice(label[0].length))] }];
    case "see also:": {
      // Natural Docs lists its links on indented lines, which would be read as code.
      const links = lines.slice(1).map((line) => line.trim().replace(/,$/, ""));
      if (!links[0]?.startsWith("<")) return undefined;
      return [{ role: "text", lines: ["", `${label[0].trim()} ${links.join(", ")}`] }];
    }
    case "param":
      return readTaggedParam(lines, params);
    case "deprecated":
      return [{ role: word, lines }];
    case "note":
    case "warning":
      return lines.some(Boolean) ? [{ role: word, lines }] : undefined;
    case "return":
    case "returns":
      return lines.some(Boolean) ? [{ role: "returns", lines }] : undefined;
    default:
      return readParamList(lines, readDirection(word), params);
  }
}

function readTaggedParam(lines: string[], params: readonly string[]): Labelled[] | undefined {
  const match = TAGGED_PARAM.exec(lines[0] ?? "");
  // A name that the signature lacks would warn. One that it leaves open may be any.
  if (!match || !(params.includes(match[2] ?? "") || params.includes(""))) return undefined;
  const text = lines.with(0, blankStart(match.input, match[0].length));
  return [{ role: "param", name: match[2] ?? "", direction: readDirection(match[1] ?? ""), lines: text }];
}

function readParamList(
  lines: string[],
  direction: Param["direction"],
  params: readonly string[],
): Labelled[] | undefined {
  const parts: Labelled[] = [];
  let nameColumn = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const match = LISTED_PARAM.exec(line);
    const name = match?.[1] ?? "";
    const last = parts.at(-1);
    if (match && params.includes(name)) {
      parts.push({ role: "param", name, direction, lines: [blankStart(line, match[0].length)] });
      nameColumn = indentOf(line);
    } else if (last && (!match || indentOf(line) > nameColumn + 1)) last.lines.push(line);
    else if (line !== "") parts.push({ role: "text", lines: ["", line.trimStart()] });
  }
  return parts.some(({ role }) => role === "param") ? parts : undefined;
}
