import { indentOf } from "@docgenrc/core/prose";

/** Changes `lines`: each from `from` on loses up to `width` blanks. */
export function removeIndent(lines: string[], from: number, width: number): void {
  if (width === 0) return;
  for (let index = from; index < lines.length; index++) {
    const line = lines[index] as string;
    if (line !== "") lines[index] = line.slice(Math.min(width, indentOf(line)));
  }
}

/**
 * Changes `lines`, from `from` on. The margin is that of the text, as tags are often written closer to the dashes. But
 * text that all lies further in than the tags, or than `widest`, is indented on purpose.
 */
export function removeMargin(lines: string[], from: number, widest: number): void {
  let ofText = Number.POSITIVE_INFINITY;
  let ofTags = Number.POSITIVE_INFINITY;
  for (let index = from; index < lines.length; index++) {
    const line = lines[index] as string;
    const indent = indentOf(line);
    if (indent === line.length) continue;
    if (line[indent] === "@" || line[0] === "|") ofTags = Math.min(ofTags, indent);
    else ofText = Math.min(ofText, indent);
  }
  const limit = Number.isFinite(ofTags) ? Math.max(1, ofTags) : widest;
  removeIndent(lines, from, Math.min(ofText, limit));
}

const CODE_INDENT = 4;

/** Changes `lines`. A tab is the margin if every line from `from` on has one, and otherwise an indent. */
export function expandLeadingTabs(lines: string[], from: number): void {
  if (!lines.some((line, index) => index >= from && line !== "" && line[0] !== "\t")) return;
  for (const [index, line] of lines.entries()) {
    if (line[0] === "\t") lines[index] = line.replace(/^\t+/, (tabs) => " ".repeat(1 + CODE_INDENT * tabs.length));
  }
}

/** Changes `lines`. LDoc counts the margin among the four spaces that make a block of code after a blank line. */
export function keepExamplesIndented(lines: string[], withMargin: readonly string[]): void {
  let isInCode = false;
  let isInList = false;
  for (const [index, line] of lines.entries()) {
    if (line === "") continue;
    if (/^\s*(?:@\w|```)/.test(line) && !isInCode) return;
    const isDeep = indentOf(withMargin[index] as string) >= CODE_INDENT;
    const isItem = /^\s*(?:[-*+]|\d+\.) /.test(line);
    isInCode =
      isDeep && (isInCode || (lines[index - 1] === "" && !isInList && !isItem && indentOf(line) < CODE_INDENT));
    if (isInCode) lines[index] = withMargin[index] as string;
    else isInList = isItem || (isInList && indentOf(line) > 0);
  }
}
