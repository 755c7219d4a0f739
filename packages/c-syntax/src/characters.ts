export const NEWLINE = 10;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const APOSTROPHE = 39;
export const STAR = 42;
export const SLASH = 47;
export const BACKSLASH = 92;

export const isSpace = (code: number): boolean => code === SPACE || (code >= 9 && code <= 13) || code === 0xa0;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Letters, digits, `_`, `$` and all that is not ASCII. */
export const isWordPart = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  code === 95 ||
  (code >= 48 && code <= 57) ||
  code === 36 ||
  code > 0xa0;

/** Where the match of a sticky or global pattern ends; -1 if there is none. */
export function matchEnd(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

const WORD = /[\w$\u00a1-\uffff]*/y;

export const wordEnd = (text: string, from: number): number => matchEnd(WORD, text, from);

export function wordStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && isWordPart(text.charCodeAt(start - 1))) start--;
  return start;
}
