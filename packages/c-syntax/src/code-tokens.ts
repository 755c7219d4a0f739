/** One token of C. A number keeps its dots, and a string that is never closed ends with its line. */
export const CODE_TOKEN =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.|[^'\\\n]){1,16}'|\.\.\.|\.?\d[\w.]*|[\w$\u00a1-\uffff]+|->|<<|>>|&&|\|\||[<>=!]=|##|\S/g;

/** C code as words and marks, so that its layout does not count. */
export function tokensOf(code: string): string[] {
  return code.match(CODE_TOKEN) ?? [];
}

export const isName = (token: string): boolean => /^[A-Za-z_$\u00a1-\uffff]/.test(token);
