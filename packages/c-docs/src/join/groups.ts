// Puts symbols into the groups that their comments and scopes name.

import { type Entry, type GroupName, groupBy, type Report } from "@docgenrc/core/plugin";
import type { Placement } from "../attach/scopes.js";
import { NONE } from "../file.js";
import { LooseSymbol } from "../symbols/loose-symbol.js";
import { change, type Joined } from "../symbols/symbol.js";
import { warn } from "../warn.js";

const isGroup = ({ symbol }: Joined): boolean => symbol.kind === "group";

/** The groups that hold a symbol, once `placeInGroups` has run. */
export function groupsOf(joined: Joined): readonly string[] {
  const { parent, groups } = joined.changes ?? {};
  return groups ?? (parent === undefined ? NONE : [parent]);
}

export function placeInGroups(all: readonly Joined[], report: Report): void {
  const known = new Set(all.filter(isGroup).map(({ symbol }) => symbol.name));
  const reported = new Set<string>();
  const isKnown = ({ name, location }: GroupName, joined: Joined): boolean => {
    if (known.has(name)) return true;
    if (reported.has(name) || joined.visibility === "private") return false;
    reported.add(name);
    warn(report, "unknown-group", location, `no comment defines the group "${name}"; what names it stays where it is`);
    return false;
  };

  // Thousands of macros may stand in one group, and share one list.
  const shared = new Map<string, Partial<Entry>>();
  for (const joined of all) {
    const { symbol, others, description } = joined;
    if (others.length === 0 && !description?.groups.length && isInNoGroup(symbol.placement)) continue;
    const placements = [symbol, ...others.filter((other) => other.description)].map(({ placement }) => placement);
    // Groups named by `@ingroup` override the enclosing `@{ … @}` group.
    const named = description?.groups.length ? description.groups : placements.find(namesGroups)?.namedGroups;
    const names = (named ?? NONE).filter((group) => isKnown(group, joined)).map(({ name }) => name);
    const scope = placements.find(({ group }) => group !== undefined && !(isGroup(joined) && group === symbol.name));
    if (names.length === 0 && scope?.group !== undefined) names.push(scope.group);
    if (names.length === 0) continue;
    if (isGroup(joined)) change(joined, { parent: names[0] });
    else {
      const key = names.join("\n");
      if (!shared.has(key)) shared.set(key, { groups: names });
      setGroups(joined, shared.get(key) ?? {});
    }
  }
  dropPrivateGroups(all);
}

const namesGroups = ({ namedGroups }: Placement): boolean => namedGroups.length > 0;
const isInNoGroup = (placement: Placement): boolean => placement.group === undefined && !namesGroups(placement);

/** The values of an unnamed enum stand on their own, in its groups. */
export function setGroups(joined: Joined, changes: Pick<Entry, "groups">): void {
  for (const one of joined.symbol.name === undefined ? [joined, ...joined.members] : [joined]) {
    if (one.changes) change(one, changes);
    else one.changes = changes;
  }
}

const isPrivateGroup = ({ symbol, others }: Joined): boolean => [symbol, ...others].every(({ file }) => file.isPrivate);

/** Leaves out the groups of private files that hold private declarations, and nothing public. */
function dropPrivateGroups(all: readonly Joined[]): void {
  const groups = all.filter(isGroup);
  if (!groups.some(isPrivateGroup)) return;
  const emptied = new Set<string | undefined>();
  const needed = groups.filter((group) => !isPrivateGroup(group)).map(({ symbol }) => symbol.name);
  for (const joined of all) {
    if (joined.symbol.declaredAs === undefined) continue;
    if (joined.visibility === "private") for (const name of groupsOf(joined)) emptied.add(name);
    else needed.push(...groupsOf(joined));
  }
  const byName = groupBy(groups, ({ symbol }) => symbol.name);
  for (const name of needed) {
    emptied.delete(name);
    for (const group of byName.get(name) ?? NONE) needed.push(...groupsOf(group));
    byName.delete(name);
  }
  for (const group of groups) if (emptied.has(group.symbol.name)) group.visibility = "private";
}

/** A group or a page has the first title that one of its comments gives. */
export function takeTitle(joined: Joined): void {
  const { symbol, others } = joined;
  if (!(symbol instanceof LooseSymbol) || symbol.title) return;
  const titled = others.find((other) => other instanceof LooseSymbol && other.title && other.visibility !== "hidden");
  if (titled instanceof LooseSymbol) change(joined, { title: titled.title });
}
