import { type Declaration, type Extent, entryKind, type Parameter } from "@docgenrc/c-syntax";
import { addTo, type Description } from "@docgenrc/core/plugin";
import { NONE } from "../file.js";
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
  /** The comment that is about it and its neighbours. */
  groupDescription: Description | undefined;
  described: AsDescribed | undefined;
}

/** What ordinary comments say of a declaration's place and code. */
export interface AsDescribed {
  /** Where the comment that names it stands. */
  offset?: number | undefined;
  /** The prototype that opens that comment. */
  prototype?: string | undefined;
  /** The names that comments give to unnamed parameters, by where each parameter ends. */
  paramNames?: Map<number, string>;
}

export type Declared = Item & { declaration: Declaration };

export const isDeclared = (item: Item): item is Declared => item.declaration !== undefined;

export const isType = ({ declaration }: Declared): boolean => entryKind(declaration) === "type";

export const isDescribed = (item: Item): boolean =>
  item.descriptions.length > 0 || item.groupDescription !== undefined || item.members.some(isDescribed);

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
  private byName: ItemIndex | undefined;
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

  get index(): ItemIndex {
    this.byName ??= new ItemIndex(this.all);
    return this.byName;
  }

  /** By its name, its tag or `type.member`: the first, and one of the top level before a member. */
  named(name: string): Item | undefined {
    const { types, others, members } = this.index;
    const type = types.get(name)?.[0];
    const other = others.get(name)?.[0];
    return (type && other && other.start < type.start ? other : (type ?? other)) ?? members.get(name);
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
      groupDescription: undefined,
      described: undefined,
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

/** The items of a file by the names that a comment may give, with `struct stat` apart from `stat()`. */
class ItemIndex {
  readonly types = new Map<string, Declared[]>();
  readonly others = new Map<string, Declared[]>();
  /** By `name` and by `type.name`: the first. */
  readonly members = new Map<string, Item>();

  constructor(items: readonly Item[]) {
    for (const item of items) {
      if (!isDeclared(item)) continue;
      const { name, holder, declaration } = item;
      const { tag, otherNames = NONE } = declaration;
      if (holder) {
        const owners = [holder.name, holder.declaration?.tag].filter((owner) => owner !== undefined);
        for (const key of [name, tag, ...owners.map((owner) => `${owner}.${name}`)]) {
          if (key !== undefined && !this.members.has(key)) this.members.set(key, item);
        }
      } else if (declaration.kind !== "unknown") {
        if (name !== undefined) addTo(isType(item) ? this.types : this.others, name, item);
        if (tag !== undefined && tag !== name) addTo(this.types, tag, item);
        for (const other of otherNames) addTo(this.types, other, item);
      }
    }
  }
}
