import { declarationText, entryKind, type Scan } from "@docgenrc/c-syntax";
import { groupBy } from "@docgenrc/core/plugin";
import type { DraftEntry } from "../model.js";
import type { SourceFile } from "./attach.js";
import { withoutHiddenMembers } from "./hidden-members.js";
import { describeVariants, signatureOf, signaturesOf } from "./item-descriptions.js";
import { type Declared, type Item, isDeclared, isDescribed, splitStatements } from "./items.js";
import { memberEntries, type Subheadings } from "./member-entries.js";
import { joinConditions, joinVariants } from "./variants.js";

/** The entries that stand at one place of a file: one, and its members. */
export interface Run {
  offset: number;
  entries: DraftEntry[];
}

const isType = ({ declaration }: Declared): boolean => entryKind(declaration) === "type";

/** One run for each name of the top level. */
export function itemRuns(file: SourceFile, subheadings: Subheadings): Run[] {
  const items = file.items.topLevel.filter(isDeclared);
  const tagOf = ({ declaration: { tag, start, end } }: Declared): string | undefined =>
    tag ?? OPAQUE_TYPEDEF.exec(file.scanned.text.slice(start, end))?.[1];
  const typedefs = items.filter(({ declaration }) => declaration.kind === "typedef");
  const typedefOf = new Map(typedefs.reverse().map((item) => [tagOf(item), item.name]));
  // Tags have a name space of their own, so `struct stat` is not `stat()`.
  const keyOf = (item: Declared): string | Item => {
    if (item.name === undefined) return item;
    if (!isType(item)) return item.name;
    return `type ${(item.declaration.kind === "typedef" ? undefined : typedefOf.get(item.name)) ?? item.name}`;
  };

  const shown = withoutHiddenMembers(file.scanned, file.items.all);
  const companions = findCompanions(items);
  const runs: Run[] = [];
  for (const variants of groupBy(items, keyOf).values()) {
    const main = variants.find((item) => item.declaration.members) ?? variants.find(isDescribed) ?? variants[0];
    if (!main || (main.name === undefined && main.declaration.kind !== "enum" && !isDescribed(main))) continue;
    const entry = topEntry(main, variants, file, shown);
    const others = companions.get(main);
    if (others) addCompanions(entry, others, shown);
    const members = main.declaration.members ? memberEntries(entry, main, variants, { file, subheadings }) : [];
    if (entry.data) entry.data.memberCount = members.length;
    runs.push({ offset: main.start, entries: [entry, ...members] });
  }
  return runs;
}

/** For the `a` of `int a, b;` under a comment: the further names that have no comment of their own. */
function findCompanions(items: Declared[]): Map<Item, Declared[]> {
  const companions = new Map<Item, Declared[]>();
  if (!items.some(({ declaration }) => declaration.sharedType)) return companions;
  for (const [first, ...rest] of splitStatements(items.filter(({ declaration }) => declaration.kind !== "macro"))) {
    const others = rest.filter((item) => !isDescribed(item));
    if (first?.isIntroduced && others.length > 0) companions.set(first, others);
  }
  return companions;
}

function addCompanions(entry: DraftEntry, others: Declared[], scanned: Scan): void {
  entry.aliases = others.flatMap(({ name }) => name ?? []);
  // Declarations that differ by branch end in `#endif`.
  if (!entry.declaration?.endsWith(";")) return;
  const texts = others.map(({ declaration }) => declarationText(scanned, { ...declaration, sharedType: undefined }));
  entry.declaration = `${[entry.declaration, ...texts].map((text) => text.slice(0, -1)).join(", ")};`;
}

const OPAQUE_TYPEDEF = /^typedef\s+(?:struct|union|enum)\s+(\w+)\s+\w+;$/;

function topEntry(main: Declared, variants: Declared[], file: SourceFile, shown: Scan): DraftEntry {
  const { declaration, placement } = main;
  const name = variants.find((item) => item.declaration.kind === "typedef")?.name ?? main.name;
  const code = codeOf(main, variants, shown);
  const isDefined = isType(main)
    ? !declaration.isForward && !OPAQUE_TYPEDEF.test(code.declaration)
    : variants.some(({ declaration: { body, value, kind } }) => body ?? value ?? kind === "macro");
  return {
    kind: declaration.kind === "enum" && name === undefined ? "constant" : entryKind(declaration),
    name,
    location: file.locate(main.start),
    aliases: isType(main) ? aliasesOf(name, variants) : undefined,
    parent: undefined,
    groups: placement.group === undefined ? undefined : [placement.group],
    subheading: placement.subheading,
    hidden: placement.hidden,
    declaration: code.declaration,
    condition: code.condition,
    data: {
      description: describeVariants(variants, file),
      signature: signatureOf(main),
      signatures: signaturesOf(variants),
      form: isDefined ? "defined" : "announced",
      isStatic: variants.some((item) => item.declaration.isStatic),
      memberCount: 0,
    },
  };
}

function aliasesOf(name: string | undefined, variants: Declared[]): string[] | undefined {
  const names = variants.flatMap(({ declaration: { name, tag, otherNames = [] } }) => [name, tag, ...otherNames]);
  const aliases = [...new Set(names)].filter((alias) => alias !== undefined).filter((alias) => alias !== name);
  return aliases.length > 0 ? aliases : undefined;
}

function codeOf({ declaration }: Declared, variants: Declared[], scanned: Scan): ReturnType<typeof joinVariants> {
  if (variants.length === 1) {
    return { declaration: declarationText(scanned, declaration), condition: joinConditions(declaration.conditions) };
  }
  // A definition adds nothing to a prototype under the same conditions, nor `struct s;` to the struct.
  const whole = variants.filter((item) => !item.declaration.isForward);
  const byPlace = groupBy(
    whole.length > 0 ? whole : variants,
    ({ declaration: { kind, conditions, members } }) => `${kind} ${!members} ${conditions}`,
  );
  const shown = [...byPlace.values()].flatMap((same) => same.find(isDescribed) ?? same.slice(0, 1));
  return joinVariants(
    shown.map((item) => ({
      code: declarationText(scanned, item.declaration),
      conditions: item.declaration.conditions,
    })),
  );
}
