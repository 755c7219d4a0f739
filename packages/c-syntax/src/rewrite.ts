import { type Extent, firstFrom } from "./extent.js";

/** New text for a stretch of the old. */
export interface Edit extends Extent {
  text: string;
}

export interface Rewritten<Kind extends Edit> {
  text: string;
  /** Where the text of each edit now stands, in order. */
  placed: (Extent & { edit: Kind })[];
  /** The old offset for a new one. All the text of an edit comes from the start of what it replaced. */
  oldOffset(offset: number): number;
}

/** Applies edits, in any order. One that overlaps an earlier one is left out. */
export function rewrite<Kind extends Edit>(old: string, edits: readonly Kind[]): Rewritten<Kind> {
  const placed: Rewritten<Kind>["placed"] = [];
  const parts: string[] = [];
  let done = 0;
  let length = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < done) continue;
    parts.push(old.slice(done, edit.start), edit.text);
    const start = length + edit.start - done;
    length = start + edit.text.length;
    placed.push({ start, end: length, edit });
    done = edit.end;
  }
  parts.push(old.slice(done));

  const oldOffset = (offset: number): number => {
    const last = placed[firstFrom(placed, offset + 1) - 1];
    if (!last) return offset;
    return offset < last.end ? last.edit.start : last.edit.end + offset - last.end;
  };
  return { text: parts.join(""), placed, oldOffset };
}
