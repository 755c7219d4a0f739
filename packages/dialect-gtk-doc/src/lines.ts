import {
  addHeading,
  decodeEntities,
  escapeFalseMarker,
  headingAt,
  indentAt,
  matchAt,
  putCode,
  readDefinition,
  readFence,
  readIndentedCode,
  readItem,
  readPipeTable,
  warnUnclosed,
} from "@docgenrc/comment-prose";
import { type Block, type Callout, capitalise } from "@docgenrc/core/plugin";
import { readParam, readTagLine } from "./clauses.js";
import { DESCRIPTION, type GtkDocReader } from "./reader.js";

const MAY_START_BLOCK = /[-+*\d>#~[:!]/;
const CODE_INDENT = 4;

export function readLineBreak(reader: GtkDocReader, start: number): void {
  const { text, state } = reader;
  let lineStart = start + 1;
  while (text[lineStart] === "\n") lineStart++;
  const column = indentAt(text, lineStart);
  const first = lineStart + column;
  const isAfterBlank = lineStart > start + 1;
  reader.skip(start, start);
  reader.at = first;
  if (isAfterBlank) {
    const { kind } = reader.clause;
    if (kind === "param" || kind === "short-tag") reader.startClause(start, first, DESCRIPTION);
    reader.flow.leave(column);
    if (column >= CODE_INDENT && mayHoldCode(reader) && readIndentedCode(reader, start, lineStart)) return;
  }
  const { flow } = reader;
  state.isBelowParams ||= reader.clause.kind !== "param" && reader.clause.kind !== "short-tag" && !flow.isEmpty;
  if (text[first] === "@" && readParam(reader, first)) return;
  // After a blank line, one column is a slip.
  if (column <= state.margin + Number(isAfterBlank) && readTagLine(reader, first)) return;
  if (reader.hasRules || MAY_START_BLOCK.test(text.charAt(first)))
    readBlock(reader, first, column, isAfterBlank || !flow.prose);
}

/** What hangs under a tag, opens an admonition or stands within DocBook is text, however deep. */
function mayHoldCode({ clause, flow }: GtkDocReader): boolean {
  return clause === DESCRIPTION && flow.inner.length > 0 && !flow.open.some(({ column }) => column < 0);
}

function readBlock(reader: GtkDocReader, first: number, column: number, startsParagraph: boolean): void {
  const sign = reader.text[first];
  if (reader.hasRules && !reader.text.startsWith("|[", first) && readPipeTable(reader, first)) return;
  if (sign === ":" || sign === "!") readAdmonition(reader, first, column);
  else if (readItem(reader, first, startsParagraph)) escapeFalseMarker(reader, reader.at, false);
  else if (sign === "~") readFence(reader, first);
  else if (sign === "[") readDefinition(reader, first);
  else if (!escapeFalseMarker(reader, first, startsParagraph && reader.clause === DESCRIPTION)) {
    const heading = headingAt(reader, first, startsParagraph);
    if (!heading) return;
    reader.startClause(first, heading.end, DESCRIPTION);
    addHeading(reader, heading, first);
  }
}

const ADMONITION = /(?:::: ?|!!! )([A-Za-z][\w-]*):?(?: +"([^"\n]*)")?/y;
const CALLOUTS = new Map<string, Callout["kind"]>([
  ["tip", "tip"],
  ["hint", "tip"],
  ["important", "important"],
  ["warning", "warning"],
  ["caution", "caution"],
  ["danger", "caution"],
]);

/** Opens a callout, whose text ends where a line stands at `column` or left of it. */
export function enterCallout({ flow }: GtkDocReader, word: string, title: string | undefined, column: number): void {
  const blocks: Block[] = [];
  const kind = CALLOUTS.get(word) ?? "note";
  flow.addBlock({ type: "callout", kind, title: title ?? (word === kind ? undefined : capitalise(word)), blocks });
  flow.enter({ column, blocks, ordered: false, isHtmlList: false });
}

/** `::: word "Title"`, and the lines that are indented under it. */
function readAdmonition(reader: GtkDocReader, first: number, column: number): void {
  const [written, word, title] = matchAt(ADMONITION, reader.text, first) ?? [];
  if (!written || !word) return;
  const { flow, state } = reader;
  reader.skip(first, first + written.length);
  flow.leave(column);
  if (word.toLowerCase() === "seealso") {
    const blocks: Block[] = [];
    state.description.tags.push({ name: "see", label: "See also", body: blocks });
    flow.enter({ column, blocks, ordered: false, isHtmlList: false });
  } else enterCallout(reader, word.toLowerCase(), title, column);
}

const CODE_END = /\]\|/g;
const LANGUAGE = /\s*<!--\s*language="([^"]*)"\s*-->/y;

/** `|[ … ]|` */
export function readCodeBlock(reader: GtkDocReader, start: number): void {
  const close = reader.find(CODE_END, start + 2);
  if (!close) warnUnclosed(reader, start, "|[");
  putListing(reader, start, start + 2, close?.index ?? reader.text.length, close ? 2 : 0, "c");
}

/** Puts the code between `from` and `to` in place of it and of its markers. */
export function putListing(
  reader: GtkDocReader,
  start: number,
  from: number,
  to: number,
  closerLength: number,
  usual: string | undefined,
): void {
  const [comment = "", given] = matchAt(LANGUAGE, reader.text, from) ?? [];
  const written = reader.text.slice(from + comment.length, to).replace(/<!-- -->|<!\[CDATA\[|\]\]>(?=\s*$)/g, "");
  const language = given === undefined ? usual : given.toLowerCase().replace(/^plain$/, "");
  putCode(reader, start, to + closerLength, decodeEntities(written), language);
}
