export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function indentAt(text: string, lineStart: number): number {
  let end = lineStart;
  while (text.charCodeAt(end) === 32) end++;
  return end - lineStart;
}

export function commonIndent(lines: readonly string[]): number {
  let common = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line !== "") common = Math.min(common, indentAt(line, 0));
  return common;
}
