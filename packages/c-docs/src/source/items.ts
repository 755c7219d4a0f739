import type { Declaration, Extent } from "@docgenrc/c-syntax";
import type { Description } from "../model.js";

/** Where an item or a comment stands among the groups, subheadings and `@cond` of its file. */
export interface Placement {
  group?: string;
  subheading?: string;
  hidden?: boolean;
}

/** Something that a comment can describe: a declaration, a member or a parameter. */
export interface Item extends Extent {
  /** Absent for a parameter. */
  declaration?: Declaration;
  name?: string;
  /** The item whose member or parameter it is. */
  holder?: Item;
  members: Item[];
  descriptions: Description[];
  placement: Placement;
  /** A comment stands before it, and so before all of `int a, b;`. */
  isIntroduced: boolean;
}

export type Declared = Item & { declaration: Declaration };

export const isDeclared = (item: Item): item is Declared => item.declaration !== undefined;

export const isDescribed = (item: Item): boolean => item.descriptions.length > 0 || item.members.some(isDescribed);

/** The items of each statement: two for `int a, b;`. */
export function splitStatements<Part extends Item>(items: Part[]): Part[][] {
  const statements: Part[][] = [];
  for (const item of items) {
    const last = item.declaration?.sharedType && statements.at(-1);
    if (last) last.push(item);
    else statements.push([item]);
  }
  return statements;
}

/** The items of a file, and the way from a comment to the one that it describes. */
export interface Items {
  topLevel: Item[];
  /** By their start. */
  all: Item[];
  /** What surrounds a comment. Comments must be asked for in source order. */
  around(comment: Extent): { before?: Item; after?: Item; inside?: Item };
}

export function collectItems(declarations: Declaration[]): Items {
  const all: Item[] = [];
  const add = (extent: Extent & { name?: string }, declaration?: Declaration, holder?: Item): Item => {
    const { start, end, name } = extent;
    const item: Item = {
      start,
      end,
      name,
      declaration,
      holder,
      members: [],
      descriptions: [],
      placement: {},
      isIntroduced: false,
    };
    all.push(item);
    for (const param of declaration?.params ?? []) item.members.push(add(param, undefined, item));
    for (const member of declaration?.members ?? []) item.members.push(add(member, member, item));
    return item;
  };
  const topLevel = declarations.map((declaration) => add(declaration, declaration));
  all.sort((a, b) => a.start - b.start);

  const open: Item[] = [];
  let next = 0;
  let before: Item | undefined;
  const closeUpTo = (offset: number): void => {
    while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= offset) before = open.pop();
  };
  const around: Items["around"] = ({ start }) => {
    for (let item = all[next]; item && item.start < start; item = all[++next]) {
      closeUpTo(item.start);
      open.push(item);
      before = undefined;
    }
    closeUpTo(start);
    const inside = open.at(-1);
    const after = all[next];
    return { before, after: inside && after && after.start >= inside.end ? undefined : after, inside };
  };
  return { topLevel, all, around };
}
