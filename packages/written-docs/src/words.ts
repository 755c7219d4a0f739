import type { Block, Prose } from "@docgenrc/core/plugin";

/** The characters of the prose, on one line. */
export function wordsOf(prose: Prose = []): string {
  const words = prose.map((part): string => {
    if (typeof part === "string") return part;
    if ("text" in part) return part.text;
    if ("content" in part && part.content) return wordsOf(part.content);
    return part.type === "ref" ? (part.name ?? "") : "";
  });
  return words.join("").replaceAll("\n", " ");
}

export const paragraphWords = (block: Block | undefined): string =>
  block?.type === "prose" ? wordsOf(block.prose) : "";

/** The prose from one offset to another, in the characters that `wordsOf` counts. */
export function between(prose: Prose, start: number, end: number): Prose {
  let offset = 0;
  return prose.flatMap((part): Prose => {
    const size = wordsOf([part]).length;
    const from = Math.max(0, start - offset);
    const to = end - offset;
    offset += size;
    if (from === 0 && to >= size) return [part];
    if (from >= size || to <= 0) return [];
    if (typeof part === "string") return [part.slice(from, to)];
    if ("text" in part) return [{ ...part, text: part.text.slice(from, to) }];
    return "content" in part && part.content ? [{ ...part, content: between(part.content, from, to) }] : [part];
  });
}

export const withoutStart = (prose: Prose, length: number): Prose => between(prose, length, Number.POSITIVE_INFINITY);
