import { decodeEntities, matchAt, withinEmphasis, withoutClosingPunctuation } from "@docgenrc/comment-prose";
import { code, text as literal, type Piece } from "@docgenrc/core/plugin";
import { BRACKETS, reference, topicReference } from "./names.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { isGlued } from "./text.js";

const ESCAPED = /[@\\#<>&%$]|::|(?<=\\)\./y;
const MARKDOWN_ESCAPE = /\\[!-/:-@[-`{-~]/y;

/** Reads an `@` or `\` that no name follows. A full stop in a piece ends no summary. */
export function readEscape(reader: DoxygenReader, start: number): void {
  const { text } = reader;
  const escaped = matchAt(ESCAPED, text, start + 1)?.[0];
  const isDots = escaped === "." && /[./\\]/.test(text.charAt(start + 2));
  if (escaped && !isDots && (text[start] === "\\" || !isGlued(text, start))) {
    reader.put(start, start + 1 + escaped.length, literal(escaped));
  } else if (start > reader.done && /^[.!?]\\\s/.test(text.slice(start - 1, start + 2))) {
    reader.put(start - 1, start + 1, literal(text.charAt(start - 1)));
  } else if (matchAt(MARKDOWN_ESCAPE, text, start)) reader.at = start + 2;
}

const BREAK_ENDS_LINE = /(?<!\\[^n])\\n(?:\\n){0,8}$/my;

export const readBreak: CommandReader = (reader, start) => {
  const { text } = reader;
  if (!isGlued(text, start) || matchAt(BREAK_ENDS_LINE, text, start)) reader.put(start, start + 2, "<br>");
};

/** The argument may stand on the next line. */
const GAP = /[ \t\u00A0]+(?:\n[ \t\u00A0]*)?|\n[ \t\u00A0]*/.source;
const WORD = new RegExp(String.raw`(${GAP})((?:[^\s<@\\\x60]|<(?!\/|br)|[@\\](?![a-z]+(?:\s|$)))*)`, "iy");
const PLAIN_WORD = / \w*[^\W_](?=[.,;:)]*(?:\s|$))/y;

function readWord(reader: DoxygenReader, start: number, toPiece: (word: string) => Piece): void {
  const { text, at } = reader;
  const [, gap, written] = matchAt(WORD, text, at) ?? [];
  if (gap === undefined) return;
  const from = at + gap.length;
  if (!written) {
    // Before a code span or another command, there is nothing left for this one to do.
    if (/[@\\`]/.test(text.charAt(from))) reader.skip(start, from);
    return;
  }
  // The `/` of `@p a/@p b` stands between the words.
  const isJoined = /[@\\]/.test(text.charAt(from + written.length));
  const bare = withoutClosingPunctuation(withinEmphasis(reader, start, written));
  const word = written.startsWith("...") ? "..." : bare.replace(isJoined ? /(?<=\w)[-/=+|(]$/ : /(?<=\w)'s$/, "");
  reader.put(start, from + word.length, toPiece(word));
}

export const readCodeWord: CommandReader = (reader, start) => {
  const { text, at } = reader;
  PLAIN_WORD.lastIndex = at;
  if (PLAIN_WORD.test(text))
    reader.put(start, PLAIN_WORD.lastIndex, { type: "code", text: text.slice(at + 1, PLAIN_WORD.lastIndex) });
  else readWord(reader, start, (word) => asCode(reader, start, word));
};

function asCode(reader: DoxygenReader, start: number, word: string): Piece {
  if (/^(?:#|::)(?=[A-Z]|\w*_)\w+$/.test(word)) return reference(word, reader.locate(start));
  if (/^\w+\(\)$/.test(word)) return reference(word, undefined);
  return code(decodeEntities(word.replace(/\\([@\\#<>&%|])/g, "$1")));
}

export const readEmphasis: CommandReader = (reader, start, name) =>
  readWord(reader, start, (word) => ({
    type: "emphasis",
    content: reader.phrase(word.replaceAll("*", "\\*"), start),
    strong: name === "b" || undefined,
  }));

const TARGET = new RegExp(String.raw`(?:${GAP})((?:#|::|(?:\.\.?\/)+)?\w+(?:(?:::|[-./#])\w+)*${BRACKETS})`, "y");
const LABEL = /[ \t]*\n?[ \t]*(?<=\s)"((?:(?!\n\n)[^"]){0,1000})"/y;
const JAVADOC_LINK = /(?<=\{)@link\s+([\w#:.()]+)(\s[^{}]*)?\}/y;
const LINK_END = /[@\\](end)?link\b/g;

function putReference(reader: DoxygenReader, start: number, end: number, target: string, label = ""): void {
  const content = label.trim() === "" ? undefined : reader.phrase(label, start);
  const ref = topicReference(target, reader.locate(start), content);
  // By its kinds, a page finds its subpages.
  if (reader.text.startsWith("subpage", start + 1)) ref.kinds = ["page"];
  reader.put(start, end, ref);
}

export const readRef: CommandReader = (reader, start) => {
  const target = matchAt(TARGET, reader.text, reader.at)?.[1];
  if (!target) return;
  const end = TARGET.lastIndex;
  const label = matchAt(LABEL, reader.text, end);
  putReference(reader, start, end + (label?.[0].length ?? 0), target, label?.[1]);
};

export const readLink: CommandReader = (reader, start, name) => {
  const { text, at } = reader;
  const javadoc = matchAt(JAVADOC_LINK, text, start);
  const target = matchAt(TARGET, text, at)?.[1];
  const from = TARGET.lastIndex;
  const close = reader.find(LINK_END, from);
  if (javadoc?.[1]) putReference(reader, start - 1, start + javadoc[0].length, javadoc[1], javadoc[2]);
  else if (!target || !close?.[1]) readRef(reader, start, name);
  else putReference(reader, start, close.index + close[0].length, target, text.slice(from, close.index));
};

export const readAnchor: CommandReader = (reader, start) => {
  const id = matchAt(TARGET, reader.text, reader.at)?.[1];
  if (id) reader.put(start, TARGET.lastIndex, { type: "anchor", id });
};
