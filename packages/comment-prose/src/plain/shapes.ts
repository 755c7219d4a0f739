import { indentOf } from "@docgenrc/core/prose";
import { isRule } from "./frames.js";
import { endOf, LIST_MARKER } from "./lines.js";

/** One column more may be a slip. */
const MIN_INDENT = 2;
const INNER_GAP = /[^ ] {3,}[^ ]/;
const CORNER = /\+--|--\+|[─-╿]/;
const SENTENCE = /^ *[A-Za-z][^ ]*(?: +[^ ]+){2}.*[\w)'"][.:]$/;

/** Where a table or a drawing that starts at `start` ends, if one does. */
export function endOfFigure(lines: readonly string[], start: number): number | undefined {
  const line = lines[start] ?? "";
  const next = lines[start + 1] ?? "";
  const isTable = hasGap(line) && (hasGap(next) || (isRule(next) && hasGap(lines[start + 2] ?? "")));
  if (!isTable && !shareDash(line, next) && !CORNER.test(line) && !shareBar(line, next)) return undefined;
  const isPart = (row: string): boolean =>
    INNER_GAP.test(row) ||
    shareDash(line, row) ||
    CORNER.test(row) ||
    row.includes("|") ||
    isRule(row) ||
    indentOf(row) > indentOf(line);
  return endOf(lines, start + 1, isPart);
}

const hasGap = (line: string): boolean => INNER_GAP.test(line.replace(LIST_MARKER, ""));

/** In a table of `name - text`, the longest name leaves no gap. */
function shareDash(upper: string, lower: string): boolean {
  const column = upper.indexOf(" - ");
  return (
    column > indentOf(upper) &&
    lower.indexOf(" - ") === column &&
    (upper[column - 1] === " " || lower[column - 1] === " ")
  );
}

function shareBar(upper: string, lower: string): boolean {
  for (let at = upper.indexOf("|"); at >= 0; at = upper.indexOf("|", at + 1)) {
    if (lower[at] === "|" || lower.startsWith("+-", at) || lower.startsWith("-+", at - 1)) return true;
  }
  return false;
}

export const isIndented = (line: string, margin: number): boolean => indentOf(line) >= margin + MIN_INDENT;

/** Where the lines that are indented past the text end, unless the first only opens a paragraph. */
export function endOfIndented(lines: readonly string[], start: number, margin: number): number | undefined {
  const followsColon = lines[start - 1]?.endsWith(":") === true;
  const least = margin + (followsColon ? 1 : MIN_INDENT);
  if (indentOf(lines[start] ?? "") < least) return undefined;
  if (!followsColon && opensParagraph(lines, start, margin)) return undefined;
  return endOf(lines, start + 1, (line, index) => {
    if (line === "") return true;
    if (lines[index - 1] !== "") return indentOf(line) >= least;
    return isIndented(line, margin) && !opensParagraph(lines, index, margin) && !opensOwnBlock(lines, index, start);
  });
}

/** A line that ends in a colon, left of the block so far, is text again. */
function opensOwnBlock(lines: readonly string[], index: number, start: number): boolean {
  const line = lines[index] ?? "";
  return line.endsWith(":") && indentOf(line) < indentOf(lines[start] ?? "");
}

const STATEMENT = /(?:[)\]\w];|[{}];?)(?: *\/[/*].*)?$/;
const PART_OF_CODE = /^ *(?:\/[/*]|#[a-z]|\.\.\.$)|[,(\\]$/;
const WORDS = /^ *[A-Za-z]+ [a-z]+ [a-z]+ [a-z]+ /;

/** Where the paragraphs of code that start at `start` end, though they are not indented. */
export function endOfCode(lines: readonly string[], start: number): number | undefined {
  let end: number | undefined;
  for (let at = start; at < lines.length; ) {
    const last = endOf(lines, at, (line) => (STATEMENT.test(line) || PART_OF_CODE.test(line)) && !WORDS.test(line));
    const paragraph = lines.slice(at, last);
    if (lines[last] || !paragraph.some((line) => STATEMENT.test(line) && /[()=]|^ *[{}]/.test(line))) break;
    end = last;
    at = endOf(lines, last, (line) => line === "");
  }
  return end;
}

/** Some authors indent the first line of each paragraph. */
function opensParagraph(lines: readonly string[], start: number, margin: number): boolean {
  const line = lines[start] ?? "";
  const next = lines[start + 1] ?? "";
  if (next !== "") return !isIndented(next, margin) && !/[;{}]$/.test(line);
  return indentOf(line) <= margin + MIN_INDENT && SENTENCE.test(line);
}
