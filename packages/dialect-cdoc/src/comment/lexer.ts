import { type CodeBlock, code, type Piece, type Prose, text } from "@docgenrc/core/plugin";
import { dedent } from "../code/doc-comments.js";
import { type InlineToken, pairEmphasis } from "./emphasis.js";
import { byAlphabet } from "./letters.js";
import { closingBacktick, collapseBlanks, type Passage, slicePassage, toLine } from "./passage.js";
import { citationSpan, linkSpan, referenceSpan, unlink, urlSpan } from "./spans.js";
import { ESCAPABLE, readSymbols } from "./symbols.js";

export type Token =
  InlineToken | CodeBlock | { type: "blank-line" } | { type: "item" } | { type: "preformatted"; line: string };

/** A token, and the offset after what it was read from. */
type Read = [token: Token, end: number];

interface Reading extends Passage {
  /** The `}` that closes each `{`. */
  closers(): ReadonlyMap<number, number>;
  /** The offset of the first blank line from `at` on. */
  paragraphEnd(at: number): number;
}

type Rule = [opener: RegExp, read: (match: RegExpExecArray, reading: Reading) => Read | undefined];

const endOf = (match: RegExpExecArray): number => match.index + match[0].length;

/** A rule whose pattern matches the whole span. */
function whole(pattern: RegExp, read: (match: RegExpExecArray, reading: Reading) => Token): Rule {
  return [pattern, (match, reading) => [read(match, reading), endOf(match)]];
}

// The limits on length keep a failed match short, however long the text.
const SHARED_RULES: Rule[] = [
  whole(/\n(?=[ \t]*\n)/y, () => ({ type: "blank-line" })),
  whole(/\n[ \t]*[*-][ \t]/y, () => ({ type: "item" })),
  [/\\(url|cite|see|\$)\{/y, readCommand],
  [/`/y, readBackticks],
  whole(
    /<(fn|tag|typedef|data):((?:[^<>]|<[^<>\s]{1,80}>){1,300})>/y,
    ({ 1: target = "", 2: name = "", index }, reading) => referenceSpan(target, name, index, reading),
  ),
  [/<(?:fn|tag|typedef|data):/y, unclosed],
];

const sticky = (source: string): RegExp => new RegExp(source, "uy");

const classicRules = byAlphabet(({ letter }): Rule[] => [
  ...SHARED_RULES,
  whole(/\\\{/y, () => ({ type: "escaped-brace" })),
  whole(sticky(String.raw`\\[${letter}]+`), ([word]) => text(readSymbols(word, false))),
  whole(/[{}]/y, ({ 0: mark, index }) => ({ type: mark === "{" ? "open" : "close", at: index })),
]);

const modernRules = byAlphabet(({ letter, digit }): Rule[] => [
  ...SHARED_RULES,
  whole(/(?<!\S)\\\*(?!\S)/y, () => ({ type: "item" })),
  whole(/\\" ?([^\n]*)/y, ([, line = ""]) => ({ type: "preformatted", line: line.trimEnd() })),
  whole(/\\\{/y, () => text("{")),
  whole(sticky(String.raw`\\(?:[${letter}]+|${ESCAPABLE})`), ([escaped]) => text(readSymbols(escaped, true))),
  whole(/~/y, () => text("\u00A0")),
  whole(/__+/y, ([run]) => text(run)),
  whole(sticky(`(?<![${letter}${digit}_])_(?=[${letter}${digit}])`), ({ index }) => ({ type: "open", at: index })),
  [sticky(`_(?![${letter}${digit}])`), readUnderscore],
  [/<([^\s<>]{1,4000})>/y, (match, reading) => (/[/.]/.test(match[0]) ? angled(urlSpan, match, reading) : undefined)],
  [
    sticky(String.raw`<([${letter}][^<>\x60]{3,400})>`),
    (match, reading) => (isCitation(match[0]) ? angled(citationSpan, match, reading) : undefined),
  ],
  [/(!?)\[((?:[^[\]\\]|\\[^\n]){0,2000})\]\(\s{0,80}((?:[^\s()]|\([^\s()]{0,200}\)){1,4000})\s{0,80}\)/y, readLink],
]);

const CLASSIC_MARK = /[\n\\`{}<]/g;
const MODERN_MARK = /[\n\\`~_<[]|!(?=\[)/g;

export function lex(passage: Passage): Token[] {
  const { text: source, isModern } = passage;
  const reading = startReading(passage);
  const tokens: Token[] = [];
  let rules: Rule[] | undefined;
  const firstItem = passage.startsLine ? /^[ \t]*[*-][ \t]/.exec(source) : null;
  if (firstItem) tokens.push({ type: "item" });
  let done = firstItem?.[0].length ?? 0;
  for (let at = nextMark(source, done, isModern); at !== undefined; ) {
    rules ??= (isModern ? modernRules : classicRules)(source);
    const read = applyRules(rules, at, reading);
    if (read) {
      if (at > done) tokens.push(text(source.slice(done, at)));
      tokens.push(read[0]);
      done = read[1];
    }
    at = nextMark(source, read ? done : at + 1, isModern);
  }
  if (done < source.length) tokens.push(text(source.slice(done)));
  return tokens;
}

function nextMark(source: string, from: number, isModern: boolean): number | undefined {
  const marks = isModern ? MODERN_MARK : CLASSIC_MARK;
  marks.lastIndex = from;
  return marks.exec(source)?.index;
}

function applyRules(rules: Rule[], at: number, reading: Reading): Read | undefined {
  for (const [opener, read] of rules) {
    opener.lastIndex = at;
    const match = opener.exec(reading.text);
    const result = match && read(match, reading);
    if (result) return result;
  }
  return undefined;
}

function startReading(passage: Passage): Reading {
  const blankLines = /\n[ \t]*\n/g;
  let closers: Map<number, number> | undefined;
  let paragraphEnd = -1;
  return {
    ...passage,
    closers: () => (closers ??= pairBraces(passage.text)),
    paragraphEnd(at) {
      blankLines.lastIndex = at;
      if (paragraphEnd < at) paragraphEnd = blankLines.exec(passage.text)?.index ?? passage.text.length;
      return paragraphEnd;
    },
  };
}

function pairBraces(source: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of source.matchAll(/[{}]/g)) {
    const opener = brace === "}" ? open.pop() : undefined;
    if (brace === "{") open.push(index);
    else if (opener !== undefined) closers.set(opener, index);
  }
  return closers;
}

function unclosed(match: RegExpExecArray, reading: Reading): Read {
  reading.warn("unclosed-markup", reading.locate(match.index), `"${match[0]}" is never closed; it is shown as written`);
  return [text(match[0]), endOf(match)];
}

/** `\url{…}`, `\cite{…}`, `\see{…}` and `\${…}`. Only the last may hold a blank line. */
function readCommand(match: RegExpExecArray, reading: Reading): Read {
  const { 1: name, index } = match;
  const close = reading.closers().get(endOf(match) - 1);
  if (close === undefined || (name !== "$" && close > reading.paragraphEnd(index))) return unclosed(match, reading);
  const inner = reading.text.slice(endOf(match), close);
  const span = (): Token => {
    if (inner.trim() === "") return text(`${match[0]}${inner}}`);
    if (name === "url") return urlSpan(inner, reading);
    if (name === "cite") return citationSpan(inner, reading);
    if (name === "see") return referenceSpan(name, inner, index, reading);
    const math = readSymbols(inner, reading.isModern);
    return math.includes("\n") ? { type: "code-block", text: dedent(math) } : code(math.trim());
  };
  return [span(), close + 1];
}

function readBackticks(match: RegExpExecArray, reading: Reading): Read {
  const close = closingBacktick(reading, match.index);
  if (close === undefined) return unclosed(match, reading);
  const inner = reading.text.slice(match.index + 1, close);
  if (inner.trim() === "") return [text(`\`${inner}\``), close + 1];
  return [code(readSymbols(collapseBlanks(inner), reading.isModern)), close + 1];
}

