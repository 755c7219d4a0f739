import { type Context, type Diagnostic, Memo, type Report } from "@docgenrc/core/plugin";
import { OUTSIDE } from "../attach/scopes.js";
import { createEntry, writeDescription } from "../entries/finish.js";
import { createUnit } from "../entries/place-unit.js";
import { NONE, type Unit } from "../unit.js";
import type { NamedDialectDefinition } from "./definition.js";
import type { Stray } from "./file-record.js";
import { NO_NAMES, namesOfUnit } from "./subject-names.js";

const read = new Memo<Stray, { unit: Unit; diagnostics: Diagnostic[] }>();

/** The comment as a unit that has only a name. `subject` is the declaration that another file has for it, if any. */
export function strayUnit(
  stray: Stray,
  subject: Unit | undefined,
  definition: NamedDialectDefinition,
  { report, publicFiles }: Context,
): Unit {
  const isPrivate = publicFiles !== undefined && !publicFiles.has(stray.path);
  const { unit, diagnostics } = read.of(stray, [subject, isPrivate], () => {
    const found: Diagnostic[] = [];
    const made = readStray(stray, subject, definition, (diagnostic) => found.push(diagnostic));
    made.isPrivate = isPrivate;
    return { unit: made, diagnostics: found };
  });
  for (const diagnostic of diagnostics) report(diagnostic);
  return unit;
}

function readStray(stray: Stray, subject: Unit | undefined, definition: NamedDialectDefinition, report: Report): Unit {
  const { head, group, standIn } = stray;
  const location = { file: stray.path, line: stray.line };
  const description = definition.readBody(stray, subject ? namesOfUnit(subject) : NO_NAMES, report);
  if (group !== undefined) description.groups = [{ name: group, location }];

  const entry = createEntry(head.kind ?? guessKind(stray, description.params.length > 0), head.name, location);
  entry.declaration = standIn?.code;
  if (head.type === "part") {
    entry.parent = head.parent;
    entry.aliases = head.aliases;
  }
  if (!subject) writeDescription(entry, description, undefined);
  const isHidden = standIn?.isStatic === true;
  return createUnit({ entry, description, paramLists: undefined, isHidden }, NONE, OUTSIDE, "named");
}

/** Without a declaration, only the spelling of the name tells. */
function guessKind({ head: { name }, standIn }: Stray, hasParams: boolean): string {
  if (standIn) return standIn.isType ? "type" : hasParams ? "function" : "variable";
  if (name === name.toUpperCase()) return "macro";
  return /^[A-Z][^_]*$|_t$/.test(name) ? "type" : "function";
}
