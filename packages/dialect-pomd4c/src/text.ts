import type { Comment } from "@docgenrc/c-syntax";

/** Two stars open one, unless the second belongs to the closing mark. */
export function isDocComment(text: string, { start }: Comment): boolean {
  return text.startsWith("/**", start) && text[start + 3] !== "/";
}

/** All between the comment's marks. */
export function innerText(text: string, { start, end, unclosed }: Comment): string {
  return text.slice(start + "/**".length, unclosed ? end : end - "*/".length);
}

/** The comment's Markdown. `indent` is the number of characters before the comment on its first line. */
export function commentText(inner: string, indent: number, skipColumns: number | undefined): string {
  const [first = "", ...later] = inner.split("\n");
  if (later.at(-1)?.trim() === "") later.pop();
  const cut = (line: string): string =>
    skipColumns === undefined ? withoutMargin(line, indent) : withoutColumns(line, skipColumns);
  return [first.replace(/^ +/, ""), ...later.map(cut)].join("\n");
}

function withoutMargin(line: string, indent: number): string {
  const blanks = line.search(/[^ \t]|$/);
  const hasStar = blanks < indent + 2 && line[blanks] === "*" && !/^\*\*\p{L}/u.test(line.slice(blanks));
  if (!hasStar) return line.slice(Math.min(blanks, indent + 3));
  return withoutSpace(line.slice(Math.min(line.search(/[^ \t*]|$/), indent + 2)));
}

function withoutColumns(line: string, count: number): string {
  if (count === 0) return line;
  let at = 0;
  for (let column = 1; column < count && at < line.length; column++) at += (line.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  return withoutSpace(line.slice(at));
}

const withoutSpace = (text: string): string => (text.startsWith(" ") ? text.slice(1) : text);
