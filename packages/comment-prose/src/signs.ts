import { code, text as literal, type Prose, type RefPiece } from "@docgenrc/core/plugin";
import { refTo } from "./names.js";
import type { ProseReader } from "./reader.js";
import { matchAt } from "./text.js";

/** What a sign may stand for. A group or an anchor of that name is not meant. */
const SYMBOLS = ["type", "function", "macro", "constant", "variable", "member", "property", "signal"];

/** A link if the name is documented, and else `shown` as code, or the fallback. */
export function symbolRef(name: string, shown: string, fallback?: Prose, kinds = SYMBOLS): RefPiece {
  return refTo(name, kinds, shown === name ? undefined : [code(shown)], fallback);
}

/** The pattern for a sign and what follows it. A sign never follows a letter or a digit. */
export const signPattern = (rest: RegExp): RegExp =>
  new RegExp(String.raw`(?<![A-Za-z\d\u00C0-\u1FFF])${rest.source}`, "y");

const AT_NAME = signPattern(/@(\w+(?:(?:\.|->)[A-Za-z_]\w*)*(?:\(\))?|\.\.\.)/);

/** `@name`, `@a->b` and `@a.b` */
export function readAtName(reader: ProseReader, start: number): boolean {
  const name = matchAt(AT_NAME, reader.text, start)?.[1];
  if (name !== undefined) reader.put(start, start + 1 + name.length, code(name));
  return name !== undefined;
}

const PERCENT_NAME = signPattern(/%(?<!%%)(-?(\w+)((?<=_)\*|\(\))?)/);
const FORMAT = /^\d*(?:[a-z]{1,2}|ll[dux]|p[A-Z]\w*)$/;

/** `%NAME`, `%0`, `%-EINVAL` and `%FLAG_*`. A format such as `%s` or `%02x` stays as it is. */
export function readPercentName(reader: ProseReader, start: number): void {
  const match = matchAt(PERCENT_NAME, reader.text, start);
  if (!match) return;
  const shown = match[1] as string;
  const name = match[2] as string;
  if (FORMAT.test(name)) return;
  const isName = match[3] !== "*" && name.charCodeAt(0) > 57;
  reader.put(start, start + match[0].length, isName ? symbolRef(name, shown) : code(shown));
}

/** A backslash before one of `signs` makes it the bare character. */
export function readEscapedSign(reader: ProseReader, start: number, signs: string): boolean {
  const sign = reader.text[start + 1];
  if (sign === undefined || !signs.includes(sign)) return false;
  reader.put(start, start + 2, literal(sign));
  return true;
}
