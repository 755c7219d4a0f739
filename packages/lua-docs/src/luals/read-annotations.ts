import { indentOf } from "@docgenrc/core/prose";
import type { DocComment } from "../comments/doc-comments.js";
import { Fences } from "../comments/fences.js";
import { describesCall, type LuaDescription, newDescription, newItem } from "../description.js";
import { type FileReading, warn } from "../reading.js";
import { type AnnotationReader, type Annotations, addRemark } from "./state.js";
import { LUALS_TAGS } from "./tags.js";
import { splitTypedText, withoutSeparator } from "./type-expression.js";

const TAG = /^[ \t]*@([A-Za-z_]\w*)(?![\w.@-]):?\s*/;
/** Not `|word|`, which is a link of Vim's help, and not the row of a table. */
const VALUE = /^[ \t]*\|(?![^\s|"'`]+\|)(?!.*\|$)([>+]?)\s*(?=\S)/;
const CONTINUES = /^(?:[a-z]|[-*+] |\d+[.)] )/;

/** Reads a comment by the rules of LuaLS: a tag is one line, and other lines are mostly description. */
export function readAnnotations(comment: DocComment, reading: FileReading): LuaDescription {
  const { lines, line, parts } = comment;
  const pending = newDescription("luals", line);
  const state: Annotations = {
    pending,
    types: [],
    continued: undefined,
    runsTo: undefined,
    addValue: undefined,
    isNodoc: false,
  };
  const fences = new Fences(lines);
  let tagIndent = 0;
  let hasTags = false;

  for (let index = 0; index < lines.length; index++) {
    const text = lines[index] as string;
    const match = parts[index]?.content[0] === "-" ? TAG.exec(text) : null;
    if (match) {
      hasTags = true;
      tagIndent = indentOf(text);
      index = readTag(state, comment, index, match, reading);
    } else if (text.trim() === "]]" && (state.runsTo || state.pending.isBrief)) {
      state.continued = undefined;
    } else if (!state.addValue || !readValue(state, text, line + index)) {
      const textLines = continues(state, text, tagIndent) ? state.continued : undefined;
      state.continued = textLines;
      const taker = (textLines ?? state.pending).lines;
      for (const end = fences.endOf(index); index < end; index++) taker.push(lines[index] as string);
      if (text !== "" || taker.length > 0) taker.push(lines[index] as string);
    }
  }
  const description = state.pending;
  description.line = state.types.length === 0 ? line : description.line;
  description.types = state.types;
  description.hasTags = hasTags;
  (state.types[0]?.description ?? description).comment = lines.join("\n").trim();
  return description;
}

/** Lines above a `@field` or a value describe that, so only an indent continues the one before. */
function continues({ continued, runsTo, types, pending }: Annotations, text: string, tagIndent: number): boolean {
  if (!continued) return false;
  if (runsTo) return runsTo === "next tag" || text !== "";
  // A lone `<` closes the code of Vim's help.
  if (text === "" || text === "<" || indentOf(text) > tagIndent) return true;
  return (types.length === 0 || describesCall(pending)) && CONTINUES.test(text);
}

const readUnknown: AnnotationReader = (state, text, line, tag) => {
  addRemark(state, "paragraph", text, line, tag).isUnknown = true;
};

/** Gives the index of the tag's last line. */
function readTag(
  state: Annotations,
  comment: DocComment,
  index: number,
  match: RegExpExecArray,
  reading: FileReading,
): number {
  const tag = match[1] as string;
  const text = match.input.slice(match[0].length);
  const line = comment.line + index;
  const read = LUALS_TAGS.get(tag) ?? readUnknown;
  state.continued = undefined;
  state.runsTo = undefined;
  state.addValue = undefined;
  if (read(state, text, line, tag) !== false) return index;

  const last = readOverLines(state, comment, index, text, read, tag);
  if (last !== undefined) return last;
  warn(reading, "broken-type", line, `a bracket in the type of this @${tag} is never closed; the line is kept as text`);
  state.pending.lines.push("", `${tag} ${text}`, "");
  return index;
}

/** A type may be longer than this only on one line, which keeps the tries below linear. */
const MOST_LINES = 200;

/** An open bracket runs on into the lines below, up to the next tag. */
function readOverLines(
  state: Annotations,
  { lines, line }: DocComment,
  start: number,
  first: string,
  read: AnnotationReader,
  tag: string,
): number | undefined {
  let text = first;
  for (let index = start + 1; index < Math.min(lines.length, start + MOST_LINES); index++) {
    const next = lines[index] as string;
    if (TAG.test(next)) break;
    text += ` ${next.trim()}`;
    if (/[)\]}>]/.test(next) && read(state, text, line + start, tag) !== false) return index;
  }
  return undefined;
}

function readValue(state: Annotations, text: string, line: number): boolean {
  const match = VALUE.exec(text);
  const split = match && splitTypedText(text.slice(match[0].length));
  if (!split?.type) return false;
  const value = newItem(split.type.replace(/^'(".*")'$|^"('.*')"$/, "$1$2"), undefined, "", line);
  // Under a parameter, pending lines are the function's own.
  value.lines = state.types.length > 0 && state.pending.params.length === 0 ? state.pending.lines.splice(0) : [];
  value.lines.push(withoutSeparator(split.rest) + (match?.[1] === ">" ? " (default)" : ""));
  state.addValue?.(value);
  state.continued = undefined;
  return true;
}
