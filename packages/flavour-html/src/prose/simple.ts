import { codeSpanText } from "@docgenrc/core";
import { close, type Extent, open, type Token } from "./token.js";

// Most comments are paragraphs with some code in them. Reading those here spares loading and running markdown-it.

const PARAGRAPH = [open("p"), close("p")] as const;
const CODE = [open("code"), close("code")] as const;

/** A line that may start another block. */
const BLOCK_MARK = /(?:^|\n)(?: {4}| {0,3}(?:[\t#><=|~]|[-+*_:](?![a-z\d\uE000])|\d+[.)](?!\S)))|\t\n/i;
const PARAGRAPH_BREAK = /\n(?: *\n)+/;
const LINE_BREAK = / ?\n[ \t]*/g;

/** What may be markup outside a code span. Each alternative looks only a few characters ahead. */
const INLINE_MARK = new RegExp(
  [
    String.raw`[\\$\0\r\f\v]`,
    String.raw`\][(:]`,
    "<[^ =]",
    String.raw`&[#\w]`,
    "~~",
    String.raw`:(?:\/\/|[\w+-]{1,40}:)`,
    String.raw`www\.|mailto:|\S@`,
  ].join("|"),
  "i",
);
// Emphasis needs both an opener and a closer, which `char *p` and `__attribute` lack.
const STAR_OPENER = /\*[^ \n]/;
const STAR_CLOSER = /[^ \n]\*/;
const UNDERSCORE_OPENER = /(?:^|\W)_/;
const UNDERSCORE_CLOSER = /_(?!\w)/;

/** The tokens that markdown-it would give, or undefined if the text may hold more than paragraphs and code spans. */
export function parseSimple(markdown: string, extent: Extent): Token[] | undefined {
  const tokens: Token[] = [];
  if (extent === "phrase") return addPhrase(markdown, tokens) ? tokens : undefined;
  if (BLOCK_MARK.test(markdown)) return undefined;
  for (const paragraph of markdown.split(PARAGRAPH_BREAK)) {
    const text = trimBlanks(paragraph);
    if (text === "") continue;
    tokens.push(PARAGRAPH[0]);
    if (!addPhrase(text, tokens)) return undefined;
    tokens.push(PARAGRAPH[1]);
  }
  return tokens;
}

function addPhrase(text: string, tokens: Token[]): boolean {
  const parts = text.split("`");
  if (parts.length % 2 === 0 || text.includes("``") || text.includes("  \n")) return false;
  if (mayHoldMarkup(parts.length === 1 ? text : parts.filter((_, index) => index % 2 === 0).join("`"))) return false;
  parts.forEach((part, index) => {
    if (index % 2 === 1) tokens.push(CODE[0], codeSpanText(`\`${part}\``), CODE[1]);
    else if (part !== "") tokens.push(part.includes("\n") ? part.replace(LINE_BREAK, "\n") : part);
  });
  return true;
}

function mayHoldMarkup(text: string): boolean {
  return (
    INLINE_MARK.test(text) ||
    (text.indexOf("*") !== text.lastIndexOf("*") && STAR_OPENER.test(text) && STAR_CLOSER.test(text)) ||
    (UNDERSCORE_CLOSER.test(text) && UNDERSCORE_OPENER.test(text))
  );
}

/** As `trim`, but a no-break space stays. */
function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
