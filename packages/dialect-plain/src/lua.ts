import type { Context, Entry, Source } from "@docgenrc/core/plugin";
import {
  bareFunctionEntry,
  describePlainly,
  finalValue,
  holdsFunction,
  LuaFile,
  type LuaOptions,
  ldocNaming,
  listExported,
  moduleNameOf,
  Names,
  newEntry,
  ownValue,
  type Reading,
  type Run,
  reexportEntries,
  runText,
  startReading,
} from "@docgenrc/lua-docs";
import type { Comment, Subject } from "@docgenrc/lua-syntax";
import { readTitle } from "@docgenrc/plain-text";
import { methodsOfLocals } from "./lua-methods.js";

/** What the comments of a module say, by what they stand at. */
interface Placed {
  opening: string[];
  above: Map<Subject, string>;
  subheadings: Entry[];
}

/** Lists every function that a module exports, the methods of its objects, and each value that has a comment. */
export function parseLua(source: Source, { report, options }: Context<LuaOptions>): Entry[] {
  const reading = startReading(source.path, report);
  const file = new LuaFile(source, reading, () => false);
  const module = file.exports.moduleCall?.name ?? options.modules?.[source.path] ?? moduleNameOf(source.path);
  const names = new Names(file, module, { ...ldocNaming(module, undefined), followsTables: true });
  const { opening, above, subheadings } = placeComments(file, names, reading);

  const entries: Entry[] = [];
  let passed = 0;
  let shown: Entry | undefined;
  const listed = [...listExported(file, names, false), ...methodsOfLocals(file, names, above)];
  for (const { subject, named } of listed.sort((one, other) => one.subject.start - other.subject.start)) {
    // Beside a table that the file returns, a global is a slip.
    if (named.reach === "global" && file.exports.value) continue;
    const value = finalValue(subject);
    const alias = ownValue(subject);
    const target = alias?.kind === "name" ? alias.target : undefined;
    const comment = above.get(subject) ?? (target && above.get(target));
    const placement = { name: named.name, parent: module, module, line: subject.line };
    const isFunction = value?.kind === "function";
    const entry = isFunction ? bareFunctionEntry(placement, value, reading) : newEntry("variable", placement, reading);
    if (named.reach === "global") entry.global = true;
    describePlainly(entry, comment);
    if (!comment && !isFunction) entry.hidden = true;

    while ((subheadings[passed]?.location.line ?? Number.POSITIVE_INFINITY) < subject.line) passed++;
    const subheading = entry.hidden ? undefined : subheadings[passed - 1];
    if (subheading && subheading !== shown) entries.push(subheading);
    if (subheading) entry.subheading = subheading.title;
    shown = subheading ?? shown;
    entries.push(entry);
  }
  entries.push(...reexportEntries(file, module, source.path));
  if (opening.length === 0 && entries.every(({ hidden }) => hidden)) return entries;
  const own = newEntry("module", { name: module, parent: undefined, module, line: 1 }, reading);
  describePlainly(own, opening.join("\n\n"));
  return [own, ...entries];
}

function placeComments(file: LuaFile, names: Names, reading: Reading): Placed {
  const placed: Placed = { opening: [], above: new Map(), subheadings: [] };
  for (const run of file.runs) placeComment(run, file, names, reading, placed);
  return placed;
}

function placeComment(run: Run, file: LuaFile, names: Names, reading: Reading, placed: Placed): void {
  const { isInFunction, isTrailing, isAboveAllCode, line } = run[0] as Comment;
  if (isInFunction || isTrailing) return;
  const touchesCode = file.touchesCode(run);
  const unframed = runText(run, isAboveAllCode || !touchesCode);
  if (unframed.text === "") return;
  const subject = file.touchedBy(run);
  const isAboveFunction = holdsFunction(subject);
  const title = !isAboveAllCode && (unframed.isFramed || !touchesCode) ? readTitle(unframed) : undefined;

  if (isAboveAllCode && !isAboveFunction) placed.opening.push(unframed.text);
  else if (title) {
    const entry: Entry = {
      kind: "subheading",
      title: title.title,
      module: names.module,
      location: { file: reading.file, line },
    };
    if (title.rest !== "") describePlainly(entry, title.rest);
    placed.subheadings.push(entry);
  } else if (subject) placed.above.set(subject, unframed.text);
}
