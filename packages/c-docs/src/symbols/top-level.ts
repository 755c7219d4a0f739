// Makes one symbol of the declarations that a name has at the top level of a file.

import { type Declaration, entryKind, type Scan } from "@docgenrc/c-syntax";
import { groupBy, type Visibility } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import {
  type AsDescribed,
  type Declared,
  type Item,
  type Items,
  isDeclared,
  isDescribed,
  isType,
  splitStatements,
} from "../attach/items.js";
import { type FileReading, NONE } from "../file.js";
import { describedVariants, shownVariants, standsInFor } from "../macros/not-api.js";
import { type CodeDetails, DeclaredSymbol } from "./declared-symbol.js";
import { groupTopLevel, opaqueTag } from "./group-declarations.js";
import { withoutHiddenMembers } from "./hidden-members.js";
import { describeItems } from "./item-descriptions.js";
import { guessKind } from "./loose-symbol.js";
import { memberSymbols } from "./members.js";
import type { Form } from "./symbol.js";

export class TopLevelSymbols {
  private readonly companions: ReadonlyMap<Item, Declaration[]> | undefined;
  private readonly shown: Scan;
  private readonly showsStatics: boolean;

  constructor(
    private readonly reading: FileReading,
    private readonly items: Items,
    /** The subheadings within each type's braces. */
    private readonly subheadings: ReadonlyMap<Item, LoosePart[]>,
    /** Where ordinary comments count: whether an item is shown even without a comment. */
    private readonly isListed: ((item: Item) => boolean) | undefined,
  ) {
    this.companions = findCompanions(items.topLevel);
    this.shown = withoutHiddenMembers(reading.file.scanned, items.all);
    this.showsStatics = reading.definition.visibility?.(reading.project.options).statics === true;
  }

  /** Each symbol, and the offset at which it is shown. */
  collect(): { offset: number; record: DeclaredSymbol }[] {
    const placed: { offset: number; record: DeclaredSymbol }[] = [];
    const { file } = this.reading;
    for (const all of groupTopLevel(this.items.topLevel, file.scanned.text)) {
      const variants = shownVariants(all);
      const main = variants.length === 1 ? variants[0] : chooseMain(variants);
      if (!main) continue;
      const isLocal = file.isImplementation && variants.some(isStatic);
      const isNameless = main.name === undefined && main.declaration.kind !== "enum";
      if ((isLocal || isNameless) && !variants.some(isDescribed)) continue;
      const offset = asDescribed(all)?.offset ?? main.start;
      placed.push({ offset, record: this.create(main, variants, all, isLocal) });
    }
    return placed;
  }

  /** The `variants` give the code. They are those of `all` declarations of the name that are API. */
  private create(main: Declared, variants: Declared[], all: Declared[], isLocal: boolean): DeclaredSymbol {
    const { reading } = this;
    const { file } = reading;
    const { declaration } = main;
    const { placement } = variants.find(({ described }) => described?.offset !== undefined) ?? main;
    const naming =
      variants.length === 1 ? main : (variants.find((item) => item.declaration.kind === "typedef") ?? main);
    const symbol = new DeclaredSymbol(
      file,
      kindOf(declaration, naming.name),
      naming.name,
      reading.locate(main.start),
      placement,
    );
    symbol.main = declaration;
    symbol.details = this.detailsOf(main, variants, naming, asDescribed(all));
    symbol.declaredAs = formOf(main, variants, file.scanned.text);
    symbol.isLocal = isLocal;
    symbol.visibility = this.visibilityOf(main, variants, isLocal);
    const companions = symbol.details?.companions;
    if (companions) symbol.aliases = companions.flatMap(({ name }) => name ?? []);
    else if (isType(main) && naming.name !== undefined) symbol.aliases = aliasesOf(naming.name, variants);
    if (declaration.members) symbol.members = memberSymbols(symbol, variants, reading, this.subheadings);

    const description =
      file.isPrivate && placement.isHidden ? undefined : describeItems(main, describedVariants(variants, all), reading);
    symbol.groupDescription =
      description && !description.isGuess && variants.length > 1 ? undefined : main.groupDescription;
    // A type that is opaque in public stays so.
    const namesPrivateMembers = file.isPrivate && symbol.members.length > 0 && description;
    symbol.description = namesPrivateMembers ? { ...description, params: [] } : description;
    return symbol;
  }

