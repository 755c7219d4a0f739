import type { Comment } from "@docgenrc/c-syntax";

export function isDocComment(text: string, { start }: Comment): boolean {
  return text.startsWith("/**", start) || text.startsWith("/*!", start);
}

/** The Markdown of a closed doc comment; empty if it holds nothing but stars. */
export function commentText(source: string, { start, end }: Comment): string {
  const inner = source.slice(start + "/**".length, end - "*/".length).replace(/^<?\**/, "");
  if (!/[^\s*]/.test(inner)) return "";
  let length = inner.length;
  while (inner[length - 1] === "*") length--;
  const [first = "", ...later] = inner.slice(0, length).split("\n");
  return [first, ...withoutMargin(later)].join("\n").trim();
}

function withoutMargin(lines: string[]): string[] {
  const filled = lines.filter((line) => line.trim() !== "");
  if (filled[0]?.trimStart().startsWith("*")) return lines.map((line) => line.replace(/^[ \t]*\*[ \u00A0]?/, ""));
  const margin = filled.reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), Infinity);
  return lines.map((line) => line.slice(margin));
}
