const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'|[\w$.]+|<<|>>|&&|\|\||[<>=!]=|##|\S/g;

/** C code as words and marks, so that its layout does not count. */
export function tokensOf(code: string): string[] {
  return code.match(TOKEN) ?? [];
}
