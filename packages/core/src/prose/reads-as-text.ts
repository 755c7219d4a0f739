import type { Prose } from "../model/prose.js";

// Each pattern looks only a few characters around, and errs on the side of markup.

/** What may be a link without brackets. */
export const BARE_LINK = String.raw`:\/\/|www\.|mailto:|@(?<=\S@)`;

const OPENS_HTML = String.raw`<(?=[a-z/!?])(?!(?:b|code|em|i|strong|tt)>\S)`;

/** The start of a line that may open a block other than a paragraph. */
export const BLOCK_START = [
  String.raw`[\t#>=|~]|\x60{3}|${OPENS_HTML}`,
  String.raw`[-+:](?![a-z\d(\uE000])|[*_](?![*_]?[a-z\d\uE000])`,
  // Only a list that starts at 1 can interrupt a paragraph.
  String.raw`(?:(?<!\S\n)\d+|0*1)[.)](?!\S)`,
].join("|");

const INLINE_MARK = String.raw`[\\\x60*$\0\r\f\v\uE000]|_(?![a-z\d])|\b_|__|\][(:]|<[a-z/!?]|&[#\w]|~~|:[\w+-]{1,40}:|${BARE_LINK}`;
const IN_PHRASE = new RegExp(String.raw`${INLINE_MARK}|\n`, "i");
const IN_PARAGRAPH = new RegExp(String.raw`${INLINE_MARK}|\n(?:\s|${BLOCK_START})|[ \t]\n`, "i");
const AT_START = new RegExp(String.raw`^(?:\s|$|${BLOCK_START})`, "i");

/** True if the prose is one paragraph whose strings are text as they stand, so that a writer needs no tree. */
export function readsAsText(prose: Prose): boolean {
  const markdown = withLetters(prose);
  if (markdown.charCodeAt(markdown.length - 1) <= 32) return false;
  return !IN_PARAGRAPH.test(markdown) && !AT_START.test(markdown);
}

/** True if the strings of a heading, a cell or the content of a piece are text as they stand. */
export function phraseReadsAsText(prose: Prose): boolean {
  if (prose.length === 1 && typeof prose[0] !== "string") return true;
  return !IN_PHRASE.test(withLetters(prose));
}

/** To the Markdown around it, a piece is a letter. */
function withLetters(prose: Prose): string {
  let markdown = "";
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index];
    markdown += typeof part === "string" ? part : "x";
  }
  return markdown;
}
