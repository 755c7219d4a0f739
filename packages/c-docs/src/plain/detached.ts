import type { Extent } from "@docgenrc/c-syntax";
import type { Description } from "@docgenrc/core/plugin";
import type { Item } from "../attach/items.js";
import type { Placement } from "../attach/scopes.js";
import type { DocComment } from "../definition.js";
import { COMMAND } from "./marked.js";

/** A marked comment that stands above an item, and was given to it. */
export interface LeadingComment {
  comment: DocComment;
  item: Item;
  description: Description;
  placement: Placement;
}

export interface Detached {
  /** They are free or opening text. In source order. */
  comments: LeadingComment[];
  /** No marked comment touches them, so a plain one that does counts. */
  untouched: Set<Item>;
}

const BLANK_LINE = /\n[ \t]*\n/;

/** Takes from each item the marked comments that a blank line parts from the comment that touches it. */
export function detachLeading(
  leading: readonly LeadingComment[],
  touching: ReadonlyMap<Item, Extent>,
  text: string,
): Detached {
  const detached: Detached = { comments: [], untouched: new Set() };
  const areApart = (upper: Extent, lower: Extent): boolean => BLANK_LINE.test(text.slice(upper.end, lower.start));
  let first = 0;
  for (let index = 0, last = leading[0]; last; last = leading[++index]) {
    const { item, comment } = last;
    if (leading[index + 1]?.item === item) continue;
    const from = first;
    first = index + 1;
    const plain = touching.get(item);
    if (!plain && from === index) continue;

    const isPlainAbove = plain !== undefined && plain.start < item.start && plain.start > comment.start;
    const isUntouched = areApart(comment, isPlainAbove ? plain : item);
    if (isUntouched) detached.untouched.add(item);
    if (isUntouched && !isPlainAbove) continue;

    const own = leading.slice(from, first);
    const lastApart = own.findLastIndex((one, at) => areApart(one.comment, own[at + 1]?.comment ?? one.comment));
    const apart = isUntouched ? own : own.slice(0, lastApart + 1).filter((one) => !mayBeBrief(one, text));
    for (const one of takeFrom(item, apart.filter(standsAlone))) detached.comments.push(one);
  }
  return detached;
}

/** Doxygen's users may write a brief and its details as two marked comments. */
const mayBeBrief = ({ comment }: LeadingComment, text: string): boolean =>
  text.startsWith("//", comment.start) || COMMAND.test(comment.text);

/** What has parameters or a result, hides or joins a group can only be about a declaration. */
const standsAlone = ({ description: { params, returns, hidden, groups } }: LeadingComment): boolean =>
  params.length + returns.length + groups.length === 0 && hidden !== true;

/** Gives those that the item had: an `#include` or a topic may have cut others off already. */
function takeFrom(item: Item, leading: readonly LeadingComment[]): LeadingComment[] {
  const kept = new Set(item.descriptions);
  const taken = leading.filter(({ description }) => kept.delete(description));
  item.descriptions = [...kept];
  if (kept.size === 0) item.isIntroduced = false;
  return taken;
}
