import type { Extent } from "@docgenrc/c-syntax";
import type { Item } from "../attach/items.js";
import type { Placement } from "../attach/scopes.js";
import type { DocComment } from "../definition.js";
import type { Description } from "../description.js";
import { COMMAND } from "./marked.js";

/** A marked comment that stands above an item, and was given to it. */
export interface Lead {
  comment: DocComment;
  item: Item;
  description: Description;
  placement: Placement;
}

export interface Detached {
  /** They are free or opening text. In source order. */
  leads: Lead[];
  /** No marked comment touches them, so a plain one that does counts. */
  untouched: Set<Item>;
}

const BLANK_LINE = /\n[ \t]*\n/;

/** Takes from each item the marked comments that a blank line parts from the comment that touches it. */
export function detachLeads(leads: readonly Lead[], touching: ReadonlyMap<Item, Extent>, text: string): Detached {
  const detached: Detached = { leads: [], untouched: new Set() };
  const areApart = (upper: Extent, lower: Extent): boolean => BLANK_LINE.test(text.slice(upper.end, lower.start));
  let first = 0;
  for (let index = 0, last = leads[0]; last; last = leads[++index]) {
    const { item, comment } = last;
    if (leads[index + 1]?.item === item) continue;
    const from = first;
    first = index + 1;
    const plain = touching.get(item);
    if (!plain && from === index) continue;

    const isPlainAbove = plain !== undefined && plain.start < item.start && plain.start > comment.start;
    const isUntouched = areApart(comment, isPlainAbove ? plain : item);
    if (isUntouched) detached.untouched.add(item);
    if (isUntouched && !isPlainAbove) continue;

    const own = leads.slice(from, first);
    const lastApart = own.findLastIndex((lead, at) => areApart(lead.comment, own[at + 1]?.comment ?? lead.comment));
    const apart = isUntouched ? own : own.slice(0, lastApart + 1).filter((lead) => !mayBeBrief(lead, text));
    for (const lead of takeFrom(item, apart.filter(standsAlone))) detached.leads.push(lead);
  }
  return detached;
}

/** Doxygen's users may write a brief and its details as two marked comments. */
const mayBeBrief = ({ comment }: Lead, text: string): boolean =>
  text.startsWith("//", comment.start) || COMMAND.test(comment.text);

/** What has parameters or a result, hides or joins a group can only be about a declaration. */
const standsAlone = ({ description: { params, returns, hidden, groups } }: Lead): boolean =>
  params.length + returns.length + groups.length === 0 && hidden !== true;

/** Gives those that the item had: an `#include` or a topic may have cut others off already. */
function takeFrom(item: Item, leads: readonly Lead[]): Lead[] {
  const kept = new Set(item.descriptions);
  const taken = leads.filter(({ description }) => kept.delete(description));
  item.descriptions = [...kept];
  if (kept.size === 0) item.isIntroduced = false;
  return taken;
}
