// Brings out declarations that have no comment.

import { groupBy, isHidden, isShown } from "@docgenrc/core/plugin";
import type { Visibility } from "../definition.js";
import { NONE } from "../file.js";
import { LooseSymbol } from "../symbols/loose-symbol.js";
import { type CSymbol, change, type Joined } from "../symbols/symbol.js";
import { groupsOf } from "./groups.js";

const isBare = ({ visibility, isDocumented, symbol }: Joined): boolean =>
  visibility === "known" && !isDocumented && symbol.declaredAs !== undefined;

/** Lists as many of the declarations without a comment as the dialect asks for. */
export function listUndocumented(all: readonly Joined[], { undocumented }: Visibility = {}): void {
  if (undocumented === "none") return;
  if (undocumented !== undefined) {
    const wanted = all.filter((joined) => isBare(joined) && (undocumented === "all" || groupsOf(joined).length > 0));
    // The join has not united a prototype and its definition, since neither has a comment.
    const names = new Set(all.filter(isShown).map(({ symbol }) => symbol.name));
    for (const joined of [...wanted.filter(({ symbol }) => !symbol.file.isImplementation), ...wanted]) {
      const { name } = joined.symbol;
      if (name === undefined || !names.has(name)) joined.visibility = "listed";
      names.add(name);
    }
  }
  showBareCode(all);
}

/** Where more than this share of the names has a double underscore, that is the library's style. */
const MAX_PRIVATE_SHARE = 0.5;

/** Leaves out names such as `ring__grow` that have no comment. */
export function dropPrivateSpellings(all: readonly Joined[]): void {
  const listed = all.filter(({ visibility, symbol }) => visibility === "listed" && symbol.declaredAs !== undefined);
  const spelled = listed.filter(({ symbol }) => symbol.name?.includes("__"));
  if (spelled.length > MAX_PRIVATE_SHARE * listed.length) return;
  for (const joined of spelled) joined.visibility = "unlisted";
}

/**
 * A subheading or a group over declarations that have no comments is their description. It shows their code, and has
 * their names as aliases.
 */
function showBareCode(all: readonly Joined[]): void {
  const bare = all.filter(
    (joined) => isBare(joined) && (joined.changes?.groups || joined.symbol.placement.subheading !== undefined),
  );
  if (bare.length === 0) return;
  const shown = all.filter(isShown);
  const coveredBy = findCovered(bare, shown);
  if (coveredBy.size === 0) return;

  const free = new Set([...coveredBy.values()].flat().flatMap(namesOf));
  for (const joined of shown) for (const name of namesOf(joined)) free.delete(name);
  for (const [heading, covered] of coveredBy) {
    // A name that two entries answer to would be ambiguous.
    const aliases = covered.flatMap(namesOf).filter((name) => free.delete(name));
    const declaration = covered.map(({ symbol }) => symbol.toEntry().declaration).join("\n");
    change(heading, { name: heading.symbol.name ?? nameOfSubheading(heading.symbol), aliases, declaration });
  }
}

const titleOf = (symbol: CSymbol): string | undefined => (symbol instanceof LooseSymbol ? symbol.title : undefined);
const runKey = ({ file }: CSymbol, title: string | undefined): string => `${file.path}\n${title}`;

/** The bare symbols under each subheading and group that has no other. */
function findCovered(bare: Joined[], shown: Joined[]): Map<Joined, Joined[]> {
  const inRuns = bare.filter(({ symbol }) => symbol.placement.subheading !== undefined);
  const runs = groupBy(inRuns, ({ symbol }) => runKey(symbol, symbol.placement.subheading));
  const fullGroups = new Set<string | undefined>();
  for (const joined of shown) {
    const { symbol } = joined;
    if (symbol.declaredAs === undefined && symbol.kind !== "group") continue;
    if (symbol.declaredAs && symbol.placement.subheading !== undefined)
      runs.delete(runKey(symbol, symbol.placement.subheading));
    for (const group of groupsOf(joined)) fullGroups.add(group);
  }

  const coveredBy = new Map<Joined, Joined[]>();
  for (const heading of shown.filter(({ symbol }) => symbol.kind === "subheading")) {
    const key = runKey(heading.symbol, titleOf(heading.symbol));
    const run = runs.get(key);
    if (run) coveredBy.set(heading, run);
    runs.delete(key);
  }
  const used = new Set([...coveredBy.values()].flat());
  // Undocumented functions, types and variables are left out even here.
  const values = bare.filter((joined) => !used.has(joined) && ["macro", "constant"].includes(joined.symbol.kind));
  const byGroup = groupBy(values, (joined): string | undefined => groupsOf(joined)[0]);
  for (const heading of shown) {
    const { kind, name } = heading.symbol;
    const members = kind === "group" && !fullGroups.has(name) && byGroup.get(name);
    if (members) coveredBy.set(heading, members);
  }
  return coveredBy;
}

/** The names by which other code refers to the symbol and to its enum values. */
function namesOf({ symbol, members }: Joined): string[] {
  const values = members.filter((member) => member.symbol.kind === "constant" && !isHidden(member));
  const names = [symbol.name, ...(symbol.aliases ?? NONE), ...values.map((value) => value.symbol.name)];
  return names.filter((name) => name !== undefined);
}

/** References find only an entry that has a name. The hyphen keeps this one apart from those of C. */
const nameOfSubheading = (symbol: CSymbol): string =>
  `${(titleOf(symbol) ?? "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}-code`;
