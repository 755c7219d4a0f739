import { codeIn } from "./blank.js";
import { matchEnd } from "./characters.js";
import { createConstant, type Declaration } from "./declaration.js";
import { type Extent, firstFrom } from "./extent.js";
import type { Scan } from "./scan.js";
import type { Token } from "./tokens.js";

// A token costs a hundred bytes, so the rows of a huge enum, table or list of macro calls are joined into one token.

/** Rows are joined once this many tokens have come without a `;`. No list that people write is that long. */
export const BULK_DATA_TOKENS = 100_000;

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,500}"`;
const INNERMOST = String.raw`[({](?:[^\n;(){}"'/#]|${STRING}){0,500}[)}]`;
const BRACKETS = String.raw`[({](?:[^\n;(){}"'/#]|${STRING}|${INNERMOST}){0,500}[)}]`;
/** All up to a comma, or a macro call that ends its line. */
const ROW = String.raw`(?:[^\n;,(){}"'/#]|${STRING}|${BRACKETS}){1,500},|\w+${BRACKETS}(?=[ \t]*[\n/])`;
const ROW_HERE = new RegExp(ROW, "y");

/** The end of the row that starts at `start`; -1 if the code there is no row. */
export const rowEnd = (text: string, start: number): number => matchEnd(ROW_HERE, text, start);

const NEXT_ROW = new RegExp(String.raw`\s*(${ROW})`, "gy");
const ENUM_VALUE = /^([A-Za-z_]\w*)\s*(?:=\s*(.*\S)\s*)?,$/d;

/** Adds the enum values that joined rows hold. */
export function addEnumRows(members: Declaration[], { start, end, conditions }: Token, scanned: Scan): void {
  const code = codeIn(scanned, start, end, (length) => " ".repeat(length));
  for (const { 0: spaced, 1: row = "", index } of `${code}\n`.matchAll(NEXT_ROW)) {
    const rowStart = start + index + spaced.length - row.length;
    const match = ENUM_VALUE.exec(row);
    const name = match?.[1];
    const [from, to] = match?.indices?.[2] ?? [0, name?.length ?? row.length];
    const value = from > 0 ? { start: rowStart + from, end: rowStart + to } : undefined;
    const extent = { start: rowStart, end: rowStart + to };
    members.push(createConstant(match ? "enumerator" : "unknown", name, extent, value, conditions));
  }
}

/** More macros than this in a file, or values in an enum, are generated data. Vendors' register maps have fewer. */
export const MAX_CONSTANTS = 200_000;

/** Whether a comment stands between the neighbours of the item at `index`. */
export function hasCommentBeside(
  items: readonly Extent[],
  index: number,
  comments: readonly Extent[],
  holder: Extent,
): boolean {
  const comment = comments[firstFrom(comments, items[index - 1]?.end ?? holder.start)];
  return comment !== undefined && comment.start < (items[index + 1]?.start ?? holder.end);
}

/** Drops the values without a comment from each enum of generated data. Gives their number. */
export function dropBulkValues(declarations: readonly Declaration[], { comments }: Scan): number {
  let dropped = 0;
  for (const declaration of declarations) {
    const { keyword, members = [], body } = declaration;
    if (keyword !== "enum" || !body || members.length <= MAX_CONSTANTS) continue;
    declaration.members = members.filter((_, index) => hasCommentBeside(members, index, comments, body));
    dropped += members.length - declaration.members.length;
  }
  return dropped;
}
