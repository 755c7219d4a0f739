import { groupBy, Memo } from "@docgenrc/core/plugin";
import type { Description } from "../description.js";
import { writeDescription } from "../entries/finish.js";
import { changeUnit } from "../entries/place-unit.js";
import { hasOwnText, isImplementation, type Unit } from "../unit.js";

const plainlyDescribed = new Memo<Unit, Unit>();

/**
 * A plain comment at a definition is mostly a note for maintainers. It is the documentation where over half of a
 * header's functions have no other, and where there is no header.
 */
export function withPlainDefinitions(merged: readonly Unit[], parsed: readonly Unit[]): readonly Unit[] {
  const comments = new Map<string | undefined, Description>();
  for (const { entry, plainComment } of parsed)
    if (plainComment && !comments.has(entry.name)) comments.set(entry.name, plainComment);
  if (comments.size === 0) return merged;

  const hasHeader = parsed.some(({ entry }) => !isImplementation(entry.location.file));
  const functions = merged.filter(({ entry, isListed }) => entry.kind === "function" && (isListed || !hasHeader));
  const replacements = new Map<Unit, Unit>();
  for (const ofFile of groupBy(functions, ({ entry }) => entry.location.file).values()) {
    const lacking = ofFile.filter((unit) => !hasOwnText(unit) && comments.has(unit.entry.name));
    if (hasHeader && lacking.length * 2 <= ofFile.length) continue;
    for (const unit of lacking) {
      const description = comments.get(unit.entry.name);
      if (description)
        replacements.set(
          unit,
          plainlyDescribed.of(unit, [description], () => describe(unit, description)),
        );
    }
  }
  return merged.map((unit) => replacements.get(unit) ?? unit);
}

function describe(unit: Unit, description: Description): Unit {
  const described = changeUnit(unit, { description, isDocumented: true });
  writeDescription(described.entry, description, unit.paramLists);
  return described;
}
