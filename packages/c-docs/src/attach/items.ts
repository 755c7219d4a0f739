import type { Declaration, Extent, Parameter } from "@docgenrc/c-syntax";
import type { Description } from "../description.js";
import { NONE } from "../unit.js";
import { OUTSIDE, type Placement } from "./scopes.js";

/** Something that a comment can describe: a declaration, a member or a parameter. */
export interface Item extends Extent {
  /** Absent for a parameter. */
  declaration: Declaration | undefined;
  name: string | undefined;
  /** The item whose member or parameter it is. */
  holder: Item | undefined;
  members: readonly Item[];
  descriptions: Description[];
  placement: Placement;
  /** A comment stands before it, and so before all of `int a, b;`. */
  isIntroduced: boolean;
}

export type Declared = Item & { declaration: Declaration };

export const isDeclared = (item: Item): item is Declared => item.declaration !== undefined;

export const isDescribed = (item: Item): boolean => item.descriptions.length > 0 || item.members.some(isDescribed);

/** The items of each statement: two for `int a, b;`. */
export function splitStatements<Kind extends Item>(items: readonly Kind[]): Kind[][] {
  const statements: Kind[][] = [];
  for (const item of items) {
    const last = item.declaration?.sharedType && statements.at(-1);
    if (last) last.push(item);
    else statements.push([item]);
  }
  return statements;
}

/** The items of a file. Parameters are among them only where a comment stands within their declaration. */
export class Items {
  readonly topLevel: Item[] = [];
  /** By their start. */
  readonly all: Item[] = [];
  private byName: Map<string, Item> | undefined;
  private isInOrder = true;
  private lastStart = 0;

  constructor(declarations: readonly Declaration[], comments: readonly Extent[]) {
    let next = 0;
    for (const declaration of declarations) {
      while ((comments[next]?.start ?? declaration.start) < declaration.start) next++;
      const holdsComment = (comments[next]?.start ?? declaration.end) < declaration.end;
      this.topLevel.push(this.add(declaration, declaration, undefined, holdsComment));
    }
    // A macro may be defined within another declaration's braces.
    if (!this.isInOrder) this.all.sort((a, b) => a.start - b.start);
  }

  /** By its name, its tag or `type.member`: the first, and one of the top level before a member. */
  named(name: string): Item | undefined {
    this.byName ??= indexByName(this.all);
    return this.byName.get(name);
  }

  private add(
    { start, end, name }: Declaration | Parameter,
    declaration: Declaration | undefined,
    holder: Item | undefined,
    withParams: boolean,
  ): Item {
    const item: Item = {
      start,
      end,
      name,
      declaration,
      holder,
      members: NONE,
      descriptions: [],
      placement: OUTSIDE,
      isIntroduced: false,
    };
    if (start < this.lastStart) this.isInOrder = false;
    this.lastStart = start;
    this.all.push(item);
    const params = withParams ? declaration?.params : undefined;
    if (params || declaration?.members) {
      const members: Item[] = [];
      for (const param of params ?? NONE) members.push(this.add(param, undefined, item, false));
      for (const member of declaration?.members ?? NONE) members.push(this.add(member, member, item, withParams));
      item.members = members;
    }
    return item;
  }
}

function indexByName(items: readonly Item[]): Map<string, Item> {
  const byName = new Map<string, Item>();
  const add = (key: string | undefined, item: Item): void => {
    if (key === undefined) return;
    const rival = byName.get(key);
    if (!rival || (rival.holder && !item.holder)) byName.set(key, item);
  };
  for (const item of items) {
    const { name, holder, declaration } = item;
    if (!declaration) continue;
    add(name, item);
    add(declaration.tag, item);
    if (holder?.name !== undefined) add(`${holder.name}.${name}`, item);
    if (holder?.declaration?.tag !== undefined) add(`${holder.declaration.tag}.${name}`, item);
  }
  return byName;
}
