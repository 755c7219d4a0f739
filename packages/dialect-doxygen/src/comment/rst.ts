// reStructuredText in Doxygen's comments: as the whole comment, as single directives, or embedded for Breathe.

import { type Description, type DocComment, emptyDescription, type FileContext } from "@docgenrc/c-docs";
import { countRstMarks, endOfIndented, indentBefore, lineEnd, matchAt, readRst } from "@docgenrc/comment-prose";
import { dedent } from "@docgenrc/core/prose";
import type { DoxygenOptions } from "../options.js";
import { endClause } from "./clauses.js";
import { enclosedBy } from "./conditions.js";
import { fileStateOf } from "./file-state.js";
import type { CommandReader, DoxygenReader } from "./reader.js";

/** The first line only tells a project's own tool what kind of thing follows. */
const KIND_WORD = /^\s*[@\\](?:function|functypedef|macro|enum|struct|union|typedef|(?!sub)[a-z]+section)\n/;
/** What reStructuredText has, though other comments may have it too. */
const MAY_BE_RST = /:`|\.\. |^ *:[prt]|\|\w+\||::$/m;
const NOT_RST = /(?:^|\s)[@\\](?:[a-z]{3}|[{}]|[abcep] )|```|~~~\w|<pre>/;

/** The description, if the comment is written in reStructuredText and has no command of Doxygen's. */
export function readRstComment(comment: DocComment, file: FileContext<DoxygenOptions>): Description | undefined {
  const kindWord = KIND_WORD.exec(comment.text)?.[0] ?? "";
  if (kindWord === "" && !MAY_BE_RST.test(comment.text)) return undefined;
  const text = comment.text.slice(kindWord.length);
  if (NOT_RST.test(text) || (countRstMarks(text) === 0 && !fileStateOf(file).isInRst())) return undefined;
  const description = emptyDescription(comment.text);
  description.body = readRst(text, description, { path: file.path });
  return description;
}

/** Reads `text` in place of what stands from `start` to `end`. */
function putRst(reader: DoxygenReader, start: number, end: number, text: string): void {
  const { description, file } = reader.state;
  reader.skip(start, end);
  const blocks = readRst(dedent(text), description, { path: file.path });
  const [first] = blocks;
  const isInline = blocks.length === 1 && !text.includes("\n");
  if (first?.type === "prose" && (isInline || reader.depth > 0)) {
    for (const part of first.prose) reader.put(end, end, part);
  } else for (const block of blocks) reader.flow.addBlock(block);
}

/** A directive or a field among Doxygen's commands, with the lines that are indented under it. */
export function readRstLines(reader: DoxygenReader, first: number): boolean {
  const { text } = reader;
  const column = indentBefore(text, first);
  if (column < 0) return false;
  const opening = text.slice(first, lineEnd(text, first));
  if (!/^(?:\.\. |:[\w *]+:(?!`))/.test(opening) || countRstMarks(opening) === 0) return false;
  const end = endOfIndented(text, first + opening.length + 1, column + 1);
  reader.skip(first, first);
  endClause(reader, first);
  putRst(reader, first, end, `${" ".repeat(column)}${text.slice(first, end)}\n`);
  return true;
}

const EMBED = /\s*embed:rst(?::([\w-]+))?/y;
const ITEM = /^ *\* [^\s.]/;
const MARGINS = new Map([
  ["leading-asterisk", /^[ \t]*\*(?= |$)/],
  ["leading-slashes", /^[ \t]*\/\/[/!]/],
]);

/** Reads the inside of a `@verbatim` that opens with Breathe's `embed:rst`. False for any other. */
export function readEmbeddedRst(reader: DoxygenReader, start: number, end: number, written: string): boolean {
  const [marker, variant = ""] = matchAt(EMBED, written, 0) ?? [];
  if (marker === undefined) return false;
  const lines = written.slice(marker.length).split("\n");
  const margin = MARGINS.get(variant);
  // The margin is usually gone with the comment's own. Lines that all look like items are then a list.
  const filled = lines.filter((line) => line.trim() !== "");
  const hasMargin = margin && filled.every((line) => margin.test(line)) && !filled.every((line) => ITEM.test(line));
  const kept = hasMargin ? lines.map((line) => line.replace(margin, "")) : lines;
  putRst(reader, start, end, kept.join("\n"));
  return true;
}

/** `@rst` … `@endrst`, the alias that Breathe's users define. */
export const readRstCommand: CommandReader = (reader, start, name) => {
  const [written, end] = enclosedBy(reader, start, name, "endrst") ?? [];
  if (written !== undefined && end !== undefined) putRst(reader, start, end, written);
};
