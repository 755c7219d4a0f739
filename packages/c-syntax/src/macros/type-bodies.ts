// Preprocessor lines between the braces of a type.

import { oneLine } from "../blank.js";
import { type Declaration, MAX_DEPTH } from "../declaration.js";
import { type Extent, firstFrom } from "../extent.js";
import type { Preprocessed } from "../preprocessor.js";
import type { Edit } from "../rewrite.js";
import { type Scan, scan } from "../scan.js";
import type { Token } from "../tokens.js";
import type { FileMacros } from "./definitions.js";
import { commentAbove } from "./layout.js";
import type { MacroEnvironment } from "./table.js";

/** The lists that one file includes may be this long together. */
const MAX_INCLUDED_LENGTH = 2_000_000;
/** The keyword of an enum stands at most so many tokens before its braces. */
const MAX_HEAD_TOKENS = 6;
const MAX_LINE_LENGTH = 200;

function within<Kind extends { start: number }>(sorted: readonly Kind[], { start, end }: Extent): Kind[] {
  return sorted.slice(firstFrom(sorted, start), firstFrom(sorted, end));
}

/** The braces of each enum. */
export function enumBodies(tokens: readonly Token[], depth = 0, found: Extent[] = []): Extent[] {
  for (let at = 0, token = tokens[0]; token && depth <= MAX_DEPTH; token = tokens[++at]) {
    if (token.text !== "{") continue;
    const head = tokens.slice(Math.max(0, at - MAX_HEAD_TOKENS), at);
    if (head.findLast(({ text }) => /^(?:enum|struct|union|[;*{])$/.test(text))?.text === "enum") found.push(token);
    else enumBodies(token.inner, depth + 1, found);
  }
  return found;
}

/** Puts the text of a file in place of each `#include` in an enum. */
export function includedListEdits(scanned: Scan, enums: readonly Extent[], environment: MacroEnvironment): Edit[] {
  const edits: Edit[] = [];
  let room = MAX_INCLUDED_LENGTH;
  for (const { name, start, argumentStart, end } of enums.flatMap((body) => within(scanned.directives, body))) {
    if (name !== "include" || room < 0) continue;
    const text = environment.includedText(oneLine(scanned, argumentStart, end).slice(1, -1));
    room -= text?.length ?? 0;
    if (text !== undefined && room >= 0) edits.push({ start, end, text: withoutHead(text) });
  }
  return edits;
}

/** Leaves out the comments that are about the file: those at its top that a blank line follows. */
function withoutHead(text: string): string {
  let start = 0;
  let end = 0;
  const { comments } = scan(text);
  for (const comment of comments) {
    if (text.slice(end, comment.start).trim() !== "") break;
    end = comment.end;
    if (text.startsWith("\n\n", end)) start = end;
  }
  return comments.at(-1)?.unclosed ? "" : text.slice(start).trim();
}

/** Removes the `#define X` and `#undef X` around a list in a type's braces, now that the list is written out. */
export function helperLineEdits(
  scanned: Scan,
  { macros, undefs }: Preprocessed,
  own: FileMacros,
  bodies: readonly Extent[],
): Edit[] {
  const { directives } = scanned;
  return bodies.flatMap((body) => {
    const helpers = within(macros, body).filter((macro) => own.isTakenBack(macro));
    const names = new Set(helpers.map(({ name = "" }) => name));
    const takingBack = [...names].flatMap((name) => within(undefs.get(name) ?? [], body));
    return [...helpers, ...takingBack].map(({ start }) => ({
      start: commentAbove(scanned, start)?.start ?? start,
      end: directives[firstFrom(directives, start)]?.end ?? start,
      text: "",
    }));
  });
}

/** Removes each `#define A A` in an enum, which only lets `#ifdef` see the value. Its comment goes to the value. */
export function ownNameEdits({ text }: Scan, { macros }: Preprocessed, enums: readonly Extent[]): Edit[] {
  const namesItself = ({ name, value, params }: Declaration): boolean =>
    !params && value !== undefined && text.slice(value.start, value.end) === name;
  return enums
    .flatMap((body) => within(macros, body).filter(namesItself))
    .map(({ name = "", start, end }) => {
      const lineStart = text.lastIndexOf("\n", start);
      const above =
        text
          .slice(Math.max(0, lineStart - MAX_LINE_LENGTH), lineStart)
          .split("\n")
          .at(-1) ?? "";
      const followsValue = above.match(/\w+/)?.[0] === name;
      // The line goes with one of its line breaks, so that a comment still touches the value.
      if (followsValue) return { start: lineStart, end, text: "" };
      return { start, end: text[end] === "\n" ? end + 1 : end, text: "" };
    });
}
