import { declarationText, entryKind, type Scan, signatureOf } from "@docgenrc/c-syntax";
import { type Entry, groupBy } from "@docgenrc/core/plugin";
import { type Declared, type Item, isDeclared, isDescribed, splitStatements } from "../attach/items.js";
import { type Form, NONE, type Unit } from "../unit.js";
import { createEntry } from "./finish.js";
import { describeEntry, writeTypes } from "./item-descriptions.js";
import { memberParts } from "./member-entries.js";
import { groupTopLevel, isType, OPAQUE_TYPEDEF } from "./namesakes.js";
import { createUnit } from "./place-unit.js";
import type { SourceFile } from "./source-file.js";
import { joinConditions, joinVariants } from "./variants.js";

export interface UnitAt {
  offset: number;
  unit: Unit;
}

/** One unit for each name of the top level. */
export function declaredUnits(items: readonly Item[], file: SourceFile): UnitAt[] {
  const companions = findCompanions(items);
  const units: UnitAt[] = [];
  for (const variants of groupTopLevel(items, file.scanned.text)) {
    const main = variants.length === 1 ? variants[0] : chooseMain(variants);
    if (!main) continue;
    const isLocal = file.isImplementation && variants.some(isStatic);
    const isNameless = main.name === undefined && main.declaration.kind !== "enum";
    const needsComment = isLocal || isNameless || file.keepsUndescribed?.(variants) === false;
    if (needsComment && !variants.some(isDescribed)) continue;

    const entry = declaredEntry(main, variants, file);
    const others = companions?.get(main);
    if (others) addCompanions(entry, others, file.shown);
    const prototype = file.prototypes?.get(main);
    if (prototype) showPrototype(entry, prototype.code);
    const part = describeEntry(entry, main, variants, file);
    part.isHidden ||= isLocal && !file.showsStatics;
    const members = main.declaration.members ? memberParts(entry, main, variants, file) : NONE;
    const isListed = file.isListed && variants.some(file.isListed);
    const unit = createUnit(part, members, main.placement, formOf(entry, main, variants), isListed);
    unit.isLocal = isLocal;
    units.push({ offset: prototype?.offset ?? main.start, unit });
  }
  return units;
}

const isStatic = ({ declaration }: Declared): boolean => declaration.isStatic === true;

const chooseMain = (variants: Declared[]): Declared | undefined =>
  variants.find((item) => item.declaration.members) ?? variants.find(isDescribed) ?? variants[0];

function declaredEntry(main: Declared, variants: Declared[], file: SourceFile): Entry<never> {
  const { declaration } = main;
  const isAlone = variants.length === 1;
  const named = isAlone ? main : (variants.find((item) => item.declaration.kind === "typedef") ?? main);
  const kind = declaration.kind === "enum" && named.name === undefined ? "constant" : entryKind(declaration);
  const entry = createEntry(kind, named.name, file.locate(main.start));
  entry.subheading = main.placement.subheading;
  if (kind === "type") entry.aliases = aliasesOf(named.name, variants);
  writeTypes(entry, declaration.members ? named.declaration : declaration, file.scanned);
  if (isAlone) {
    entry.declaration = declarationText(file.shown, declaration);
    entry.condition = joinConditions(declaration.conditions);
  } else writeVariants(entry, variants, file);
  return entry;
}

/** Callers use the macro as that function, whichever branch defines it. */
function showPrototype(entry: Entry, code: string): void {
  entry.declaration = code;
  entry.condition = undefined;
}

function formOf(entry: Entry, main: Declared, variants: Declared[]): Form {
  if (!isType(main)) return variants.some(isDefinition) ? "defined" : "announced";
  return main.declaration.isForward || OPAQUE_TYPEDEF.test(entry.declaration ?? "") ? "announced" : "defined";
}

const isDefinition = ({ declaration: { body, value, kind } }: Declared): boolean =>
  kind === "macro" || body !== undefined || value !== undefined;

function aliasesOf(ownName: string | undefined, variants: Declared[]): string[] | undefined {
  const names = new Set<string>();
  for (const { declaration } of variants) {
    if (declaration.name !== undefined) names.add(declaration.name);
    if (declaration.tag !== undefined) names.add(declaration.tag);
    for (const name of declaration.otherNames ?? NONE) names.add(name);
  }
  if (ownName !== undefined) names.delete(ownName);
  return names.size > 0 ? [...names] : undefined;
}

function writeVariants(entry: Entry, variants: Declared[], { scanned, shown }: SourceFile): void {
  // A definition adds nothing to a prototype under the same conditions, nor `struct s;` to the struct.
  const whole = variants.filter((item) => !item.declaration.isForward);
  const byBranch = groupBy(
    whole.length > 0 ? whole : variants,
    ({ declaration: { kind, conditions, members } }) => `${kind} ${!members} ${conditions}`,
  );
  const declarations = [...byBranch.values()]
    .flatMap((same) => same.find(isDescribed) ?? same.slice(0, 1))
    .map(({ declaration }) => declaration);
  const joined = joinVariants(
    declarations.map((declaration) => ({
      code: declarationText(shown, declaration),
      conditions: declaration.conditions,
    })),
  );
  entry.declaration = joined.declaration;
  entry.condition = joined.condition;

  const signatures = declarations.flatMap((declaration) => signatureOf(scanned, declaration) ?? []);
  const distinct = new Map(signatures.map((signature) => [JSON.stringify(signature), signature]));
  if (distinct.size > 0) entry.signatures = [...distinct.values()];
}

/** For the `a` of `int a, b;` under a comment: the further names that have no comment of their own. */
function findCompanions(items: readonly Item[]): Map<Item, Declared[]> | undefined {
  if (!items.some((item) => item.declaration?.sharedType)) return undefined;
  const companions = new Map<Item, Declared[]>();
  const code = items.filter(isDeclared).filter(({ declaration }) => declaration.kind !== "macro");
  for (const [first, ...rest] of splitStatements(code)) {
    const others = rest.filter((item) => !isDescribed(item));
    if (first?.isIntroduced && others.length > 0) companions.set(first, others);
  }
  return companions;
}

function addCompanions(entry: Entry, others: Declared[], scanned: Scan): void {
  entry.aliases = others.flatMap(({ name }) => name ?? []);
  // Declarations that differ by branch end in `#endif`.
  if (!entry.declaration?.endsWith(";")) return;
  const texts = others.map(({ declaration }) => declarationText(scanned, { ...declaration, sharedType: undefined }));
  entry.declaration = `${[entry.declaration, ...texts].map((text) => text.slice(0, -1)).join(", ")};`;
}
