import { type Declaration, readDeclaration } from "@docgenrc/c-syntax";
import type { Entry } from "@docgenrc/core/plugin";
import { diffArrays } from "diff";
import { type Item, isOffered } from "./surface.js";

export interface Moves {
  /** The fields, of the new version, that changed their order or moved for no reason that can be seen. */
  reordered: Set<Item>;
  /** For a field that was inserted, removed or reordered: those that moved only because of it. */
  displaced: Map<Item, Item[]>;
}

/** Finds the fields of a struct that stand in another place. `kept` leads from each old field to its new one. */
export function findMoves(was: Item, is: Item, kept: ReadonlyMap<Item, Item>): Moves {
  const moves: Moves = { reordered: new Set(), displaced: new Map() };
  if (was.entry.declaration === is.entry.declaration) return moves;
  const [oldPlaces, newPlaces] = [fieldPlaces(was.entry), fieldPlaces(is.entry)];
  const moved = new Set<Item>();
  for (const [before, after] of kept) {
    const [from, to] = [oldPlaces.get(before.entry.name ?? ""), newPlaces.get(after.entry.name ?? "")];
    if (from !== undefined && to !== undefined && from !== to) moved.add(after);
  }
  if (moved.size === 0) return moves;
  const survivors = new Set(kept.values());
  const order = was.members.map((field) => kept.get(field) ?? field);
  // The latest run of fields that came, went or changed their order shares the blame for what moves after it.
  let causes: Item[] = [];
  for (const { value, added, removed } of diffArrays(order, is.members)) {
    const movedHere = value.filter((field) => moved.has(field));
    if (added || removed || causes.length === 0) for (const field of movedHere) moves.reordered.add(field);
    else if (movedHere.length > 0) {
      // A reordered field is a cause twice: where it left, and where it came.
      for (const cause of causes)
        moves.displaced.set(cause, moves.displaced.get(cause)?.concat(movedHere) ?? movedHere);
    }
    if (!added && !removed) causes = [];
    else causes.push(...value.filter((field) => moved.has(field) || (!survivors.has(field) && isOffered(field.entry))));
  }
  return moves;
}

/** Where each field stands in a struct, as a path of indexes. All members of a union stand at its start. */
function fieldPlaces({ declaration = "" }: Entry): Map<string, string> {
  const places = new Map<string, string>();
  const visit = ({ keyword, members = [] }: Declaration, prefix: string, place: string): void => {
    const indexes = indexesOf(members);
    members.forEach((member, number) => {
      const index = indexes[number];
      const own = keyword === "union" || index === 0 ? place : `${place}.${index}`;
      if (member.name !== undefined) places.set(prefix + member.name, own);
      visit(member, member.name === undefined ? prefix : `${prefix}${member.name}.`, own);
    });
  };
  // An opaque typedef may stand before the body.
  const type = readDeclaration(declaration.replace(/^typedef [^{;]*;\s*/, ""));
  if (type) visit(type, "", "");
  return places;
}

/** Counts the fields, but those of an `#else` from where those of its `#if` began. */
function indexesOf(members: Declaration[]): number[] {
  let [next, branchStart, reached] = [0, 0, 0];
  let previous = "";
  const unsigned = (condition: string): string => condition.replace(/[!() ]/g, "");
  return members.map(({ conditions }) => {
    const condition = conditions.at(-1) ?? "";
    if (condition !== previous) {
      if (unsigned(condition) !== unsigned(previous)) branchStart = reached;
      next = branchStart;
    }
    previous = condition;
    reached = Math.max(reached, next + 1);
    return next++;
  });
}
