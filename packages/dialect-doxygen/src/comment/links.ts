import { indentBefore, matchAt, readBackticks, readBracket } from "@docgenrc/comment-prose";
import { code, type Piece, type Prose } from "@docgenrc/core/plugin";
import { isMarkdown } from "./markdown-file.js";
import { reference, topicReference } from "./names.js";
import type { DoxygenReader } from "./reader.js";

const CONTENTS = /\[TOC\](?![([])/y;

/** The outline of the page stands for `[TOC]`. */
export function readLinkStart(reader: DoxygenReader, start: number): void {
  const { text } = reader;
  if (text[start + 1] === "T" && matchAt(CONTENTS, text, start) && indentBefore(text, start) >= 0)
    reader.drop(start, CONTENTS.lastIndex);
  else readBracket(reader, start);
}

const SCOPED_SPAN = /`(\w*::\w+(?:\(\))?)`(?!`)/y;

/** `Type::name` links in backticks too. */
export function readCodeSpan(reader: DoxygenReader, start: number): void {
  const span = matchAt(SCOPED_SPAN, reader.text, start)?.[1];
  if (span === undefined) readBackticks(reader, start);
  else reader.put(start, SCOPED_SPAN.lastIndex, reference(span, undefined, undefined, [code(span)]));
}

/** The piece for a Markdown link, whose address may be `@ref name` or `#name`. */
export function linkPiece(reader: DoxygenReader, url: string, content: Prose, start: number): Piece {
  const { state } = reader;
  const [, topic, fragment = ""] = /^[@\\]ref\s+(.+)|^#([\w-]+)$/.exec(url) ?? [];
  const label = content.length > 0 ? content : undefined;
  if (topic !== undefined) return topicReference(topic, reader.locate(start), label);
  if (!isMarkdown(state.file.path)) {
    if (/^\w+$/.test(fragment)) return reference(fragment, reader.locate(start), label);
  } else if (fragment !== "" && !state.text.includes(` id="${fragment}"`)) {
    return topicReference(fragment, reader.locate(start), label);
  }
  return { type: "link", url, content };
}
