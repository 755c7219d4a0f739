import { indentBefore, matchAt, readBackticks, readBracket } from "@docgenrc/comment-prose";
import { code, type Piece, type Prose } from "@docgenrc/core/plugin";
import { isMarkdown } from "./markdown-page.js";
import { reference, topicReference } from "./names.js";
import type { Tokeniser } from "./tokeniser.js";

const CONTENTS = /\[TOC\](?![([])/y;

/** The outline of the page stands for `[TOC]`. */
export function readLinkStart(tokeniser: Tokeniser, start: number): void {
  const { text } = tokeniser;
  if (text[start + 1] === "T" && matchAt(CONTENTS, text, start) && indentBefore(text, start) >= 0)
    tokeniser.drop(start, CONTENTS.lastIndex);
  else readBracket(tokeniser, start);
}

const SCOPED_SPAN = /`(\w*::\w+(?:\(\))?)`(?!`)/y;

/** `Type::name` links in backticks too. */
export function readCodeSpan(tokeniser: Tokeniser, start: number): void {
  const span = matchAt(SCOPED_SPAN, tokeniser.text, start)?.[1];
  if (span === undefined) readBackticks(tokeniser, start);
  else tokeniser.put(start, SCOPED_SPAN.lastIndex, reference(span, undefined, undefined, [code(span)]));
}

/** The piece for a Markdown link, whose address may be `@ref name` or `#name`. */
export function linkPiece(tokeniser: Tokeniser, url: string, content: Prose, start: number): Piece {
  const { reading } = tokeniser;
  const [, topic, fragment = ""] = /^[@\\]ref\s+(.+)|^#([\w-]+)$/.exec(url) ?? [];
  const label = content.length > 0 ? content : undefined;
  if (topic !== undefined) return topicReference(topic, tokeniser.locate(start), label);
  if (!isMarkdown(reading.file.path)) {
    if (/^\w+$/.test(fragment)) return reference(fragment, tokeniser.locate(start), label);
  } else if (fragment !== "" && !reading.text.includes(` id="${fragment}"`)) {
    return topicReference(fragment, tokeniser.locate(start), label);
  }
  return { type: "link", url, content };
}
