import { scanSource } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { blankGutter, type DocComment, findDocComments } from "./code/doc-comments.js";
import type { Generation } from "./options.js";

const CLASSIC_MARK = /(?<!\S)@title\b|(?<!\\)\\(?:url|cite|see|\$)\{|^[ \t]*@param\b(?![ \t]*\[)/m;
const MODERN_MARK = /@(?:param|throws)\[|<(?:fn|tag|typedef|data):|(?<!\S)@(?:subtitle|abstract|license|depend|cf)\b/;

/** The generation that the comments' marks show, if any. */
export function markedGeneration(comments: DocComment[]): Generation | undefined {
  const texts = comments.map(({ text }) => blankGutter(text, "modern"));
  if (texts.some((text) => CLASSIC_MARK.test(text))) return "classic";
  return texts.some((text) => MODERN_MARK.test(text)) ? "modern" : undefined;
}

const OWN_MARK =
  /\\(?:url|see|\$)\{|<(?:fn|tag|typedef|data):|@throws\[|(?<!\S)@(?:allow|subtitle|order|std|depend|cf)(?!\S)/;
// Doxygen's brackets hold a direction, and LDoc's a modifier.
const NAMED_PARAM = /@param\[(?![^\]\n]{0,20}\b(?:in|out|inout|input|output|io|opt|optional)\b|type=)[A-Za-z_]/i;
const SHARED_MARK = /\\cite\{|(?<!\S)@(?:title|fixme|implements)\b/;

/** Matches wherever one of the three above can, and is far quicker. */
const ANY_MARK =
  /\\(?:url|see|cite|\$)\{|<(?:fn|tag|typedef|data):|@(?:throws\[|param\[|allow|subtitle|order|std|depend|cf|title|fixme|implements)/i;
const UNMARKED = 0.01;

export function detect(source: Source): number {
  if (!source.text.includes("/**")) return 0;
  const comments = findDocComments(scanSource(source));
  const isMarked = ANY_MARK.test(source.text);
  return sumEvidence(comments.map(({ text }) => (isMarked ? weigh(text) : UNMARKED)));
}

function weigh(text: string): number {
  if (OWN_MARK.test(text) || NAMED_PARAM.test(text)) return 1;
  return SHARED_MARK.test(text) ? 0.1 : UNMARKED;
}
