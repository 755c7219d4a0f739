import { decodeEntities, matchAt, withinEmphasis, withoutClosingPunctuation } from "@docgenrc/comment-prose";
import { code, text as literal, type Piece } from "@docgenrc/core/plugin";
import type { CommandReader } from "./commands.js";
import { BRACKETS, reference, topicReference } from "./names.js";
import { isGlued } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

const ESCAPED = /[@\\#<>&%$]|::|(?<=\\)\./y;
const MARKDOWN_ESCAPE = /\\[!-/:-@[-`{-~]/y;

/** Reads an `@` or `\` that no name follows. A full stop in a piece ends no summary. */
export function readEscape(tokeniser: Tokeniser, start: number): void {
  const { text } = tokeniser;
  const escaped = matchAt(ESCAPED, text, start + 1)?.[0];
  const isDots = escaped === "." && /[./\\]/.test(text.charAt(start + 2));
  if (escaped && !isDots && (text[start] === "\\" || !isGlued(text, start))) {
    tokeniser.put(start, start + 1 + escaped.length, literal(escaped));
  } else if (start > tokeniser.done && /^[.!?]\\\s/.test(text.slice(start - 1, start + 2))) {
    tokeniser.put(start - 1, start + 1, literal(text.charAt(start - 1)));
  } else if (matchAt(MARKDOWN_ESCAPE, text, start)) tokeniser.at = start + 2;
}

const BREAK_ENDS_LINE = /(?<!\\[^n])\\n(?:\\n){0,8}$/my;

export const readBreak: CommandReader = (tokeniser, start) => {
  const { text } = tokeniser;
  if (!isGlued(text, start) || matchAt(BREAK_ENDS_LINE, text, start)) tokeniser.put(start, start + 2, "<br>");
};

/** The argument may stand on the next line. */
const GAP = /[ \t\u00A0]+(?:\n[ \t\u00A0]*)?|\n[ \t\u00A0]*/.source;
const WORD = new RegExp(String.raw`(${GAP})((?:[^\s<@\\\x60]|<(?!\/|br)|[@\\](?![a-z]+(?:\s|$)))*)`, "iy");
const PLAIN_WORD = / \w*[^\W_](?=[.,;:)]*(?:\s|$))/y;

function readWord(tokeniser: Tokeniser, start: number, toPiece: (word: string) => Piece): void {
  const { text, at } = tokeniser;
  const [, gap, written] = matchAt(WORD, text, at) ?? [];
  if (gap === undefined) return;
  const from = at + gap.length;
  if (!written) {
    // Before a code span or another command, there is nothing left for this one to do.
    if (/[@\\`]/.test(text.charAt(from))) tokeniser.skip(start, from);
    return;
  }
  // The `/` of `@p a/@p b` stands between the words.
  const isJoined = /[@\\]/.test(text.charAt(from + written.length));
  const bare = withoutClosingPunctuation(withinEmphasis(tokeniser, start, written));
  const word = written.startsWith("...") ? "..." : bare.replace(isJoined ? /(?<=\w)[-/=+|(]$/ : /(?<=\w)'s$/, "");
  tokeniser.put(start, from + word.length, toPiece(word));
}

export const readCodeWord: CommandReader = (tokeniser, start) => {
  const { text, at } = tokeniser;
  PLAIN_WORD.lastIndex = at;
  if (PLAIN_WORD.test(text))
    tokeniser.put(start, PLAIN_WORD.lastIndex, { type: "code", text: text.slice(at + 1, PLAIN_WORD.lastIndex) });
  else readWord(tokeniser, start, (word) => asCode(tokeniser, start, word));
};

function asCode(tokeniser: Tokeniser, start: number, word: string): Piece {
  if (/^(?:#|::)(?=[A-Z]|\w*_)\w+$/.test(word)) return reference(word, tokeniser.locate(start));
  if (/^\w+\(\)$/.test(word)) return reference(word, undefined);
  return code(decodeEntities(word.replace(/\\([@\\#<>&%|])/g, "$1")));
}

export const readEmphasis: CommandReader = (tokeniser, start, name) =>
  readWord(tokeniser, start, (word) => ({
    type: "emphasis",
    content: tokeniser.phrase(word.replaceAll("*", "\\*"), start),
    strong: name === "b" || undefined,
  }));

const TARGET = new RegExp(String.raw`(?:${GAP})((?:#|::|(?:\.\.?\/)+)?\w+(?:(?:::|[-./#])\w+)*${BRACKETS})`, "y");
const LABEL = /[ \t]*\n?[ \t]*(?<=\s)"((?:(?!\n\n)[^"]){0,1000})"/y;
const JAVADOC_LINK = /(?<=\{)@link\s+([\w#:.()]+)(\s[^{}]*)?\}/y;
const LINK_END = /[@\\](end)?link\b/g;

function putReference(tokeniser: Tokeniser, start: number, end: number, target: string, label = ""): void {
  const content = label.trim() === "" ? undefined : tokeniser.phrase(label, start);
  const ref = topicReference(target, tokeniser.locate(start), content);
  // By its kinds, a page finds its subpages.
  if (tokeniser.text.startsWith("subpage", start + 1)) ref.kinds = ["page"];
  tokeniser.put(start, end, ref);
}

export const readRef: CommandReader = (tokeniser, start) => {
  const target = matchAt(TARGET, tokeniser.text, tokeniser.at)?.[1];
  if (!target) return;
  const end = TARGET.lastIndex;
  const label = matchAt(LABEL, tokeniser.text, end);
  putReference(tokeniser, start, end + (label?.[0].length ?? 0), target, label?.[1]);
};

export const readLink: CommandReader = (tokeniser, start, name) => {
  const { text, at } = tokeniser;
  const javadoc = matchAt(JAVADOC_LINK, text, start);
  const target = matchAt(TARGET, text, at)?.[1];
  const from = TARGET.lastIndex;
  const close = tokeniser.find(LINK_END, from);
  if (javadoc?.[1]) putReference(tokeniser, start - 1, start + javadoc[0].length, javadoc[1], javadoc[2]);
  else if (!target || !close?.[1]) readRef(tokeniser, start, name);
  else putReference(tokeniser, start, close.index + close[0].length, target, text.slice(from, close.index));
};

export const readAnchor: CommandReader = (tokeniser, start) => {
  const id = matchAt(TARGET, tokeniser.text, tokeniser.at)?.[1];
  if (id) tokeniser.put(start, TARGET.lastIndex, { type: "anchor", id });
};
