import { type Declaration, declarationText } from "@docgenrc/c-syntax";
import type { Entry } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import { type Declared, type Item, isDescribed } from "../attach/items.js";
import { OUTSIDE } from "../attach/scopes.js";
import type { FileReading } from "../file.js";
import type { DeclaredSymbol } from "./declared-symbol.js";
import { groupMembers } from "./group-declarations.js";
import { isHidden } from "./hidden-members.js";
import { describeItems } from "./item-descriptions.js";
import { LooseSymbol } from "./loose-symbol.js";
import { type CSymbol, FullSymbol, writeTypes } from "./symbol.js";
import { joinConditions } from "./variants.js";

/** A field or an enum value. */
class MemberSymbol extends FullSymbol {
  holder!: DeclaredSymbol;
  main!: Declaration;
  /** All its declarations, if several variants of the type have it. */
  variants: Declaration[] | undefined = undefined;

  get declarations(): readonly Declaration[] {
    return this.variants ?? [this.main];
  }

  protected writeCode(entry: Entry): void {
    const { main: declaration, holder } = this;
    const { scanned } = this.file;
    // The values of an unnamed enum stand on their own.
    if (holder.name === undefined) entry.subheading = holder.placement.subheading;
    else if (entry.subheading === holder.placement.subheading) entry.subheading = undefined;
    if (!declaration.members) entry.declaration = declarationText(scanned, declaration);
    const sharedConditions = holder.main.conditions.length;
    if (!this.variants && declaration.conditions.length > sharedConditions) {
      entry.condition = joinConditions(declaration.conditions.slice(sharedConditions));
    }
    writeTypes(entry, declaration, scanned);
  }
}

/** The members of all variants of a type, those of nested bodies too, as one flat list. */
export function memberSymbols(
  holder: DeclaredSymbol,
  variants: Declared[],
  { file, locate }: FileReading,
  subheadings: ReadonlyMap<Item, LoosePart[]>,
): CSymbol[] {
  const symbols: CSymbol[] = [];

  const addSubheading = ({ part, placement }: LoosePart): void => {
    const under = holder.name === undefined ? holder.placement : OUTSIDE;
    const symbol = new LooseSymbol(file, "subheading", undefined, { file: file.path, line: part.line }, under);
    symbol.title = (part.type === "topic" && part.title) || "";
    symbol.parent = holder.name;
    symbol.description = part.description;
    if (placement.isHidden) symbol.visibility = "hidden";
    symbols.push(symbol);
  };

  const addMember = (member: Declared, duplicates: Declared[], prefix: string, inHidden: boolean): void => {
    const { declaration, placement } = member;
    const isValue = declaration.kind === "enumerator";
    const name = member.name === undefined || isValue ? member.name : prefix + member.name;
    if (name !== undefined || (declaration.members ? member.descriptions.length > 0 : isDescribed(member))) {
      const symbol = new MemberSymbol(file, isValue ? "constant" : "member", name, locate(member.start), placement);
      symbol.holder = holder;
      symbol.parent = holder.name;
      symbol.main = declaration;
      if (duplicates.length > 1) symbol.variants = duplicates.map((duplicate) => duplicate.declaration);
      if (member.name !== undefined && name !== member.name) symbol.aliases = [member.name];
      if (inHidden || placement.isHidden) symbol.visibility = "hidden";
      symbol.description = describeItems(member, duplicates, { file, locate });
      symbol.groupDescription = member.groupDescription;
      symbols.push(symbol);
    }
    if (declaration.members) {
      addMembers(duplicates, name === undefined ? prefix : `${name}.`, inHidden || isHidden(member));
    }
  };

  const addMembers = (holders: Declared[], prefix: string, inHidden: boolean): void => {
    const due = subheadings.size > 0 ? holders.flatMap((one) => subheadings.get(one) ?? []) : [];
    let next = 0;
    for (const duplicates of groupMembers(holders)) {
      const member = duplicates[0];
      if (!member) continue;
      for (let heading = due[next]; heading && heading.offset < member.start; heading = due[++next]) {
        addSubheading(heading);
      }
      addMember(member, duplicates, prefix, inHidden);
    }
    for (const heading of due.slice(next)) addSubheading(heading);
  };

  addMembers(variants, "", false);
  return symbols;
}