/** An underscore that no letter follows: it ends a word, or starts one that opens with punctuation. */
function readUnderscore({ index }: RegExpExecArray, { text: source }: Reading): Read | undefined {
  const [before, after] = [source.charAt(index - 1), source.charAt(index + 1)];
  if (/^[\s([{"']?$/.test(before) && /\S/.test(after)) return [{ type: "open", at: index }, index + 1];
  return /\S/.test(before) ? [{ type: "close", at: index }, index + 1] : undefined;
}

function angled(span: (written: string, passage: Passage) => Piece, match: RegExpExecArray, reading: Reading): Read {
  return [span(match[1] ?? "", reading), endOf(match)];
}

const citation = byAlphabet(
  ({ capital }) => new RegExp(String.raw`,\s+\d{4}(?!\d)|^<[${capital}]\D*(?:1[5-9]|20)\d\d(?!\d)`, "u"),
);

/** A name and a year, such as `<Pugh, 1990>`, `<Knuth 1998, Art>` or `<Welford1962Note>`. */
function isCitation(written: string): boolean {
  return !/\n[ \t]*\n/.test(written) && citation(written).test(written);
}

function readLink(match: RegExpExecArray, reading: Reading): Read | undefined {
  const { 1: bang = "", 2: label = "", 3: url = "", index } = match;
  if (endOf(match) > reading.paragraphEnd(index)) return undefined;
  if (bang) return [{ type: "image", url: reading.rebase(url), alt: readSymbols(toLine(label), true) }, endOf(match)];
  const content = readLabel(slicePassage(reading, index + 1, index + 1 + label.length));
  return [linkSpan(content, url, reading), endOf(match)];
}

/** A link's text holds neither blocks nor other links. */
function readLabel(label: Passage): Prose {
  const inline = lex(label).map((token): InlineToken => {
    if (token.type === "code-block") return code(toLine(token.text));
    if (token.type === "preformatted") return code(token.line);
    return token.type === "item" || token.type === "blank-line" ? text(" - ") : token;
  });
  return unlink(pairEmphasis(inline, label));
}
