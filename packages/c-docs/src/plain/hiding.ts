// `@internal` and `@cond` hide in ordinary comments too.

import { type Comment, type Extent, firstFrom } from "@docgenrc/c-syntax";
import type { Item } from "../attach/items.js";
import { outside } from "../extents.js";

const MARK = /[@\\](?:internal|private|cond|endcond)\b/;
/** `@cond` opens its line, and has only a condition behind it: elsewhere it may be the name of a parameter. */
const CONDITION = /[@\\](end)cond\b|(?<=^[ \t/*!<]{0,80})[@\\]cond(?=[ \t]*(?:\w+|[!(][\w !&|()]*)?[ \t]*(?:\*\/|$))/gm;
/** With nothing before it but commands, it hides the declaration. Further down, it hides only the rest of the text. */
const HIDES_ALL =
  /^[\s/*!<]*(?:[@\\]brief\s+)?[@\\]internal\b(?![\s\S]*[@\\]endinternal)|(?:^|\n)[ \t/*!<]*[@\\]private[ \t*/]*(?:\n|$)/;

/** Hides the items that the comments hide, and gives the comments that are left to read. */
export function applyHiding(text: string, comments: readonly Comment[], items: readonly Item[]): readonly Comment[] {
  if (!MARK.test(text)) return comments;
  const stretches: Extent[] = [];
  let depth = 0;
  for (const comment of comments) {
    const written = text.slice(comment.start, comment.end);
    if (!MARK.test(written)) continue;
    for (const [, closes] of written.matchAll(CONDITION)) {
      const last = stretches.at(-1);
      if (!closes && depth++ === 0) stretches.push({ start: comment.start, end: text.length });
      else if (closes && last && depth > 0 && --depth === 0) last.end = comment.end;
    }
    const item =
      depth === 0 && HIDES_ALL.test(written) && !/[@\\]file\b/.test(written) ? itemOf(comment, items, text) : undefined;
    if (item) hide(item);
  }
  const shown = new Set(outside(items, stretches));
  if (stretches.length > 0) for (const item of items) if (!shown.has(item)) hide(item);
  return outside(comments, stretches);
}

export function hide(item: Item): void {
  item.placement = { ...item.placement, isHidden: true };
}

/** The declaration on whose line the comment stands, or else the next. */
function itemOf({ start }: Extent, items: readonly Item[], text: string): Item | undefined {
  const next = firstFrom(items, start);
  const last = items[next - 1];
  const before = last && !last.declaration ? last.holder : last;
  return before && before.end <= start && !text.slice(before.end, start).includes("\n") ? before : items[next];
}
