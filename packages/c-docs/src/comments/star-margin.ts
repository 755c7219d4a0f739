import { columnOf, indentOf } from "./columns.js";

const MARGIN = /^[ \t]*\*(?:\*+(?=\s|$))?/;
const GLUED_TO_TEXT = /^[ \t]*\*+[^\s*@\\]/;
const OPENS_WITH_BOLD = /^[ \t]*\*\*\w[^*]*\*\*/;
const BULLET = /^[ \t]*\* +[^\s@\\]/;

/** The lines below a block comment's first, less their margin of stars. Undefined if they have none. */
export function withoutStarMargin(head: string, lines: string[], openerColumn: number): string[] | undefined {
  const last = lines.at(-1) ?? "";
  const closerColumn = last.trim() === "" ? columnOf(last) : undefined;
  const starred = findStarred(lines, [openerColumn + 1, closerColumn]);
  keepStarsOfCode(lines, starred);
  if (!isMostlyStarred(lines, starred) || starsAreBullets(head, lines, starred, closerColumn)) return undefined;
  return lines.map((line, index) => (starred[index] ? line.replace(MARGIN, "") : line));
}

/** A star that touches text, as in `*p = 0;`, can be a margin only in line with other stars. */
function findStarred(lines: string[], markerColumns: (number | undefined)[]): boolean[] {
  const starred = lines.map((line) => MARGIN.test(line));
  if (!lines.some((line) => GLUED_TO_TEXT.test(line))) return starred;
  const freeStars = lines.filter((line, index) => starred[index] && !GLUED_TO_TEXT.test(line));
  const columns = new Set([...markerColumns, ...freeStars.map(indentOf)]);
  return lines.map((line, index) => {
    if (!GLUED_TO_TEXT.test(line)) return starred[index] === true;
    return columns.has(indentOf(line)) && !OPENS_WITH_BOLD.test(line);
  });
}

const OPENS_CODE = /<pre>|[@\\](?:verbatim|code)\b|^\s*```/i;
const ENDS_CODE = /<\/pre>|[@\\]end(?:verbatim|code)\b|^\s*```/i;

/** Changes `starred`. Until the first star of a margin, a block whose two markers have none keeps the stars within it. */
function keepStarsOfCode(lines: string[], starred: boolean[]): void {
  for (let index = 0; index < lines.length && !starred[index]; index++) {
    const line = lines[index] as string;
    if (!OPENS_CODE.test(line) || line.includes("leading-asterisk")) continue;
    let end = index + 1;
    while (end < lines.length && !ENDS_CODE.test(lines[end] as string)) end++;
    if (end === lines.length || starred[end]) return;
    starred.fill(false, index, end);
    index = end;
  }
}

function isMostlyStarred(lines: string[], starred: boolean[]): boolean {
  let balance = 0;
  for (let index = 0; index < lines.length; index++) {
    if (starred[index] && balance === 0) return true;
    if (starred[index]) balance += 1;
    else if (lines[index]?.trim() !== "") balance -= 1.5;
  }
  return balance > 0;
}

/** Bullets stand no further left than the text around them, and are not in line with the closer. */
function starsAreBullets(head: string, lines: string[], starred: boolean[], closerColumn: number | undefined): boolean {
  const opening = lines.findIndex((line) => line.trim() !== "");
  const firstText = lines.find((line, index) => !starred[index] && line.trim() !== "");
  let least = firstText === undefined ? Number.POSITIVE_INFINITY : indentOf(firstText);
  if (starred[opening]) {
    // Only the head can lead up to such a list, and a margin may be carelessly placed.
    if (head === "" || closerColumn === undefined) return false;
    least = head.endsWith(":") ? closerColumn + 2 : Math.max(least, closerColumn + 2);
  }
  return lines.every(
    (line, index) =>
      !starred[index] || (BULLET.test(line) && indentOf(line) >= least && indentOf(line) !== closerColumn),
  );
}
