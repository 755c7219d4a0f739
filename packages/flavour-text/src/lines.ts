/** However deep the nesting, text keeps this many columns. */
const MIN_WIDTH = 10;
const UNDERLINES = ["=", "-", "~"];

const NOT_LATIN = /[^ -~]/;

/** The columns that a terminal gives to the text. */
export function widthOf(text: string): number {
  if (!NOT_LATIN.test(text)) return text.length;
  let width = 0;
  const zero = /[\p{Mark}\p{Format}\uFDD0-\uFDDF]/u;
  const double = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303F]/u;
  for (const character of text) width += zero.test(character) ? 0 : double.test(character) ? 2 : 1;
  return width;
}

export function wordsOf(text: string): string[] {
  return text.split(/[ \t\n]+/).filter(Boolean);
}

/** Fills lines with whole words. A word that is too long stands alone, so that names and URLs can be copied. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let room = 0;
  for (const word of wordsOf(text)) {
    const needed = widthOf(word);
    if (needed < room) {
      lines[lines.length - 1] += ` ${word}`;
      room -= needed + 1;
    } else {
      lines.push(word);
      room = width - needed;
    }
  }
  return lines;
}

export function narrow(width: number, by: number): number {
  return Math.max(MIN_WIDTH, width - by);
}

/** Puts `first` before the first line, and `rest` before the others. */
export function prefix(lines: readonly string[], first: string, rest = " ".repeat(first.length)): string[] {
  return lines.map((line, index) => ((index === 0 ? first : rest) + line).trimEnd());
}

/** Joins groups of lines, with a blank line between those that are not empty. */
export function apart(groups: readonly string[][]): string[] {
  return groups.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
}

export function underline(heading: string, level: number, width: number): string[] {
  const lines = wrap(heading, width);
  const longest = lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
  return longest === 0 ? [] : [...lines, (UNDERLINES[level - 1] ?? ".").repeat(longest)];
}

export function indentCode(code: string): string[] {
  return prefix(code.trimEnd().split("\n"), "    ");
}

/** `start` is undefined for bullets. */
export function listMarker(start: number | undefined, index: number): string {
  return start === undefined ? "- " : `${start + index}. `;
}
