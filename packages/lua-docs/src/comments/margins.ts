const NOT_BLANK = /[^ \t]/;

/** How many blanks open the line; -1 if it has nothing else. */
export function indentOf(line: string): number {
  return line.search(NOT_BLANK);
}

/** The least indent of the lines from `from` on; infinite if all are empty. */
export function commonIndent(lines: readonly string[], from: number): number {
  let least = Number.POSITIVE_INFINITY;
  for (let index = from; index < lines.length && least > 0; index++) {
    const indent = indentOf(lines[index] as string);
    if (indent >= 0 && indent < least) least = indent;
  }
  return least;
}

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
    if (indent < 0) continue;
    if (line[indent] === "@" || line[0] === "|") ofTags = Math.min(ofTags, indent);
    else ofText = Math.min(ofText, indent);
  }
  const limit = Number.isFinite(ofTags) ? Math.max(1, ofTags) : widest;
  removeIndent(lines, from, Math.min(ofText, limit));
}
