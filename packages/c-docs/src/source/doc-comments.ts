import { type Comment, createLocator, type Scan } from "@docgenrc/c-syntax";
import type { CDialectDefinition, DocComment } from "../definition.js";
import { commonIndent, indentAt } from "../text.js";

const OPENER = /\/(?:\*\*(?![*/])|\*!|\/\/(?!\/)|\/!)<?/y;
const TAB_WIDTH = 4;
/** Deeper than this, the lines below the first are hanging text or code, and keep their indentation. */
const MAX_MARGIN = 4;

/** The documentation comments of a file. */
export function findDocComments(
  { text, comments }: Scan,
  isDocComment: CDialectDefinition<unknown>["isDocComment"],
): DocComment[] {
  const position = createLocator(text);
  const found: DocComment[] = [];
  for (let index = 0; index < comments.length; index++) {
    const comment = comments[index];
    if (!comment) break;
    const { start, unclosed } = comment;
    const { line } = position(start);
    const opener = openerOf(text, comment);
    if (opener === undefined) {
      const written = text.slice(start, comment.end);
      const marker = written.startsWith("/***") ? "banner" : "plain";
      if (!isDocComment(marker, written)) continue;
      const words =
        comment.style === "line"
          ? written.slice(2)
          : blockText(written.slice(0, unclosed ? undefined : -2).replace(/^\/\*+/, ""));
      found.push({ start, end: comment.end, line, marker, text: words, isTrailing: false, unclosed });
      continue;
    }

    const isTrailing = opener.endsWith("<");
    if (comment.style === "block") {
      const words = blockText(text.slice(start + opener.length, unclosed ? comment.end : comment.end - 2));
      found.push({ start, end: comment.end, line, marker: "doc", text: words, isTrailing, unclosed });
      continue;
    }
    const lines = [text.slice(start + opener.length, comment.end)];
    const isBesideCode = isTrailing && lineBefore(text, comment).trim() !== "";
    let last = comment;
    for (
      let next = comments[index + 1];
      next && continuesRun(text, last, next, opener, isBesideCode);
      next = comments[++index + 1]
    ) {
      const own = openerOf(text, next) ?? opener;
      lines.push(" ".repeat(opener.length - own.length) + text.slice(next.start + own.length, next.end));
      last = next;
    }
    found.push({ start, end: last.end, line, marker: "doc", text: lineText(lines), isTrailing, unclosed });
  }
  return found;
}

function openerOf(text: string, { start }: Comment): string | undefined {
  OPENER.lastIndex = start;
  return OPENER.exec(text)?.[0];
}

function continuesRun(text: string, last: Comment, next: Comment, opener: string, isBesideCode: boolean): boolean {
  if (!/^\n[ \t]*$/.test(text.slice(last.end, next.start))) return false;
  const own = openerOf(text, next);
  if (own === opener) return true;
  // A `///` right under a `///<` that stands beside code goes on with it.
  return isBesideCode && `${own}<` === opener && isAligned(lineBefore(text, last), lineBefore(text, next));
}

const lineBefore = (text: string, { start }: Comment): string => text.slice(text.lastIndexOf("\n", start) + 1, start);

const isAligned = (a: string, b: string): boolean => [TAB_WIDTH, 8].some((tab) => widthOf(a, tab) === widthOf(b, tab));

function widthOf(line: string, tabWidth: number): number {
  let column = 0;
  for (const character of line) column += character === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}

function lineText(raw: string[]): string {
  const lines = raw.map(tidyLine);
  const indent = commonIndent(lines);
  return lines
    .map((line) => line.slice(indent))
    .join("\n")
    .trimEnd();
}

const STAR_MARGIN = /^[ \t]*\*(?:\*+(?=\s|$))?/;

function blockText(inner: string): string {
  let end = inner.length;
  while (inner[end - 1] === "*") end--;
  // Stars that touch a word are its emphasis or its pointer, not a part of the closer.
  const content = /\w/.test(inner.charAt(end - 1)) ? inner : inner.slice(0, end);
  if (!content.includes("\n")) return content.trim();

  const [head = "", ...rest] = content.split("\n");
  const isStarred = hasStarMargin(rest) && !starsAreBullets(head, rest);
  const lines = rest.map((line) => tidyLine(isStarred ? line.replace(STAR_MARGIN, "") : line));
  const first = head.trim();
  let indent = commonIndent(lines);
  if (first !== "" && isStarred && indent > MAX_MARGIN) indent = 1;
  return `${first}\n${lines.map((line) => line.slice(indent)).join("\n")}`.trimEnd();
}

/** Without a margin, a line that starts with a star is a list item. */
function hasStarMargin(lines: string[]): boolean {
  let balance = 0;
  for (const line of lines) {
    const first = line.trimStart()[0];
    if (first === "*" && balance === 0) return true;
    if (first !== undefined) balance += first === "*" ? 1 : -1.5;
  }
  return balance > 0;
}

const BULLET = /^ *\* +[^\s@\\]/;

/** Stars that follow text without a margin, stand no further left than it, and are not in line with the closer. */
function starsAreBullets(head: string, rest: string[]): boolean {
  const isStar = (line: string): boolean => line.trimStart().startsWith("*");
  const opening = rest.find((line) => line.trim() !== "") ?? "";
  if (isStar(opening) && !head.trimEnd().endsWith(":")) return false;
  const last = rest.at(-1) ?? "";
  const closer = last.trim() === "" ? indentAt(tidyLine(`${last}*`), 0) : undefined;
  const least = isStar(opening) ? (closer ?? Number.POSITIVE_INFINITY) + 2 : indentAt(tidyLine(opening), 0);
  return rest
    .filter(isStar)
    .map(tidyLine)
    .every((line) => BULLET.test(line) && indentAt(line, 0) >= least && indentAt(line, 0) !== closer);
}

/** Without trailing blanks, and with spaces for the tabs of its indentation. */
function tidyLine(line: string): string {
  const trimmed = line.trimEnd();
  if (!trimmed.includes("\t")) return trimmed;
  const words = trimmed.trimStart();
  return " ".repeat(widthOf(trimmed.slice(0, trimmed.length - words.length), TAB_WIDTH)) + words;
}
