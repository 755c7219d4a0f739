import { type Entry, isSymbol } from "@docgenrc/core/plugin";
import { isC } from "../diff/surface.js";

/** How one version differs from the one before it, in the names that it offers. */
export interface NameChanges {
  added: string[];
  removed: string[];
  /** Those of the added names that may be older. */
  unsure: string[];
}

/** The keys by which an entry is recognised in another version, its own name first. */
export function keysOf(entry: Entry): string[] {
  const { kind, name, parent, module, aliases = [] } = entry;
  if (!name || !(isSymbol(entry) || kind === "member" || kind === "module")) return [];
  const isField =
    kind === "member" || (kind === "constant" && !isC(entry) && parent !== undefined && parent !== module);
  if (isField) return [`${parent}.${name}`];
  // In Lua, `T.f` and `T:f` are one key of one table.
  return [name, ...aliases].map((one) => (kind === "type" && isC(entry) ? `type ${one}` : one.replace(":", ".")));
}

/** The keys of all that a symbol table offers to callers. */
export function offeredNames(entries: readonly Entry[]): Set<string> {
  return new Set(entries.flatMap((entry) => (entry.hidden && !entry.undocumented ? [] : keysOf(entry))));
}

/** Knows, after each release that it is told, in which release each name came. */
export class Arrivals {
  /** The number of a release. One that is removed and comes back counts from its return. */
  private readonly releaseOf = new Map<string, number>();
  private readonly beforeRemoval = new Map<string, number | undefined>();
  private readonly versions: string[] = [];

  add(version: string, { added, removed, unsure }: NameChanges): void {
    for (const key of removed) {
      this.beforeRemoval.set(key, this.releaseOf.get(key));
      this.releaseOf.delete(key);
    }
    for (const key of added) this.releaseOf.set(key, this.versions.length);
    for (const key of unsure) this.releaseOf.set(key, this.beforeRemoval.get(key) ?? 0);
    this.versions.push(version);
  }

  changesTo(names: ReadonlySet<string>): Omit<NameChanges, "unsure"> {
    return {
      added: [...names].filter((key) => !this.releaseOf.has(key)),
      removed: [...this.releaseOf.keys()].filter((key) => !names.has(key)),
    };
  }

  /** Undefined for what the first release had, what no release has, and a field or value that came with its type. */
  readonly since = (entry: Entry): string | undefined => {
    const [own, ...others] = keysOf(entry).map((key) => this.releaseOf.get(key));
    // No code spells the name of a Lua class that no comment declares.
    if (!own || (entry.kind === "type" && !isC(entry) && entry.undocumented)) return undefined;
    // A type that gained a typedef is as old as its tag. A function's new name is new.
    const release = entry.kind === "type" ? Math.min(own, ...others.map((other) => other ?? own)) : own;
    const isPart = entry.kind === "member" || entry.kind === "constant";
    const holders = isPart && entry.parent !== entry.module ? [`type ${entry.parent}`, `${entry.parent}`] : [];
    return release === 0 || holders.some((key) => this.releaseOf.get(key) === release)
      ? undefined
      : this.versions[release];
  };
}