  private visibilityOf(main: Declared, variants: Declared[], isLocal: boolean): Visibility {
    if (this.reading.file.isPrivate) return "private";
    if (main.placement.isHidden || (isLocal && !this.showsStatics)) return "hidden";
    if (this.isListed) return variants.some(this.isListed) ? "listed" : "unlisted";
    return main.declaration.kind === "unknown" ? "unlisted" : "known";
  }

  private detailsOf(
    main: Declared,
    variants: Declared[],
    naming: Declared,
    described: AsDescribed | undefined,
  ): CodeDetails | undefined {
    const companions = this.companions?.get(main);
    const shown = main.declaration.members && this.shown !== this.reading.file.scanned ? this.shown : undefined;
    if (variants.length === 1) return companions || described || shown ? { companions, described, shown } : undefined;
    return {
      companions,
      described,
      shown,
      all: variants.map(declarationOf),
      variants: differingVariants(variants),
      naming: main.declaration.members && naming.declaration,
    };
  }
}

const asDescribed = (variants: Declared[]): AsDescribed | undefined =>
  variants.find(({ described }) => described)?.described;
const isStatic = ({ declaration }: Declared): boolean => declaration.isStatic === true;
const declarationOf = ({ declaration }: Declared): Declaration => declaration;

/** A function stays a function beside a macro that is a quicker way to call it, but not beside one in another branch. */
function chooseMain(variants: Declared[]): Declared | undefined {
  const candidates = variants.filter((variant) => !standsInFor(variant, variants));
  return candidates.find((item) => item.declaration.members) ?? candidates.find(isDescribed) ?? candidates[0];
}

function kindOf(declaration: Declaration, name: string | undefined): string {
  if (declaration.kind === "enum" && name === undefined) return "constant";
  return declaration.kind === "unknown" && name !== undefined ? guessKind(name) : entryKind(declaration);
}

function formOf(main: Declared, variants: Declared[], text: string): Form {
  if (main.declaration.kind === "unknown") return "name";
  const isDefinition = ({ declaration }: Declared): boolean => {
    const { kind, body, value, isForward } = declaration;
    if (isType(main)) return !isForward && opaqueTag(declaration, text) === undefined;
    return kind === "macro" || body !== undefined || value !== undefined;
  };
  return variants.some(isDefinition) ? "definition" : "announcement";
}

function aliasesOf(ownName: string, variants: Declared[]): string[] | undefined {
  const names = new Set<string>();
  for (const { declaration } of variants) {
    if (declaration.name !== undefined) names.add(declaration.name);
    if (declaration.tag !== undefined) names.add(declaration.tag);
    for (const name of declaration.otherNames ?? NONE) names.add(name);
  }
  names.delete(ownName);
  return names.size > 0 ? [...names] : undefined;
}

/** A definition adds nothing to a prototype under the same conditions, nor `struct s;` to the struct. */
function differingVariants(variants: Declared[]): Declaration[] {
  const whole = variants.filter((item) => !item.declaration.isForward);
  const byBranch = groupBy(
    whole.length > 0 ? whole : variants,
    ({ declaration: { kind, conditions, members } }) => `${kind} ${!members} ${conditions}`,
  );
  return [...byBranch.values()].flatMap((same) => same.find(isDescribed) ?? same.slice(0, 1)).map(declarationOf);
}

/** For the `a` of `int a, b;` under a comment: the further names that have no comment of their own. */
function findCompanions(items: readonly Item[]): Map<Item, Declaration[]> | undefined {
  if (!items.some((item) => item.declaration?.sharedType)) return undefined;
  const companions = new Map<Item, Declaration[]>();
  const code = items.filter(isDeclared).filter(({ declaration }) => declaration.kind !== "macro");
  for (const [first, ...rest] of splitStatements(code)) {
    const others = rest.filter((item) => !isDescribed(item));
    if (first?.isIntroduced && others.length > 0) companions.set(first, others.map(declarationOf));
  }
  return companions;
}
