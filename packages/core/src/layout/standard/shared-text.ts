// Entries that one text heads as a group.

import type { Entry } from "../../model/entry.js";
import { code, type Prose } from "../../model/prose.js";
import { lettersOf } from "../whole-text.js";

/** The neighbours that share a `groupText`, and each other one by itself. */
export function splitByGroupText<Value>(values: readonly Value[], entryOf: (value: Value) => Entry): Value[][] {
  const runs: Value[][] = [];
  let last: Entry | undefined;
  for (const value of values) {
    const entry = entryOf(value);
    if (last && shareText(last, entry)) runs.at(-1)?.push(value);
    else runs.push([value]);
    last = entry;
  }
  return runs;
}

/** Each entry has its own copy of the text, in which its own name is no link. */
function shareText(a: Entry, b: Entry): boolean {
  if (!a.groupText || !b.groupText || a.subheading !== b.subheading) return false;
  return a.groupText === b.groupText || lettersOf(a.groupText) === lettersOf(b.groupText);
}

/** A group has no title, so it goes by its first and its last name. */
export function groupHeading(names: readonly string[]): Prose {
  return [code(names[0] ?? ""), names.length > 2 ? " … " : ", ", code(names.at(-1) ?? "")];
}
