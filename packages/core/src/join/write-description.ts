import { describeEntry } from "../layout/standard/describe.js";
import type { Entry, Param, Return, Tag } from "../model/entry.js";
import type { Content } from "../model/page.js";
import { summaryOf, summaryOfReturn } from "../prose/summary.js";
import type { Description } from "./description.js";

/** Writes a description into an entry that nobody else has seen yet. */
export function writeDescription(
  entry: Entry,
  description: Description,
  paramLists: readonly string[][] | undefined,
): void {
  const { body, params, returns, tags } = description;
  entry.deprecated ||= description.deprecated;
  entry.comment = description.comment.trim();
  entry.summary =
    description.summary ?? summaryOf(body, description.brief !== undefined) ?? summaryOfReturn(returns[0]);
  entry.body = simplify(body);
  if (returns.length > 0) entry.returns = returns.map(finishReturn);
  if (tags.length > 0) entry.tags = tags.map(finishTag);
  if (description.examples?.length) entry.examples = description.examples;
  if (description.data !== undefined) entry.data = description.data;
  if (description.origin) entry.describedAt = description.origin;
  if (params.length === 0) return;

  const isInOrder = description.keepsParamOrder || (!paramLists && followsList(params, entry.declaredParams));
  const ordered = isInOrder ? params : inListOrder(params, paramLists ?? [entry.declaredParams ?? []]);
  entry.params = ordered.map(finishParam);
  if (paramLists) entry.declaredParams = bestList(paramLists, params);
}

/** A group's text is one piece of content, with what it says of parameters and results spelled out. */
export function groupTextOf({ body, params, returns, tags }: Description, { kind, location }: Entry): Content {
  return simplify(
    describeEntry({ kind, location, body, params, returns: returns.length > 0 ? returns : undefined, tags }, 0),
  );
}

// The fields are spelled out, since V8 reads objects of one shape much faster.

function finishParam({ name, type, direction, optional, default: value, body, location }: Param): Param {
  return { name, type, direction, optional, default: value, body: simplify(body), location };
}

function finishReturn({ type, name, group, value, body }: Return): Return {
  return { type, name, group, value, body: simplify(body) };
}

const finishTag = ({ name, label, body }: Tag): Tag => ({ name, label, body: simplify(body) });

/** A lone paragraph needs no block around it. */
function simplify(content: Content = []): Content {
  const only = content.length === 1 ? content[0] : undefined;
  return typeof only === "object" && only.type === "prose" && !only.role ? only.prose : content;
}

function followsList(params: Param[], names: string[] | undefined): boolean {
  if (!names || params.length < 2) return true;
  for (let index = 0; index < params.length; index++) if (params[index]?.name !== names[index]) return false;
  return true;
}

function inListOrder(params: Param[], lists: readonly string[][]): Param[] {
  if (lists.every((names) => names.includes(""))) return params;
  const places = new Map<string, number>();
  for (const names of lists) {
    for (const [index, name] of names.entries()) if (!places.has(name)) places.set(name, index);
  }
  const placeOf = ({ name }: Param): number => places.get(name) ?? Number.MAX_SAFE_INTEGER;
  return params.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The list that the comments cover best, and the documented names that only the others have. */
function bestList(lists: readonly string[][], params: Param[]): string[] {
  const documented = new Set(params.map(({ name }) => name));
  const fit = (names: string[]): number => names.reduce((sum, name) => sum + (documented.has(name) ? 1 : -1), 0);
  const ranked = lists.map((names) => ({ names, fit: fit(names) })).sort((a, b) => b.fit - a.fit);
  const best = new Set(ranked[0]?.names);
  const others = new Set(lists.flat().filter((name) => documented.has(name) && !best.has(name)));
  return [...(ranked[0]?.names ?? []), ...others];
}
