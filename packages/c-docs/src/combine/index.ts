import { type Context, groupBy, type Location, type Report } from "@docgenrc/core/plugin";
import type { CDialectDefinition, Described } from "../definition.js";
import type { DraftEntry } from "../model.js";
import { warn } from "../warn.js";
import { createLinker } from "./autolink.js";
import { withBareCode } from "./bare-code.js";
import { finishEntry } from "./finish.js";
import { isPrivate, mergeFiles } from "./merge-files.js";
import { UndocumentedTargets } from "./undocumented-targets.js";
import { isDocumented, toUnits, type Unit } from "./units.js";

export function combine<Options>(
  drafts: DraftEntry[],
  context: Context<Options>,
  definition: CDialectDefinition<Options>,
): DraftEntry[] {
  const { report } = context;
  reportUnknownCommands(drafts, report, definition);
  const units = mergeFiles(toUnits(drafts));
  const documented = units.filter(isDocumented);
  const bare = units.filter((unit) => !isDocumented(unit) && !unit.entry.hidden && !isPrivate(unit.entry));
  const entries = withBareCode(documented.flatMap(createPlacer(documented, report)), bare);

  const described = new Map<DraftEntry, Described>();
  for (const entry of entries)
    if (entry.data?.description) described.set(entry, { entry, description: entry.data.description });
  const changed = definition.afterMerge?.([...described.values()], context);
  const describe = (entry: DraftEntry): Described["description"] | undefined => {
    const own = described.get(entry);
    return own && (changed?.get(own) ?? own.description);
  };
  const undocumented = new UndocumentedTargets(bare);
  const link = createLinker(
    entries.filter(({ hidden }) => !hidden),
    undocumented,
  );
  const finished = entries.map((entry) => finishEntry(entry, describe(entry), link));
  undocumented.warn(report);
  return finished;
}

function reportUnknownCommands<Options>(
  drafts: DraftEntry[],
  report: Report,
  definition: CDialectDefinition<Options>,
): void {
  const commands = drafts
    .filter(({ data }) => data?.unknownCommands)
    .flatMap(({ data }) => data?.unknownCommands ?? []);
  for (const [name, uses] of groupBy(commands, (command) => command.name)) {
    const count = uses.reduce((sum, use) => sum + use.count, 0);
    const warning = definition.describeUnknown?.(name, count);
    if (uses[0] && warning) warn({ report }, warning.code, uses[0].location, warning.message);
  }
}

/** Gives a function that settles whether a unit is hidden, and which groups it is in. */
function createPlacer(units: Unit[], report: Report): (unit: Unit) => DraftEntry[] {
  const known = new Set(units.filter(({ entry }) => entry.kind === "group").map(({ entry }) => entry.name));
  const reported = new Set<string>();
  const exists = ({ name, location }: { name: string; location: Location }): boolean => {
    if (known.has(name)) return true;
    if (!reported.has(name))
      warn({ report }, "unknown-group", location, `no @defgroup defines "${name}"; each @ingroup ${name} is ignored`);
    reported.add(name);
    return false;
  };

  return ({ entry, members }) => {
    const hidden = isHidden(entry) || isPrivate(entry);
    const named = entry.data?.description?.groups.filter(exists).map(({ name }) => name) ?? [];
    let placed = hidden ? { ...entry, hidden } : entry;
    if (named.length > 0)
      placed = entry.kind === "group" ? { ...placed, parent: named[0] } : { ...placed, groups: named };

    const rest = members.map((member) => {
      const shown = hidden || isHidden(member) ? { ...member, hidden: true } : member;
      // The values of an unnamed enum stand on their own.
      return entry.name === undefined ? { ...shown, groups: placed.groups, subheading: entry.subheading } : shown;
    });
    return [placed, ...rest];
  };
}

const isHidden = ({ hidden, data }: DraftEntry): boolean => Boolean(hidden || data?.description?.hidden);
