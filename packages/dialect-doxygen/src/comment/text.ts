export function indentAt(text: string, lineStart: number): number {
  let end = lineStart;
  while (text.charCodeAt(end) === 32) end++;
  return end - lineStart;
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

export function commonIndent(lines: readonly string[]): number {
  let common = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line !== "") common = Math.min(common, indentAt(line, 0));
  return common;
}

/** Without the common indent, and without blank lines at either end. */
export function dedent(text: string): string {
  const lines = text
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());
  const indent = commonIndent(lines);
  const first = lines.findIndex((line) => line !== "");
  return lines
    .slice(Math.max(0, first))
    .map((line) => line.slice(indent))
    .join("\n");
}

/** The match of a sticky or global pattern from `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The first word, and the rest. */
export function splitWord(text: string): [string, string] {
  const trimmed = text.trim();
  const end = trimmed.search(/\s/);
  return end < 0 ? [trimmed, ""] : [trimmed.slice(0, end), trimmed.slice(end).trimStart()];
}

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " }));

export const decodeEntities = (html: string): string =>
  html.replace(/&(\w{2,4});/g, (entity, name) => ENTITIES.get(name) ?? entity);

/** The indentation of the line, if `at` is its first character. */
export function indentBefore(text: string, at: number): number | undefined {
  let start = at;
  while (text[start - 1] === " ") start--;
  return start === 0 || text[start - 1] === "\n" ? at - start : undefined;
}
