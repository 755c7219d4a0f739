// Vim's help files have no escapes. So our own marks travel as noncharacters, and the last pass knows that every real
// star, bar or arrow is the author's.

export const STAR = "\uFDE0";
export const BAR = "\uFDE1";
export const TILDE = "\uFDE2";
/** A blank at which no line is broken. */
export const BLANK = "\uFDE3";
/** Opens and closes a code block. Each moves to the start of its line. */
export const OPEN_CODE = "\uFDE4";
export const CLOSE_CODE = "\uFDE5";

const CHARACTERS = new Map([
  [STAR, "*"],
  [BAR, "|"],
  [TILDE, "~"],
]);
const OUR_MARK = /[\uFDE0-\uFDE5]/g;

/** It looks like a blank, but Vim takes it for part of the word. */
const NO_BREAK_SPACE = "\u00A0";
const TAG_DEFINITION = /(?:^| )(?=\*[^\s*|]+\*(?:\s|$))/g;
/** At the end of a line, `>` opens a code block and `~` makes a heading. */
const ACTIVE_LINE_END = /(?:^| )(?=(?:>[a-z\d]*|~)$)/;
const MODELINE = / (?=(?:vi|[vV]im[<=>]?\d*|ex):)|^(?=(?:vi|[vV]im[<=>]?\d*):)/g;
/** Vim reads this many lines at either end of a file for settings. */
const MODELINE_LINES = 5;

/** Quotes each word that Vim would take for a tag or a link. */
export function quoteMarkedWords(phrase: string): string {
  if (!/[*|]/.test(phrase)) return phrase;
  const isMarked = (word: string): boolean => /\*[^*]+\*|\|[^|]+\|/.test(word) && !word.includes("`");
  return phrase.replace(/\S+/g, (word) => (isMarked(word) ? `\`${word}\`` : word));
}

/** The end of a code block looks like a blank line already, and a label stands right above what it names. */
const needsNoGap = (line = ""): boolean => line === "<" || line.endsWith(`: ${TILDE}`);

/** Gives the lines as Vim is to read them. */
export function finishLines(lines: readonly string[]): string[] {
  const finished: string[] = [];
  let isCode = false;
  for (const [index, written] of lines.entries()) {
    let line = written.replaceAll(BLANK, " ").replaceAll("\t", "    ").replace(TAG_DEFINITION, NO_BREAK_SPACE);
    if (index < MODELINE_LINES || index >= lines.length - MODELINE_LINES) line = line.replace(MODELINE, NO_BREAK_SPACE);
    if (line.endsWith(CLOSE_CODE)) {
      isCode = false;
      finished.push("<");
    } else if (line.includes(OPEN_CODE)) {
      isCode = true;
      const [before = "", language] = line.split(OPEN_CODE);
      if (before.trim() === "" && finished.at(-1) === "") finished.pop();
      finished.push(`${before.trim() && before}>${language}`);
    } else if (line !== "" || !needsNoGap(finished.at(-1))) {
      finished.push(isCode ? line : line.replace(ACTIVE_LINE_END, NO_BREAK_SPACE));
    }
  }
  return finished.map((line) => line.replace(OUR_MARK, (mark) => CHARACTERS.get(mark) ?? ""));
}
