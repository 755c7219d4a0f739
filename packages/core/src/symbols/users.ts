import type { IdentifiedEntry } from "../model/entry.js";
import type { SymbolTable } from "./table.js";
import { type TypeRole, TypeUses } from "./type-uses.js";

const HOLDERS = ["type", "table"];

/** In C, a function that takes `T **` is most often the one that makes a `T`. */
export type Relation = "returns" | "takes-address" | "takes" | "holds" | "has-type";

/** The entries that use one type, each once for each way in which it does. */
export interface Users {
  type: IdentifiedEntry;
  byRelation: Map<Relation, Set<IdentifiedEntry>>;
}

/** The users of each type that has any, by the type's id. */
export function findUsers(entries: readonly IdentifiedEntry[], symbols: SymbolTable): Map<string, Users> {
  const byType = new Map<string, Users>();
  const add = (type: IdentifiedEntry, relation: Relation, user: IdentifiedEntry): void => {
    if (user.id === type.id) return;
    let users = byType.get(type.id);
    if (!users) {
      users = { type, byRelation: new Map() };
      byType.set(type.id, users);
    }
    const known = users.byRelation.get(relation);
    if (known) known.add(user);
    else users.byRelation.set(relation, new Set([user]));
  };
  const uses = new TypeUses(symbols, (user: IdentifiedEntry, type: IdentifiedEntry, role: TypeRole, written) => {
    if (role !== "has-type") add(type, role === "takes" && written.endsWith("**") ? "takes-address" : role, user);
    // A pointer to a function does not hold the types that its signature names.
    else if (user.signatures) return;
    else if (user.kind === "member") add(type, "holds", holderOf(user, symbols));
    else add(type, role, user);
  });
  for (const entry of entries) if (!entry.hidden) uses.of(entry);
  return byType;
}

/** The member itself, if what holds it has no name. */
function holderOf(member: IdentifiedEntry, symbols: SymbolTable): IdentifiedEntry {
  const { parent, location } = member;
  return (parent && symbols.choose(symbols.named(parent), HOLDERS, location.file)) || member;
}
