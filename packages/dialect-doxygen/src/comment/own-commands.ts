// The commands that a project has made up for itself, and has not defined as aliases.

import { matchAt } from "@docgenrc/comment-prose";
import { capitalise, code, text as literal, strong } from "@docgenrc/core/plugin";
import { COLON, endClause, labelled, startLabelled } from "./clauses.js";
import type { DoxygenReader } from "./reader.js";

/** As in `@options[version]`. */
const KEY = /\[([\w -]{1,40})\]/y;
const HAS_TEXT = /[ \t]*\n?[ \t]*(?![@\\](?!ref\b)\w{3})\S/y;
const LEADS_IN_TEXT = /\s*(?:[@\\](?:code|verbatim)|[^\s@\\])/y;

/** A flag that only repeats what the declaration shows. */
const KIND_OF_CODE = /^(?:function|functypedef|callback|macro|type|flags)$/;

/** `thread_safety` and `threadSafety` are "Thread safety". */
function asWords(name: string): string {
  const words = name.replace(/_+|(?<=[a-z])(?=[A-Z])/g, " ").trim();
  return /[a-z]/.test(words) ? words.toLowerCase() : words;
}

/** The author's words reach the page even when the command means nothing to us. First on a line, it is their label. */
export function readOwnCommand(reader: DoxygenReader, start: number, name: string, startsLine: boolean): void {
  const { text, state } = reader;
  const nameEnd = start + 1 + name.length;
  if (!startsLine && name === "type" && readTypeNote(reader, start)) return;
  if (startsLine && KIND_OF_CODE.test(name) && !matchAt(HAS_TEXT, text, nameEnd)) {
    reader.drop(start, nameEnd);
    return;
  }
  if (state.isShown) state.file.countUnknown(name, reader.locate(start));
  if (!startsLine) return;

  const [inBrackets = "", key] = matchAt(KEY, text, nameEnd) ?? [];
  const end = nameEnd + inBrackets.length + (matchAt(COLON, text, nameEnd + inBrackets.length)?.[0].length ?? 0);
  const label = capitalise(asWords(name));
  reader.skip(start, end);
  endClause(reader, start);
  const opensComment = state.description.body.length === 0;
  if (!matchAt(HAS_TEXT, text, end)) {
    // Alone, the command heads the text below it, or is a flag.
    const leadsInText = matchAt(LEADS_IN_TEXT, text, end) !== null;
    if (leadsInText && !opensComment) startLabelled(reader, start, name, [literal(label)]);
    else state.description.tags.push({ name: "flag", label: "Marked as", body: [literal(asWords(name))] });
    return;
  }
  if (opensComment) {
    reader.flow.addPiece(strong(`${label}:`));
  } else labelled(label)(reader, start, name);
  if (key !== undefined) reader.flow.addPiece(literal(`${asWords(key)}:`));
}

const TYPE_NOTE = /@type(?:\[\w+\])? +(?:`([^`\n]+)`|(\w+))/y;

/** Within a line, `@type name` says what a value stands for. */
function readTypeNote(reader: DoxygenReader, start: number): boolean {
  const [written, quoted, bare = ""] = matchAt(TYPE_NOTE, reader.text, start) ?? [];
  if (written === undefined) return false;
  const end = start + written.length;
  for (const part of ["(", code(quoted ?? bare), ")"]) reader.put(start, end, part);
  return true;
}
