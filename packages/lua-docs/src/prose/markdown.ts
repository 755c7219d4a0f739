import { code, type Prose, type RefPiece } from "@docgenrc/core/plugin";
import { firstSentence, showPlaceholders, splitCode, splitCodeSpans } from "@docgenrc/core/prose";
import type { Reading } from "../reading.js";
import { isLuaName } from "./lua-names.js";

/** Where some Markdown stands. */
export interface Setting {
  reading: Reading;
  /** Names that a code span never links by: those of the function's parameters. */
  ownNames: readonly string[];
}

const MAY_HOLD_MARKS = /[`<]|@\{|lua:\/\//;
const MAY_HOLD_CODE_BLOCK = /```|~~~| {4}|\t/;
/** In a text whose code is masked: `@{name|label}`, a link with or without a `lua://` address, and code. */
const MARK =
  /@\{([^{}|\n]{1,200})(?:\|([^{}]{0,500}))?\}|\[([^[\]]{0,500})\](?:\(lua:\/\/([^\s()]{1,200})\)|(?=[([]))|\uE002\uE003*/g;
const NAME_IN_SPAN = /^`([A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)*)(\(\))?`$/;

/** A reference, shown as it is written. `combine` finds what it means. */
export function reference(name: string, label: string | undefined, file: string, line: number): RefPiece {
  const target = name.endsWith("()") ? name.slice(0, -2) : name;
  const content = label ? [label] : [code(name)];
  return { type: "ref", name: target, content, optional: isLuaName(target) || undefined, location: { file, line } };
}

/** The author's Markdown, with its references as pieces. It starts on `line`. */
export function readMarkdown(written: string, line: number, { reading, ownNames }: Setting): Prose {
  if (!MAY_HOLD_MARKS.test(written)) return [written];
  const markdown = showPlaceholders(written);
  const masked = maskCode(markdown);
  const prose: Prose = [];
  let done = 0;
  let lineBreak = markdown.indexOf("\n");
  MARK.lastIndex = 0;
  for (let match = MARK.exec(masked); match; match = MARK.exec(masked)) {
    const start = match.index;
    const end = MARK.lastIndex;
    for (; lineBreak >= 0 && lineBreak < start; lineBreak = markdown.indexOf("\n", lineBreak + 1)) line++;
    const [, name, label, linkText, address] = match;
    let piece: RefPiece | undefined;
    if (name !== undefined) {
      const shown = label && markdown.slice(end - 1 - label.length, end - 1).trim();
      piece = reference(markdown.slice(start + 2, start + 2 + name.length).trim(), shown, reading.file, line);
    } else if (address !== undefined) {
      piece = reference(address, markdown.slice(start + 1, start + 1 + (linkText?.length ?? 0)), reading.file, line);
    } else if (linkText === undefined && reading.linksSpans) {
      piece = spanReference(markdown.slice(start, end), ownNames);
    }
    if (!piece) continue;
    if (start > done) prose.push(markdown.slice(done, start));
    prose.push(piece);
    done = end;
  }
  if (done < markdown.length) prose.push(markdown.slice(done));
  return prose;
}

function maskCode(markdown: string): string {
  const segments = MAY_HOLD_CODE_BLOCK.test(markdown) ? splitCode(markdown) : splitCodeSpans(markdown);
  let masked = "";
  for (const { text, isCode } of segments) masked += isCode ? "\uE002".padEnd(text.length, "\uE003") : text;
  return masked;
}

/** Unlike a written reference, it has no location. */
function spanReference(span: string, ownNames: readonly string[]): RefPiece | undefined {
  const name = NAME_IN_SPAN.exec(span)?.[1];
  if (name === undefined || ownNames.includes(name) || isLuaName(name)) return undefined;
  return { type: "ref", name, content: [code(span.slice(1, -1))], optional: true, location: undefined };
}

const ONE_PLAIN_SENTENCE = /^[A-Za-z][^\n.!?]*[.!?]?$/;
const STOP_AT_END_OF_LINE = /(?<!\b(?:e\.g|i\.e|etc|vs|cf)|\.)[.?]\n/;

/** The first sentence, as Markdown. A full stop that ends a line ends it, whatever the case of the next word. */
export function summaryOf(markdown: string): string | undefined {
  if (ONE_PLAIN_SENTENCE.test(markdown)) return markdown;
  const stop = markdown.search(STOP_AT_END_OF_LINE);
  const opening = stop < 0 ? markdown : markdown.slice(0, stop + 1);
  if (ONE_PLAIN_SENTENCE.test(opening)) return opening;
  return (firstSentence(opening) ?? firstSentence(markdown))?.[0] as string | undefined;
}
