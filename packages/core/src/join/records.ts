// What `parse` may give in place of finished entries: symbols, and descriptions that name their symbol.

import type { Context } from "../context.js";
import type { Report } from "../diagnostics.js";
import type { Entry, Signature, SignatureParam } from "../model/entry.js";
import type { Location } from "../model/location.js";
import type { Description } from "./description.js";

/** What becomes of a symbol, with and without a description. */
export type Visibility =
  /** It is shown, described or not. */
  | "listed"
  /** It is shown if it is described. Otherwise only the symbol table knows it. */
  | "known"
  /** It is shown if it is described. Otherwise it is dropped. */
  | "unlisted"
  /** Its author hid it. It is never shown, and its text reaches no other symbol. */
  | "hidden"
  /** It is never shown, but its text may describe a public declaration of the same thing. */
  | "private";

/** A small record of one declaration, or of a part of the manual that several files may describe, such as a group. */
export interface CodeSymbol extends Pick<Entry, "kind" | "name" | "aliases" | "parent" | "module" | "location"> {
  readonly rules: SymbolRules;
  /** A member is shown with its holder, unless it is `hidden`. */
  readonly visibility: Visibility;
  /** No other file can declare or describe it. */
  readonly isLocal?: boolean;
  /** What the comments at its position say. */
  readonly description?: Description | undefined;
  /** What a comment says of it and its neighbours together. They all have the same object. */
  readonly groupDescription?: Description | undefined;
  /** Its fields or values, as one flat list. */
  readonly members?: readonly CodeSymbol[];
  /** The parameter names of each way to call it, if there are several. */
  readonly paramLists?: readonly string[][] | undefined;
  /** A new entry with all that the code says, and no text. Most undocumented symbols are never asked for one. */
  toEntry(): Entry;
}

/** How a page that was written beside the code names a symbol. */
export interface WrittenName {
  /**
   * `declared`: it can only mean a symbol, as a Sphinx directive does. `heading`: a title that is spelt as a name.
   * `shown`: a line of code that heads the text.
   */
  form: "declared" | "heading" | "shown";
  language?: "c" | "lua" | undefined;
  /** The words around it that may name its module or class, such as headings and the file's name, nearest first. */
  scopes: readonly string[];
  /** What its prototype says of the call. Absent if it has none, or one that leaves the parameters open. */
  signature?: Signature | undefined;
}

/** A page and the code each may or may not list the object among a method's parameters. */
export function withoutSelf<Param extends string | SignatureParam>(params: readonly Param[] = []): readonly Param[] {
  const [first] = params;
  return (typeof first === "string" ? first : first?.name) === "self" ? params.slice(1) : params;
}

/** A description that finds its symbol by name, in any file of any input. */
export interface NamedDescription {
  kind: "description";
  location: Location;
  /** A name or an alias, in full or without its module; for a field, `parent.name`. `.` and `:` are alike. */
  name: string;
  /** The kinds of symbol that it may describe, best first. Default: modules, and all that code can name. */
  kinds?: readonly string[] | undefined;
  /** Tells apart symbols that share the name. */
  module?: string | undefined;
  /** Set for text from a written page, which finds its symbol by the stricter rules of `find-written.ts`. */
  written?: WrittenName | undefined;
  /** Picks among the symbols that fit equally well. Default: if there are several, none is described. */
  choose?(candidates: readonly CodeSymbol[]): CodeSymbol | undefined;
  /** The text, now that its symbol is known. */
  describe(symbol: CodeSymbol, report: Report): Description | undefined;
  /** Runs if no symbol fits. It may give one, which this and later descriptions of the name then describe. */
  orphan?(report: Report): CodeSymbol | undefined;
}

/** All that the join has found out about one thing. It becomes one entry, and one for each member. */
export interface JoinedSymbol<Known extends CodeSymbol = CodeSymbol> {
  /** The declaration that gives the code and the place. */
  readonly symbol: Known;
  /** Further declarations of the same thing. */
  others: readonly Known[];
  /** The descriptions that named it. */
  named: readonly Description[];
  /** All descriptions, merged. */
  description: Description | undefined;
  groupDescription: Description | undefined;
  members: readonly JoinedSymbol<Known>[];
  visibility: Visibility;
  /** It or one of its members is described. */
  isDocumented: boolean;
  /** Fields that replace those of `symbol.toEntry()`. */
  changes: Partial<Entry> | undefined;
}

/** What only a language knows about its symbols. All symbols of one language and dialect share one such object. */
export interface SymbolRules<Known extends CodeSymbol = CodeSymbol, Options = unknown> {
  /** Of the symbols that share a name in one input: each set that is one thing, with its main declaration first. */
  unite(duplicates: readonly Known[]): Known[][];
  /** Whether a second description adds to the parameters and results of the first. Default: it only fills gaps. */
  addsText?(symbol: Known): boolean;
  /** Sees an input's symbols once they are joined, in source order. It changes the records, but not their symbols. */
  settle?(joined: readonly JoinedSymbol<Known>[], context: Context<Options>): void;
  /** Sees each entry that is shown, once it has its text, and reports what is wrong with it. */
  check?(entry: Entry, joined: JoinedSymbol<Known>, report: Report): void;
}

export const isCodeSymbol = (parsed: Entry): parsed is CodeSymbol =>
  typeof (parsed as Partial<CodeSymbol>).toEntry === "function";

export const isNamedDescription = (parsed: Entry): parsed is NamedDescription =>
  typeof (parsed as Partial<NamedDescription>).describe === "function";

const NONE: readonly never[] = [];

/** The record of a symbol that knows only its own declaration so far. */
export function startJoin<Known extends CodeSymbol>(symbol: Known): JoinedSymbol<Known> {
  const { description, groupDescription, visibility } = symbol;
  const members = symbol.members?.length ? (symbol.members as readonly Known[]).map(startJoin) : NONE;
  const isDocumented = (description ?? groupDescription) !== undefined || members.some((member) => member.isDocumented);
  return {
    symbol,
    others: NONE,
    named: NONE,
    description,
    groupDescription,
    members,
    visibility,
    isDocumented,
    changes: undefined,
  };
}

export const isHidden = ({ visibility, description }: JoinedSymbol): boolean =>
  visibility === "hidden" || description?.hidden === true;

/** Whether a symbol of the top level is on a page. */
export function isShown(joined: JoinedSymbol): boolean {
  const { visibility, isDocumented } = joined;
  return (isDocumented || visibility === "listed") && visibility !== "private" && !isHidden(joined);
}
