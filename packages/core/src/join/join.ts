// The one merger: for C and Lua, header and source, comment and written page.

import { type Cache, reuseReporting } from "../cache.js";
import { addTo, groupBy } from "../collections.js";
import type { Context } from "../context.js";
import type { Report } from "../diagnostics.js";
import type { Entry } from "../model/entry.js";
import type { Description } from "./description.js";
import { EntryMaker } from "./entries.js";
import { type Candidate, endsInAny, lastWord, SymbolFinder } from "./find.js";
import { WrittenFinder } from "./find-written.js";
import { FINISHED, FinishedEntry } from "./finished-entry.js";
import { mergeDescriptions } from "./merge.js";
import {
  type CodeSymbol,
  isCodeSymbol,
  isNamedDescription,
  type JoinedSymbol,
  type NamedDescription,
  startJoin,
} from "./records.js";
import { chooseWritten, claimsOf } from "./written.js";

export interface JoinInput {
  /** What `parse` gave for all its files. */
  parsed: readonly Entry[];
  context: Context;
  cache: Cache;
  isHiddenByUser?: ((symbol: CodeSymbol) => boolean) | undefined;
  /** Told if the dialect throws. */
  onFailure(error: unknown): void;
}

/** One place in an input's source order. A description keeps its place for the symbol that it may have to make. */
type Slot = JoinedSymbol | NamedDescription;

const isJoined = (slot: Slot): slot is JoinedSymbol => "symbol" in slot;

/** The entries of each input. An entry belongs to the input of its symbol, wherever its text came from. */
export function join(inputs: readonly JoinInput[]): Entry[][] {
  const words = new Set<string>();
  for (const { parsed } of inputs) for (const one of parsed) if (isNamedDescription(one)) words.add(lastWord(one.name));

  const slots = inputs.map((input) => guarded(input, () => uniteSymbols(input.parsed, words)) ?? []);
  const finder = new SymbolFinder(words);
  for (const [number, ofInput] of words.size > 0 ? slots.entries() : []) {
    for (const slot of ofInput) if (isJoined(slot)) finder.add(slot, number);
  }
  const symbols = inputs.map((input, number) => placeDescriptions(slots[number] ?? [], input, number, finder));
  const written = new WrittenFinder(finder);
  const claims = inputs.flatMap((input) => guarded(input, () => claimsOf(input.parsed, input.context, written)) ?? []);
  for (const [joined, rivals] of groupBy(claims, ({ joined }) => joined)) {
    joined.named = joined.named.concat(chooseWritten(rivals));
  }
  return inputs.map((input, number) => guarded(input, () => makeEntries(symbols[number] ?? [], input)) ?? []);
}

function guarded<Result>({ onFailure }: JoinInput, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    onFailure(error);
    return undefined;
  }
}

/** Gives one record for all declarations of a thing. Duplicates that nothing shows or names stay apart. */
function uniteSymbols(parsed: readonly Entry[], words: ReadonlySet<string>): Slot[] {
  const slots = parsed.map((one) =>
    isNamedDescription(one) ? one : startJoin(isCodeSymbol(one) ? one : new FinishedEntry(one)),
  );
  const shared = slots.filter(
    (slot): slot is JoinedSymbol => isJoined(slot) && !slot.symbol.isLocal && slot.symbol.rules !== FINISHED,
  );
  const wanted = new Set<string | undefined>();
  for (const { symbol, isDocumented, visibility } of shared) {
    if (isDocumented || visibility === "listed" || endsInAny(symbol, words)) wanted.add(symbol.name);
  }
  wanted.delete(undefined);
  const byName = new Map<string | undefined, JoinedSymbol[]>();
  for (const joined of shared) if (wanted.has(joined.symbol.name)) addTo(byName, joined.symbol.name, joined);

  const absorbed = new Set<Slot | undefined>();
  for (const duplicates of byName.values()) {
    if (duplicates.length < 2) continue;
    const records = new Map(duplicates.map((joined) => [joined.symbol, joined]));
    for (const [rules, symbols] of groupBy([...records.keys()], (symbol) => symbol.rules)) {
      for (const [main, ...others] of rules.unite(symbols)) {
        const joined = main && records.get(main);
        if (joined) joined.others = others;
        for (const other of others) absorbed.add(records.get(other));
      }
    }
  }
  return absorbed.size > 0 ? slots.filter((slot) => !absorbed.has(slot)) : slots;
}

