import { scanSource } from "@docgenrc/c-syntax";
import type { Source } from "@docgenrc/core/plugin";

/** The styles whose comments open with the name of their subject. */
type HeadStyle = "kernel-doc" | "gtk-doc";

const OPENER = String.raw`\/\*\*(?:[ \t]*\n[ \t]*\*)?[ \t]*`;
const GTK_HEAD = new RegExp(
  String.raw`${OPENER}(?:SECTION:[ \t]*[\w-]+:?|(\w+(?:::?[\w-]+)?) ?:(?:[ \t]*\([^\n]*\))?:?)[ \t]*\n`,
  "y",
);
const KERNEL_HEAD = new RegExp(
  String.raw`${OPENER}(?:(DOC:|(?:struct|union|enum|typedef|define|var)[ \t]+\w+[ \t]*-)|(?:(?:struct|union|enum|typedef|define|var)[ \t]+)?(\w+) ?(?:\([^()\n]*\))?[ \t]*(?:-+|:)[ \t]+\S)`,
  "y",
);
const NAMED_LINE = /\n[ \t]*\*[ \t]*@(?:[\w.]+) ?:/;
const INLINE_MEMBER = new RegExp(String.raw`${OPENER}@[\w.]+ ?:`, "y");
const DOXYGEN_COMMAND = /[@\\](?:param(?:\[|[ \t]+\w)|brief\b(?! ?:))/;
/** `Note:` and `TODO:` alone on a line open a sentence. */
const LABEL = /^(?:[A-Z][a-z]+|TODO|FIXME|NOTE|WARNING|XXX)$/;
/** No declaration's name stands further from its start. */
const MAX_NAME_DISTANCE = 300;

/** The style that the comment from `start` to `end` is clearly written in, if it is one of the two. */
function headStyleOf(text: string, start: number, end: number): HeadStyle | undefined {
  GTK_HEAD.lastIndex = KERNEL_HEAD.lastIndex = start;
  const gtk = GTK_HEAD.exec(text);
  const kernel = gtk && gtk[1] !== "DOC" ? null : KERNEL_HEAD.exec(text);
  if (!gtk && !kernel) return undefined;
  const written = text.slice(start, end);
  if (DOXYGEN_COMMAND.test(written)) return undefined;
  const name = (kernel ? kernel[2] : gtk?.[1]) ?? "";
  const mayBeProse = kernel ? kernel[1] === undefined : LABEL.test(name);
  if (mayBeProse && !NAMED_LINE.test(written) && !isDeclaredAt(name, text, end)) return undefined;
  return kernel ? "kernel-doc" : "gtk-doc";
}

/** Whether the word stands before the first `;` or comment from `at` on. */
export function isDeclaredAt(name: string, text: string, at: number, reach = MAX_NAME_DISTANCE): boolean {
  const [code = ""] = text.slice(at, at + reach).split(/;|\/\*/, 1);
  return code.split(/\W+/).includes(name);
}

/** Whether the comment is in either style, or opens with the `@name:` of a member, and so is no other dialect's. */
export function isNamedComment(text: string, start: number, end: number): boolean {
  INLINE_MEMBER.lastIndex = start;
  return INLINE_MEMBER.test(text) || headStyleOf(text, start, end) !== undefined;
}

/** The result of `detect` for a dialect of that style. */
export function countHeads(source: Source, style: HeadStyle): number {
  let count = 0;
  for (const { start, end } of scanSource(source).comments) if (headStyleOf(source.text, start, end) === style) count++;
  return count;
}
