import type { Context, Entry, Report } from "@docgenrc/core/plugin";
import type { CDialectDefinition, Described } from "../definition.js";
import type { Description } from "../description.js";
import { writeDescription } from "../entries/finish.js";
import type { Part, Unit, UnknownWord } from "../unit.js";
import { warn } from "../warn.js";
import { withBareCode } from "./bare-code.js";
import { withKnownGroups } from "./known-groups.js";
import { Memo } from "./memo.js";
import { mergeFiles } from "./merge-files.js";

/** Changes nothing that it is given, and gives the entries of `parse` themselves wherever other files add nothing. */
export function combine<Options>(
  stubs: Entry<Unit>[],
  context: Context<Options>,
  definition: CDialectDefinition<Options>,
): Entry<never>[] {
  const parsed: Unit[] = [];
  for (const { data } of stubs) if (data) parsed.push(data);
  reportUnknownWords(parsed, context.report, definition.describeUnknown);
  const units = withBareCode(withKnownGroups(mergeFiles(parsed), context.report));

  const parts = listParts(units);
  const changed: ReadonlyMap<unknown, Description> | undefined = definition.afterMerge?.(
    parts.filter(isDescribed),
    context,
  );
  if (!changed?.size) return parts.map(({ entry }) => entry);
  return parts.map((part) => {
    const description = changed.get(part);
    return description ? describeAgain(part, description) : part.entry;
  });
}

const isDescribed = (part: Part): part is Part & Described => part.description !== undefined;

/** What is both hidden and without a comment is of use to nobody. */
function listParts(units: readonly Unit[]): Part[] {
  const parts: Part[] = [];
  for (const unit of units) {
    const { isDocumented, members } = unit;
    if (!isDocumented && unit.isHidden) continue;
    parts.push(unit);
    if (members.length > 0) for (const member of members) if (isDocumented || !member.isHidden) parts.push(member);
  }
  return parts;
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
  units: readonly Unit[],
  report: Report,
  describe: CDialectDefinition<unknown>["describeUnknown"],
): void {
  if (!describe) return;
  const totals = new Map<string, UnknownWord>();
  for (const { unknownWords } of units) {
    if (!unknownWords) continue;
    for (const use of unknownWords) {
      const total = totals.get(use.word);
      totals.set(use.word, total ? { ...total, count: total.count + use.count } : use);
    }
  }
  for (const { word, count, location } of totals.values()) {
    const { code, message } = describe(word, count);
    warn(report, code, location, message);
  }
}
