export const NEWLINE = 10;
export const QUOTE = 34;
export const HASH = 35;
export const APOSTROPHE = 39;
export const STAR = 42;
export const SLASH = 47;
export const BACKSLASH = 92;

export const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13) || code === 0xa0;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Letters, digits, `_`, `$` and all that is not ASCII. */
export const isWordPart = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  code === 95 ||
  isDigit(code) ||
  code === 36 ||
  code > 0xa0;

export function wordEnd(text: string, from: number): number {
  let end = from;
  while (isWordPart(text.charCodeAt(end))) end++;
  return end;
}
