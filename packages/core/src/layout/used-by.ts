import { sortBy } from "../collections.js";
import type { Block } from "../model/page.js";
import { code, type Prose } from "../model/prose.js";
import type { Relation, User } from "../symbols/users.js";
import { joinWith, label } from "./standard/definitions.js";

/** How to get a value comes before what to do with it. */
const LEADS: [Relation, Prose][] = [
  ["returns", ["Returned by "]],
  ["takes-address", ["Taken as ", code("**"), " by "]],
  ["takes", ["Taken by "]],
  ["holds", ["Held by "]],
  ["has-type", ["The type of "]],
];

/** What the names of a type's own functions lack: those of `struct ring_t` start with `ring`. */
const AROUND_FAMILY = /^\w+ |_t$/g;
const RELEASES = /free|destroy|dispose|release|unref|close/i;

/** The list that ends the section of a type, in any layout. */
export function usedByBlocks(users: User[]): Block[] {
  const family = (users[0]?.typeName ?? "").replace(AROUND_FAMILY, "");
  // Among hundreds, the type's own functions come first, and before others those that let go of it.
  const sortKey = ({ name }: User): string => `${name.startsWith(family) ? 0 : 1}${RELEASES.test(name) ? 0 : 1}${name}`;
  const items = LEADS.flatMap(([relation, lead]): Block[][] => {
    const some = users.filter((user) => user.relation === relation);
    const distinct = new Map(some.map((user) => [user.entryId, user])).values();
    const links = sortBy(distinct, sortKey).map(
      ({ entryId, name }): Prose => [{ type: "ref", entryId, content: [code(name)], optional: true }],
    );
    return links.length > 0 ? [[{ type: "prose", prose: lead.concat(joinWith(", ", links)) }]] : [];
  });
  return [label("Used by"), { type: "list", role: "navigation", items }];
}
