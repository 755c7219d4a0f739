import { type Context, type Entry, groupBy, Memo, type Report } from "@docgenrc/core/plugin";
import type { CDialectDefinition, Described } from "../definition.js";
import type { Description } from "../description.js";
import { writeDescription } from "../entries/finish.js";
import type { Part, Unit, UnknownWord } from "../unit.js";
import { warn } from "../warn.js";
import { withKnownGroups } from "./known-groups.js";
import { mergeFiles } from "./merge-files.js";
import { withPlainDefinitions } from "./plain-definitions.js";
import { withoutPrivate, withoutUnlisted } from "./public-units.js";
import { withUndocumented } from "./undocumented.js";

/** Changes nothing that it is given, and gives the entries of `parse` themselves wherever other files add nothing. */
export function combine<Options>(
  stubs: Entry<Unit>[],
  context: Context<Options>,
  definition: CDialectDefinition<Options>,
): Entry<never>[] {
  const parsed: Unit[] = [];
  const unknownWords: UnknownWord[][] = [];
  for (const { data } of stubs) {
    if (data) parsed.push(data);
    if (data?.unknownWords) unknownWords.push(data.unknownWords);
  }
  reportUnknownWords(unknownWords.flat(), context.report, definition.describeUnknown);
  return finishUnits(mergeFiles(withoutPrivate(parsed)), parsed, context, definition);
}

/** The entries, once the files are merged. */
export function finishUnits<Options>(
  merged: readonly Unit[],
  parsed: readonly Unit[],
  context: Context<Options>,
  definition: CDialectDefinition<Options>,
): Entry<never>[] {
  const grouped = withKnownGroups(withoutUnlisted(withPlainDefinitions(merged, parsed)), context.report);
  const { entries, described } = listParts(withUndocumented(grouped, definition.visibility?.(context.options)));

  const changed = definition.afterMerge?.(described, context);
  if (!changed?.size) return entries;
  const replacements = new Map<Entry, Entry<never>>();
  for (const part of described) {
    const description = changed.get(part);
    if (description) replacements.set(part.entry, describeAgain(part, description));
  }
  return entries.map((entry) => replacements.get(entry) ?? entry);
}

const isDescribed = (part: Part): part is Part & Described => part.description !== undefined;

/** What is both hidden and without a comment is of use to nobody, and is left out. */
function listParts(units: readonly Unit[]): { entries: Entry<never>[]; described: (Part & Described)[] } {
  const entries: Entry<never>[] = [];
  const described: (Part & Described)[] = [];
  const add = (part: Part): void => {
    entries.push(part.entry);
    if (isDescribed(part)) described.push(part);
  };
  for (const unit of units) {
    const { isDocumented, members } = unit;
    if (!isDocumented && unit.isHidden) continue;
    add(unit);
    if (members.length > 0) for (const member of members) if (isDocumented || !member.isHidden) add(member);
  }
  return { entries, described };
}

const describedAgain = new Memo<Part, Entry<never>>();

function describeAgain(part: Part, description: Description): Entry<never> {
  return describedAgain.of(part, [description], () => {
    const entry = { ...part.entry };
    writeDescription(entry, description, part.paramLists);
    return entry;
  });
}

function reportUnknownWords(
  uses: readonly UnknownWord[],
  report: Report,
  describe: CDialectDefinition<unknown>["describeUnknown"],
): void {
  if (!describe) return;
  for (const [word, ofWord] of groupBy(uses, (use) => use.word)) {
    const total = ofWord.reduce((sum, { count }) => sum + count, 0);
    const { code, message } = describe(word, total);
    if (ofWord[0]) warn(report, code, ofWord[0].location, message);
  }
}
