import { fullName } from "../model/kinds.js";
import type { Block, Page } from "../model/page.js";
import { code, type Prose } from "../model/prose.js";
import { type Reuser, reusing } from "../reuser.js";
import type { Relation, Users } from "../symbols/users.js";
import { label } from "./standard/definitions.js";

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

interface Named {
  name: string;
  entryId: string;
  /** Among hundreds, the type's own functions come first, and before others those that let go of it. */
  rank: number;
}

type UsersByType = ReadonlyMap<string, Users>;

/** The page with a list of users in the section of each type. It works on any layout's pages. */
export function withUsedBy(page: Page, byType: UsersByType, reuser: Reuser | undefined): Page {
  return reusing(
    reuser,
    `used by ${page.path}`,
    () => addShown(page.blocks, byType, [page]),
    () => {
      const blocks = withLists(page.blocks, byType);
      return blocks === page.blocks ? page : { ...page, blocks };
    },
  );
}

/** Adds all that the lists in these blocks are made from. A user whose comment changed is the same user. */
function addShown(blocks: readonly Block[], byType: UsersByType, shown: unknown[]): unknown[] {
  for (const block of blocks) {
    if (block.type !== "section") continue;
    for (const [relation, users] of byType.get(block.entryId ?? "")?.byRelation ?? []) {
      shown.push(block, relation);
      for (const user of users) shown.push(user.id, fullName(user));
    }
    addShown(block.blocks, byType, shown);
  }
  return shown;
}

function withLists(blocks: Block[], byType: UsersByType): Block[] {
  let copies = blocks;
  for (let index = 0; index < blocks.length; index++) {
    const section = blocks[index] as Block;
    if (section.type !== "section") continue;
    const users = section.entryId === undefined ? undefined : byType.get(section.entryId);
    let inner = withLists(section.blocks, byType);
    if (users) {
      // The list belongs to the type's own text, above the sections of its methods.
      const end = inner.findIndex((block) => block.type === "section" && block.heading);
      inner = inner.toSpliced(end < 0 ? inner.length : end, 0, label("Used by"), listOf(users));
    }
    if (inner === section.blocks) continue;
    if (copies === blocks) copies = blocks.slice();
    copies[index] = { ...section, blocks: inner };
  }
  return copies;
}

function listOf({ type, byRelation }: Users): Block {
  const family = (type.name ?? "").replace(AROUND_FAMILY, "");
  const items: Block[][] = [];
  for (const [relation, lead] of LEADS) {
    const entries = byRelation.get(relation);
    if (!entries) continue;
    const named: Named[] = [];
    for (const entry of entries) {
      const name = fullName(entry);
      named.push({ name, entryId: entry.id, rank: (name.startsWith(family) ? 0 : 2) + (RELEASES.test(name) ? 0 : 1) });
    }
    const prose = lead.slice();
    for (const { name, entryId } of named.sort(byRankAndName)) {
      if (prose.length > lead.length) prose.push(", ");
      prose.push({ type: "ref", entryId, content: [code(name)], optional: true });
    }
    items.push([{ type: "prose", prose }]);
  }
  return { type: "list", role: "navigation", items };
}

const byRankAndName = (a: Named, b: Named): number =>
  a.rank - b.rank || (a.name < b.name ? -1 : Number(a.name > b.name));
