// Which lines of a text without markup keep their shape, and where a paragraph ends.

import { firstAnswer } from "@docgenrc/core/plugin";
import { indentOf } from "@docgenrc/core/prose";
import { isRule } from "./frames.js";
import { endOf, fenceAt, LIST_MARKER } from "./lines.js";

/** One column more may be a slip, unless a colon announces it. */
const MIN_INDENT = 2;
const MIN_INDENT_AFTER_COLON = 1;

/** Gives the index of the line after the shape that opens at `start`. `margin` is the indent of the latest text. */
type Shape = (lines: readonly string[], start: number, margin: number) => number | undefined;

/** The first that applies decides. */
const SHAPES: readonly Shape[] = [indented, unindentedCode, figure];

export const endOfShape: Shape = (lines, start, margin) => firstAnswer(SHAPES, lines, start, margin);

export const isIndented = (line: string, margin: number): boolean => indentOf(line) >= margin + MIN_INDENT;

/** Lines that are indented past the text, unless the first only opens a paragraph. */
function indented(lines: readonly string[], start: number, margin: number): number | undefined {
  const followsColon = lines[start - 1]?.endsWith(":") === true;
  const least = margin + (followsColon ? MIN_INDENT_AFTER_COLON : MIN_INDENT);
  const first = indentOf(lines[start] ?? "");
  if (first < least || (!followsColon && opensParagraph(lines, start, margin))) return undefined;
  return endOf(lines, start + 1, (line, index) => {
    if (line === "") return true;
    if (lines[index - 1] !== "") return indentOf(line) >= least;
    const opensOwnBlock = line.endsWith(":") && indentOf(line) < first;
    return isIndented(line, margin) && !opensParagraph(lines, index, margin) && !opensOwnBlock;
  });
}

const SENTENCE = /^ *[A-Za-z][^ ]*(?: +[^ ]+){2}.*[\w)'"][.:]$/;

/** Some authors indent the first line of each paragraph. */
function opensParagraph(lines: readonly string[], start: number, margin: number): boolean {
  const line = lines[start] ?? "";
  const next = lines[start + 1] ?? "";
  if (next !== "") return !isIndented(next, margin) && !/[;{}]$/.test(line);
  return indentOf(line) <= margin + MIN_INDENT && SENTENCE.test(line);
}

const STATEMENT = /(?:[)\]\w];|[{}];?)(?: *\/[/*].*)?$/;
const PART_OF_CODE = /^ *(?:\/[/*]|#[a-z]|\.\.\.$)|[,(\\]$/;
const WORDS = /^ *[A-Za-z]+ [a-z]+ [a-z]+ [a-z]+ /;

/** Whole paragraphs of statements. */
function unindentedCode(lines: readonly string[], start: number): number | undefined {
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

const INNER_GAP = /[^ ] {3,}[^ ]/;
const CORNER = /\+--|--\+|[─-╿]/;

const hasCorner = (line: string): boolean => CORNER.test(line);

/** Any of these, in the first three lines, opens a table or a drawing. */
const FIGURE_SIGNS: readonly ((line: string, second: string, third: string) => boolean)[] = [
  shareGaps,
  shareDash,
  shareBar,
  hasCorner,
];

function opensFigure(lines: readonly string[], start: number): boolean {
  return FIGURE_SIGNS.some((sign) => sign(lines[start] ?? "", lines[start + 1] ?? "", lines[start + 2] ?? ""));
}

function figure(lines: readonly string[], start: number): number | undefined {
  if (!opensFigure(lines, start)) return undefined;
  const line = lines[start] ?? "";
  const isPart = (row: string): boolean =>
    INNER_GAP.test(row) ||
    shareDash(line, row) ||
    hasCorner(row) ||
    row.includes("|") ||
    isRule(row) ||
    indentOf(row) > indentOf(line);
  return endOf(lines, start + 1, isPart);
}

const hasGap = (line: string): boolean => INNER_GAP.test(line.replace(LIST_MARKER, ""));

function shareGaps(line: string, second: string, third: string): boolean {
  return hasGap(line) && hasGap(isRule(second) && !hasGap(second) ? third : second);
}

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

const CAPITALISED_WORD = /^ *([A-Z][a-z]+) /;
const LONE_LABEL = /^ *[A-Z][a-z]+(?: [a-z]+)?:$/;
const LINKING_WORD = /\b(?:an?|the|of|to|in|on|by|for|with|from|and|or|as|is|than)$/;

/** Any of these ends a paragraph between two lines. */
const PARAGRAPH_ENDS: readonly { name: string; applies(above: string, line: string): boolean }[] = [
  { name: "a blank line, a rule or a fence", applies: (_, line) => line === "" || isRule(line) || !!fenceAt(line) },
  {
    name: "an indent after a colon",
    applies: (above, line) => above.endsWith(":") && indentOf(line) > indentOf(above),
  },
  { name: "a label after a sentence", applies: (above, line) => LONE_LABEL.test(line) && /[.:]$/.test(above) },
  { name: "a sentence that ends with its line", applies: endsWithLine },
];

/** Some authors write no full stop. The next word would then have fitted on the line. */
function endsWithLine(above: string, line: string): boolean {
  const word = CAPITALISED_WORD.exec(line)?.[1];
  if (word === undefined || above.length + word.length >= line.length - 1) return false;
  return /[\w)]$/.test(above) && !LINKING_WORD.test(above);
}

export function endsParagraph(lines: readonly string[], index: number): boolean {
  const above = lines[index - 1] ?? "";
  return PARAGRAPH_ENDS.some(({ applies }) => applies(above, lines[index] ?? "")) || opensFigure(lines, index);
}
