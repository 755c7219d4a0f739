// Chooses among the written pages that describe one symbol.

import { posix } from "node:path";
import type { Context } from "../context.js";
import type { Entry } from "../model/entry.js";
import { beatsWritten, stemsOf } from "./beside-written.js";
import type { Description } from "./description.js";
import { isLuaSymbol, qualifierOf, type WrittenFinder, type WrittenMatch, type WrittenQuery } from "./find-written.js";
import { isNamedDescription, type JoinedSymbol, type NamedDescription, type WrittenName } from "./records.js";

export type WrittenDescription = NamedDescription & WrittenQuery;

export const isWrittenDescription = (parsed: Entry): parsed is WrittenDescription =>
  isNamedDescription(parsed) && parsed.written !== undefined;

/** A part of a page, and the symbol that it names. */
export interface Claim extends WrittenMatch {
  named: WrittenDescription;
  description: Description;
}

export function claimsOf(parsed: readonly Entry[], { report }: Context, finder: WrittenFinder): Claim[] {
  return parsed.filter(isWrittenDescription).flatMap((named) => {
    const match = finder.find(named);
    const description = match && needsText(match.joined) && named.describe(match.joined.symbol, report);
    return description ? { ...match, named, description } : [];
  });
}

/** A marked comment wins, so the page need not be read. */
function needsText({ symbol: { description } }: JoinedSymbol): boolean {
  return !description || !beatsWritten(description);
}

const FORMS: readonly WrittenName["form"][] = ["declared", "heading", "shown"];

const doubtOf = ({ isSure, named }: Claim): number => (isSure ? 0 : FORMS.length) + FORMS.indexOf(named.written.form);

/** The text of the surest claim, and the longest of those. Pages repeat each other, so only one counts. */
export function chooseWritten(claims: readonly Claim[]): Description[] {
  const least = claims.reduce((doubt, claim) => Math.min(doubt, doubtOf(claim)), Number.POSITIVE_INFINITY);
  const surest = claims.filter((claim) => doubtOf(claim) === least);
  if (surest.length < 2) return surest.map(({ description }) => description);
  if (!surest[0]?.isSure && mayMeanSeveral(surest)) return [];

  const lengths = new Map(surest.map((claim) => [claim, stemsOf(claim.description).length]));
  const best = surest.reduce((a, b) => ((lengths.get(b) ?? 0) > (lengths.get(a) ?? 0) ? b : a));
  // A page may describe each way to call a function of Lua by itself.
  const isOverload = ({ named }: Claim): boolean =>
    isLuaSymbol(best.joined.symbol) && named.written.form === "declared" && placeKey(named) === placeKey(best.named);
  return surest.filter((claim) => claim === best || isOverload(claim)).map(({ description }) => description);
}

const placeKey = ({ name, location, written }: WrittenDescription): string =>
  `${location.file} ${written.scopes} ${name}`;

/** `reader:close()` and `writer:close()` are two things, as is `close()` under two headings or on two sibling pages. */
function mayMeanSeveral(claims: readonly Claim[]): boolean {
  const qualifiers = new Set(claims.map(({ named }) => qualifierOf(named.name)));
  if (qualifiers.size > 1 || !qualifiers.has("")) return qualifiers.size > 1;
  const folders = new Set(claims.map(({ named }) => posix.dirname(named.location.file)));
  return new Set(claims.map(({ named }) => placeKey(named))).size > folders.size;
}