/** Gives each description to the symbol that it names. */
function placeDescriptions(slots: Slot[], input: JoinInput, number: number, finder: SymbolFinder): JoinedSymbol[] {
  const { report } = input.context;
  const symbols: JoinedSymbol[] = [];
  const adopt = (symbol: CodeSymbol | undefined): Candidate | undefined => {
    if (!symbol) return undefined;
    const joined = startJoin(symbol);
    symbols.push(joined);
    finder.add(joined, number);
    return { joined, holder: undefined, input: number };
  };
  const place = (named: NamedDescription): void => {
    const found = finder.find(named, number) ?? adopt(named.orphan?.(report));
    if (found === undefined || found === "ambiguous") return;
    const { joined } = found;
    const describe = (to: Report): Description | undefined => named.describe(joined.symbol, to);
    const description = reuseReporting(input.cache, named, () => [joined.symbol], report, describe);
    if (!description) return;
    if (joined.named.length === 0) joined.named = [description];
    else (joined.named as Description[]).push(description);
  };
  for (const slot of slots) {
    if (isJoined(slot)) symbols.push(slot);
    else if (!slot.written) guarded(input, () => place(slot));
  }
  return symbols;
}

function makeEntries(symbols: JoinedSymbol[], { context, cache, isHiddenByUser }: JoinInput): Entry[] {
  const maker = new EntryMaker(context.report, cache);
  for (const joined of symbols) mergeText(joined);
  if (isHiddenByUser) hideTexts(symbols, isHiddenByUser);
  for (const [rules, own] of groupBy(symbols, ({ symbol }) => symbol.rules)) rules.settle?.(own, context);
  for (const joined of symbols) {
    const { symbol } = joined;
    const isUnchanged = symbol instanceof FinishedEntry && !(symbol.entry.undocumented && joined.description);
    if (isUnchanged) maker.entries.push(symbol.entry);
    else maker.add(joined);
  }
  return maker.entries;
}

/** Marks the text of each name that the user hides, before a dialect can copy it or put it on a list. */
function hideTexts(symbols: readonly JoinedSymbol[], isHidden: (symbol: CodeSymbol) => boolean): void {
  for (const joined of symbols) {
    const hides = isHidden(joined.symbol);
    if (hides && joined.description) joined.description = { ...joined.description, hidden: true };
    hideTexts(joined.members, hides ? () => true : isHidden);
  }
}

function mergeText(joined: JoinedSymbol): void {
  const { symbol, others, named, members } = joined;
  for (const member of members) {
    mergeText(member);
    joined.isDocumented ||= member.isDocumented;
  }
  if (others.length + named.length === 0) return;

  const isListed = others.some(({ visibility }) => visibility === "listed");
  if (isListed && (joined.visibility === "known" || joined.visibility === "unlisted")) joined.visibility = "listed";
  const lent = others.flatMap((other) => (other.visibility !== "hidden" && other.description) || []);
  joined.groupDescription ??= named.find(({ headsGroup }) => headsGroup);
  joined.isDocumented ||= joined.groupDescription !== undefined;
  const descriptions = [...lent, ...named.filter(({ headsGroup }) => !headsGroup)].map((description) =>
    withParamsOf(symbol, description),
  );
  if (symbol.description) descriptions.unshift(symbol.description);
  if (descriptions.length === 0) return;
  joined.description = mergeDescriptions(descriptions, symbol.rules.addsText?.(symbol) ? "add-text" : "fill-gaps");
  joined.isDocumented = true;
}

/** The description, with its parameters named as those at the same places in the symbol's declaration. */
function withParamsOf(symbol: CodeSymbol, description: Description): Description {
  const { declaredParams, params } = description;
  const own = declaredParams && params.length > 0 ? symbol.toEntry().declaredParams : undefined;
  if (!declaredParams || !own) return description;
  const names = new Map(declaredParams.map((name, index) => [name, own[index] || name]));
  return { ...description, params: params.map((param) => ({ ...param, name: names.get(param.name) ?? param.name })) };
}
