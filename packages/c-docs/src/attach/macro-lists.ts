import type { Extent } from "@docgenrc/c-syntax";
import type { Description } from "@docgenrc/core/plugin";
import { code } from "@docgenrc/core/plugin";
import { lineBefore } from "../comments/columns.js";
import type { Item } from "./items.js";

/** The first argument of a call, or a field or a value, that fills its line. */
const LIST_ITEM = /^[ \t]*(?:\w+ ?\( *(\w+)[^/]*|(\w[^/]*?) ?[;,][ \t]*)$/;

/** The comments beside the items of a list macro all go to the macro, so each says which item it is about. */
export function nameListItem(description: Description, comment: Extent, macro: Item, text: string): void {
  const value = macro.declaration?.value;
  const [first] = description.body;
  if (!value || first?.type !== "prose") return;
  const line = lineBefore(text, comment.start);
  const match = LIST_ITEM.exec(line);
  if (!match || comment.start - line.length >= value.end) return;
  // Behind the last item, it is the macro's own comment unless the others have one too.
  if (comment.start >= value.end && !text.slice(value.start, value.end).includes("/*")) return;
  description.body[0] = { ...first, prose: [code(match[1] ?? match[2] ?? ""), ": ", ...first.prose] };
  description.summary = undefined;
}
