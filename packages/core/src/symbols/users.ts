import type { Cache } from "../cache.js";
import { flatten, groupBy } from "../collections.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { fullName } from "../model/kinds.js";
import type { ResolvedEntries } from "./resolve.js";
import { type TypeUse, typeUseFinder } from "./type-uses.js";

/** In C, a function that takes `T **` is most often the one that makes a `T`. */
export type Relation = "returns" | "takes-address" | "takes" | "holds" | "has-type";

/** One way in which an entry uses a type. It is listed as often as the entry does so. */
export interface User {
  typeId: string;
  typeName: string;
  relation: Relation;
  entryId: string;
  name: string;
}

/** The users of each type that has any, by the type's id. A live build searches only the files that changed. */
export function findUsers(
  { entries, symbols, names }: ResolvedEntries,
  byId: ReadonlyMap<string, IdentifiedEntry>,
  cache: Cache,
): Map<string, User[]> {
  const search = (ofFile: IdentifiedEntry[]): User[] => {
    const usesOf = typeUseFinder(symbols);
    const users: User[] = [];
    for (const entry of ofFile) {
      for (const use of entry.hidden ? [] : usesOf(entry)) {
        const relation = relationOf(use, entry);
        const user = (relation === "holds" && byId.get(entry.parentId ?? "")) || entry;
        const { id: typeId, name: typeName = "" } = use.type;
        if (relation && user.id !== typeId)
          users.push({ typeId, typeName, relation, entryId: user.id, name: fullName(user) });
      }
    }
    return users;
  };
  const byFile = Array.from(
    groupBy(entries, ({ location }) => location.file),
    ([file, ofFile]) =>
      names.reuse(
        cache,
        `users ${file}`,
        () => ofFile,
        () => search(ofFile),
      ),
  );
  return groupBy(flatten(byFile), ({ typeId }) => typeId);
}

function relationOf({ role, written }: TypeUse, user: IdentifiedEntry): Relation | undefined {
  if (role !== "has-type") return role === "takes" && written.endsWith("**") ? "takes-address" : role;
  // A pointer to a function does not hold the types that its signature names.
  if (user.signatures) return undefined;
  return user.kind === "member" ? "holds" : role;
}
