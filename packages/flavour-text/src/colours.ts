import { indentCode, underline } from "./lines.js";
import { PLAIN_STYLE, type TextStyle } from "./style.js";

// The writer removes every control character, so colours travel as noncharacters, which have no width.
const BOLD = "\uFDD0";
const CYAN = "\uFDD1";
const END_BOLD = "\uFDD2";
const END_COLOUR = "\uFDD3";
const ESCAPES = new Map([
  [BOLD, "\x1B[1m"],
  [CYAN, "\x1B[36m"],
  [END_BOLD, "\x1B[22m"],
  [END_COLOUR, "\x1B[39m"],
]);

const bold = (text: string): string => text && BOLD + text + END_BOLD;
const cyan = (text: string): string => text && CYAN + text + END_COLOUR;

export const COLOUR_STYLE: TextStyle = {
  ...PLAIN_STYLE,
  code: cyan,
  strong: bold,
  heading: (text, level, width) => underline(text, level, width).map(bold),
  codeBlock: ({ text }) => indentCode(text).map(cyan),
};

/** Turns the marks of `COLOUR_STYLE` into a terminal's escapes. */
export function withEscapes(page: string): string {
  return page.replace(/[\uFDD0-\uFDD3]/g, (mark) => ESCAPES.get(mark) ?? "");
}
