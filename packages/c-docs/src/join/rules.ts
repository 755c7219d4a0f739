// What core's join needs to know about C.

import {
  type Context,
  type Entry,
  isHidden,
  type Location,
  type Report,
  type SymbolRules,
  unknownParams,
} from "@docgenrc/core/plugin";
import type { CDialectDefinition, Described } from "../definition.js";
import { NONE, paramNamesOf } from "../file.js";
import { hideRenames, hideRenameTargets } from "../macros/not-api.js";
import { type CSymbol, change, type Joined } from "../symbols/symbol.js";
import { warn } from "../warn.js";
import { useDefinitionComments } from "./definition-comments.js";
import { type Repeats, unite } from "./duplicates.js";
import { placeInGroups, takeTitle } from "./groups.js";
import { dropPrivateSpellings, listUndocumented } from "./undocumented.js";

/** How a dialect whose comments name their subjects takes part in the join. */
export interface NamedJoin extends Repeats {
  /** Runs once each symbol is in its groups. */
  settle(all: readonly Joined[], report: Report): void;
}

export function createRules<Options>(
  definition: CDialectDefinition<Options>,
  named: NamedJoin | undefined,
): SymbolRules<CSymbol, Options> {
  const repeats = named ?? { namesSubjects: false, addsText: false };
  return {
    unite: (duplicates) => unite(duplicates, repeats),
    addsText: ({ declaredAs }) => repeats.addsText || declaredAs === undefined,
    settle(all, context) {
      hideRenames(all);
      hideRenameTargets(all);
      placeInGroups(all, context.report);
      named?.settle(all, context.report);
      useDefinitionComments(all);
      listUndocumented(all, definition.visibility?.(context.options));
      dropPrivateSpellings(all);
      for (const joined of all) {
        if (joined.others.length === 0) continue;
        takeTitle(joined);
        showOpaqueTypedef(joined);
      }
      if (definition.afterMerge) runAfterMerge(all, definition.afterMerge, context);
    },
    check: checkParams,
  };
}

/** A struct shows the typedef that another header gives it. */
function showOpaqueTypedef(joined: Joined): void {
  const isTypedef = ({ declarations }: CSymbol): boolean => declarations.some(({ kind }) => kind === "typedef");
  const typedef = joined.others.find((other) => other.visibility !== "private" && isTypedef(other));
  if (!typedef || isTypedef(joined.symbol)) return;
  change(joined, { declaration: `${typedef.toEntry().declaration}\n${joined.symbol.toEntry().declaration}` });
}

function runAfterMerge<Options>(
  all: readonly Joined[],
  afterMerge: NonNullable<CDialectDefinition<Options>["afterMerge"]>,
  context: Context<Options>,
): void {
  const records = new Map<Described, Joined>();
  const add = (joined: Joined, holder: Joined): void => {
    const { symbol, description } = joined;
    if (!description) return;
    const { kind, name, aliases, parent, location, placement } = symbol;
    const hidden = isHidden(joined) || isHidden(holder);
    const entry = { kind, name, aliases, parent, location, hidden };
    // A `static` item is left out by a rule, and not because its author hid it.
    const isSecret = hidden && (!holder.symbol.isLocal || placement.isHidden || holder.description?.hidden);
    records.set({ entry, description: isSecret ? { ...description, hidden: true } : description }, joined);
  };
  for (const joined of all) {
    if (!joined.isDocumented || joined.visibility === "private") continue;
    add(joined, joined);
    for (const member of joined.members) add(member, joined);
  }
  for (const [described, description] of afterMerge([...records.keys()], context)) {
    const joined = records.get(described);
    if (joined) joined.description = description;
  }
}

const placeOf = ({ file, line }: Location): string => `${file}:${line}`;

/** A parameter may have its name in any declaration, and a macro that takes only `...` may be given any. */
function checkParams(entry: Entry, { symbol, others, named }: Joined, report: Report): void {
  const unknown = entry.params ? unknownParams(entry) : NONE;
  if (unknown.length === 0 || entry.declaredParams?.join() === "...") return;
  const symbols = [symbol, ...others];
  const declared = new Set(
    symbols.flatMap(({ declarations }) => declarations.flatMap((one) => paramNamesOf(one) ?? [])),
  );
  // What was copied from another entry, or comes from a written page, is reported there.
  const comments = [
    ...symbols.map(({ description }) => description),
    ...named.filter(({ rank }) => rank !== "written"),
  ];
  const lines = new Set(
    comments.flatMap(
      (description) => description?.params.map((param) => placeOf(param.location ?? entry.location)) ?? [],
    ),
  );
  for (const { name, location } of unknown) {
    if (declared.has(name) || !lines.has(placeOf(location))) continue;
    const message = `${entry.name ?? "this"} has no parameter "${name}"; its text is listed after the others`;
    warn(report, "unknown-param", location, message);
  }
}
