import { memoize } from "../lazy.js";
import { parseMarkdown } from "./markdown.js";
import { parseSimple } from "./simple.js";
import type { Extent, Token } from "./token.js";

const parsers = {
  document: memoize((markdown) => parseMarkdown(markdown, "document")),
  phrase: memoize((markdown) => parseMarkdown(markdown, "phrase")),
};

export function parse(markdown: string, extent: Extent): readonly Token[] {
  const source = extent === "phrase" ? markdown.replaceAll("\n", " ") : markdown;
  return parseSimple(source, extent) ?? parsers[extent](source);
}
