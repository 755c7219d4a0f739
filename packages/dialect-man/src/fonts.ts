import type { Font, Span } from "./escapes.js";
import type { ManPage } from "./page.js";
import { argumentsOf } from "./roff.js";

const FONTS = new Map<string, Font>([
  ["B", "bold"],
  ["I", "italic"],
  ["R", "roman"],
]);

/** What `.B`, `.IR` and their kin print. Two fonts take turns, with no space between. Undefined for another macro. */
export function alternatingSpans({ escapes }: ManPage, macro: string, text: string): Span[] | undefined {
  const letters = macro.replace(/^SM$/, "R").replace(/^SB$/, "B");
  if (!/^[BIR]{1,2}$/.test(letters)) return undefined;
  const words = letters.length === 1 ? [argumentsOf(text).join(" ")] : argumentsOf(text);
  return words.flatMap((word, index) => escapes.spans(word, FONTS.get(letters.charAt(index % letters.length))));
}
