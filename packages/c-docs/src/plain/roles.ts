import { readTitle, type Title } from "@docgenrc/plain-text";
import type { Item, Items } from "../attach/items.js";
import type { CommentedOutMacro } from "../attach/rules.js";
import { readName } from "./named.js";
import type { Run } from "./runs.js";
import type { Spot } from "./spots.js";

/** The comment is about one item. `touching` also speaks for the others of the item's run. */
export interface Describing {
  type: "beside" | "named" | "touching" | "further";
  item: Item;
  text: string;
  prototype?: string | undefined;
}

/** Without a `run`, it holds up to the next one. */
export interface Heading extends Title {
  type: "heading";
  run: Run | undefined;
}

/** It describes the commented-out `#define` that ends it: an option that the reader may set. */
export interface Option {
  type: "option";
  macro: CommentedOutMacro;
  text: string;
}

export type Role = Describing | Heading | Option | { type: "opening" | "free" | "nothing" };

/** What the rules know about the whole file. */
export interface FileFacts {
  text: string;
  items: Items;
  /** The item of the top level that has the name: a function before a macro. */
  declaredAs(name: string): Item | undefined;
  runs: ReadonlyMap<Item, Run>;
  /** The items that have a comment beside them. */
  withBeside: ReadonlySet<Item>;
  /** The file describes its functions from below. */
  writesBelow: boolean;
  /** Where the include guard starts, or else 0. */
  guardStart: number;
}

type Rule = (spot: Spot, file: FileFacts) => Role | undefined;

/** The first rule that applies decides. */
const RULES: readonly Rule[] = [
  beside,
  named,
  option,
  aboveGuard,
  banner,
  titleOfRun,
  touching,
  opening,
  oneBlankLineOn,
];

export function findRole(spot: Spot, file: FileFacts): Role {
  for (const rule of RULES) {
    const role = rule(spot, file);
    if (role) return role;
  }
  return { type: "free" };
}

const isFunction = (item: Item | undefined): boolean => item?.declaration?.kind === "function";

/** More comments touch only the function before them than only the one after. */
export function writesBelow(spots: readonly Spot[]): boolean {
  let balance = 0;
  for (const { earlier, later } of spots) {
    if (isFunction(earlier) && !later) balance++;
    if (isFunction(later) && !earlier) balance--;
  }
  return balance > 0;
}

function beside({ beside: item, start, text }: Spot, file: FileFacts): Role | undefined {
  if (!item) return undefined;
  const params = item.declaration ? (item.declaration.params ? item : undefined) : item.holder;
  const last = params?.members.at(-1);
  const isAfterList = last && (item === params ? start > last.end : file.text.slice(item.end, start).includes(")"));
  if (!params || !last || !isAfterList || (item !== params && item !== last)) return { type: "beside", item, text };
  const othersHaveOne = params.members.some((param) => param !== last && file.withBeside.has(param));
  const isLastsOwn = othersHaveOne && (item === last || !file.withBeside.has(last));
  return { type: "beside", item: isLastsOwn ? last : params, text };
}

function named({ holder, text, earlier, later }: Spot, { declaredAs }: FileFacts): Role | undefined {
  const found = holder ? undefined : readName(text);
  if (!found) return undefined;
  const touched = [later, earlier].find((item) => item?.name === found.name);
  const item = touched ?? declaredAs(found.name);
  if (!item) return undefined;
  if (found.text === "") return touched || text.includes("(") ? { type: "nothing" } : undefined;
  return { type: "named", item, text: found.text, prototype: found.prototype };
}

const DEFINITION = /^ *#define +(\w+).*$/;

function option({ text, holder, earlier, later, isFirst }: Spot): Role | undefined {
  if (holder || earlier || later || isFirst) return undefined;
  const lineStart = text.lastIndexOf("\n");
  const [line, macroName] = DEFINITION.exec(text.slice(lineStart + 1)) ?? [];
  const above = text.slice(0, lineStart);
  // After a colon or a blank line, it is an example.
  if (line === undefined || macroName === undefined || /[:\n]$/.test(above)) return undefined;
  return { type: "option", macro: { macroName, code: `//${line.trim()}` }, text: above };
}

function aboveGuard({ start, isFirst, later, earlier, leadsOn, text }: Spot, file: FileFacts): Role | undefined {
  const isAtTop = !later && !earlier && start < (file.items.all[0]?.start ?? Number.POSITIVE_INFINITY);
  const opens = start < file.guardStart || (isFirst && (!leadsOn || text.includes("\n")));
  return isAtTop && opens ? { type: "opening" } : undefined;
}

const END_MARK = /^end (?:of|header)\b/i;
const INCLUDE = /\s*#\s*include\b/y;

function banner(spot: Spot, { text }: FileFacts): Role | undefined {
  const { isFramed, earlier, later, holder } = spot;
  if ((!isFramed && (earlier || later)) || (holder && !holder.declaration?.members)) return undefined;
  const title = readTitle(spot);
  if (!title) return undefined;
  INCLUDE.lastIndex = spot.end;
  const isOverOtherCode = isFramed ? INCLUDE.test(text) && title.rest === "" : !spot.leadsOn;
  return isOverOtherCode || END_MARK.test(title.title)
    ? { type: "nothing" }
    : { type: "heading", ...title, run: undefined };
}

function titleOfRun(spot: Spot, { runs, withBeside }: FileFacts): Role | undefined {
  const run = spot.later && runs.get(spot.later);
  const [first, second] = run ?? [];
  if (!run || !first || !second || (run.length < 3 && !withBeside.has(first))) return undefined;
  // Where each declaration has its own comment, further lines can only be about them all.
  const title = readTitle(spot, run.length >= 3 && withBeside.has(first) && withBeside.has(second));
  return title && { type: "heading", ...title, run };
}

function touching({ earlier, later, text }: Spot, file: FileFacts): Role | undefined {
  const item = file.writesBelow && isFunction(earlier) ? earlier : (later ?? earlier);
  return item && { type: "touching", item, text };
}

function opening({ start }: Spot, { items }: FileFacts): Role | undefined {
  return start < (items.all[0]?.start ?? Number.POSITIVE_INFINITY) ? { type: "opening" } : undefined;
}

const TAKES_DISTANT_COMMENT = new Set(["function", "typedef", "struct", "union", "enum"]);

function oneBlankLineOn({ further: item, text }: Spot, file: FileFacts): Role | undefined {
  if (!item || file.writesBelow || file.runs.has(item) || file.withBeside.has(item)) return undefined;
  return TAKES_DISTANT_COMMENT.has(item.declaration?.kind ?? "") ? { type: "further", item, text } : undefined;
}
