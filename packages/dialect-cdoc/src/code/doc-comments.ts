import type { Extent, Scan } from "@docgenrc/c-syntax";
import { commonIndent } from "@docgenrc/core/prose";
import type { Generation } from "../options.js";

export interface DocComment extends Extent {
  unclosed: boolean;
  /** All between the markers. */
  text: string;
  /** Where `text` starts in the source. */
  offset: number;
}

export function findDocComments({ text, comments }: Scan): DocComment[] {
  return comments
    .filter(({ start }) => text.startsWith("/**", start) && /\s/.test(text.charAt(start + 3)))
    .map(({ start, end, unclosed }) => {
      const offset = start + 3;
      return { start, end, unclosed, offset, text: withoutClosingStars(text.slice(offset, unclosed ? end : end - 2)) };
    });
}

/** Stars that only lengthen the closing marker are no text. */
function withoutClosingStars(text: string): string {
  let end = text.length;
  while (text[end - 1] === "*") end--;
  return /\s/.test(text.charAt(end - 1)) ? text.slice(0, end) : text;
}

/** The text with a space in place of each star of its gutter, so that offsets stay. */
export function blankGutter(text: string, generation: Generation): string {
  const opensAlone = /^[ \t]*\n/.test(text);
  if (generation === "classic" && !(opensAlone && text.trimStart().startsWith("*"))) return text;
  // A star that touches a word is the author's, as in `*p`, unless every line has one.
  const isFull = opensAlone && !/\n[ \t]*[^\s*]/.test(text);
  return text.replace(isFull ? /(\n[ \t]*)\*/g : /(\n[ \t]*)\*(?!\S)/g, "$1 ");
}

/** Removes the blank lines around a text, the blanks that end its lines, and the margin that they share. */
export function dedent(text: string): string {
  const [first = "", ...rest] = text.split("\n").map((line) => line.trimEnd());
  const margin = commonIndent(rest);
  return [first.trimStart(), ...rest.map((line) => line.slice(margin))].join("\n").replace(/^\n+/, "").trimEnd();
}
