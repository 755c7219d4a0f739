import { isRule } from "./frames.js";
import { endOf, indentOf, LIST_MARKER } from "./lines.js";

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
  if (!isTable && !CORNER.test(line) && !shareBar(line, next)) return undefined;
  const isPart = (row: string): boolean =>
    INNER_GAP.test(row) || CORNER.test(row) || row.includes("|") || isRule(row) || indentOf(row) > indentOf(line);
  return endOf(lines, start + 1, isPart);
}

const hasGap = (line: string): boolean => INNER_GAP.test(line.replace(LIST_MARKER, ""));

function shareBar(upper: string, lower: string): boolean {
  for (let at = upper.indexOf("|"); at >= 0; at = upper.indexOf("|", at + 1)) {
    if (lower[at] === "|" || lower.startsWith("+-", at) || lower.startsWith("-+", at - 1)) return true;
  }
  return false;
}

export const isIndented = (line: string, margin: number): boolean => indentOf(line) >= margin + MIN_INDENT;

/** Where the lines that are indented past the text end, unless the first only opens a paragraph. */
export function endOfIndented(lines: readonly string[], start: number, margin: number): number | undefined {
  if (!isIndented(lines[start] ?? "", margin)) return undefined;
  const followsColon = lines[start - 1]?.endsWith(":") === true;
  if (!followsColon && opensParagraph(lines, start, margin)) return undefined;
  return endOf(lines, start + 1, (line, index) => {
    if (line === "") return true;
    return isIndented(line, margin) && (lines[index - 1] !== "" || !opensParagraph(lines, index, margin));
  });
}

/** Some authors indent the first line of each paragraph. */
function opensParagraph(lines: readonly string[], start: number, margin: number): boolean {
  const line = lines[start] ?? "";
  const next = lines[start + 1] ?? "";
  if (next !== "") return !isIndented(next, margin) && !/[;{}]$/.test(line);
  return indentOf(line) <= margin + MIN_INDENT && SENTENCE.test(line);
}
