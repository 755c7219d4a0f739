import { type Context, groupBy, type Location, type Report } from "@docgenrc/core";
import { warn } from "../comment/reading.js";
import type { DoxygenOptions, DraftEntry } from "../model.js";
import { createLinker } from "./autolink.js";
import { withBareCode } from "./bare-code.js";
import { createCopier } from "./copy.js";
import { finishEntry } from "./finish.js";
import { isPrivate, mergeFiles } from "./merge-files.js";
import { UndocumentedTargets } from "./undocumented-targets.js";
import { isDocumented, toUnits, type Unit } from "./units.js";

export function combine(drafts: DraftEntry[], { report }: Context<DoxygenOptions>): DraftEntry[] {
  reportUnknownCommands(drafts, report);
  const units = mergeFiles(toUnits(drafts));
  const documented = units.filter(isDocumented);
  const bare = units.filter((unit) => !isDocumented(unit) && !unit.entry.hidden && !isPrivate(unit.entry));
  const entries = withBareCode(documented.flatMap(createPlacer(documented, report)), bare);

  const describe = createCopier(entries, report);
  const undocumented = new UndocumentedTargets(bare);
  const link = createLinker(
    entries.filter(({ hidden }) => !hidden),
    undocumented,
  );
  const finished = entries.map((entry) => finishEntry(entry, describe(entry), link));
  undocumented.warn(report);
  return finished;
}

function reportUnknownCommands(drafts: DraftEntry[], report: Report): void {
  const commands = drafts
    .filter(({ data }) => data?.unknownCommands)
    .flatMap(({ data }) => data?.unknownCommands ?? []);
  for (const [name, uses] of groupBy(commands, (command) => command.name)) {
    const count = uses.reduce((sum, use) => sum + use.count, 0);
    const message = `@${name} is not a known command (${count} ${count === 1 ? "use" : "uses"}); its text is kept, and the option "aliases" can define it`;
    if (uses[0]) warn({ report }, "unknown-command", uses[0].location, message);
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
