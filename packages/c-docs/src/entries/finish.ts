import type { Content, Entry, Location, Param, Return, Tag } from "@docgenrc/core/plugin";
import type { Description } from "../description.js";
import { summaryOf, summaryOfReturn } from "../summary.js";

/** Every entry starts with all its fields, since V8 reads objects of one shape much faster. */
export function createEntry(
  kind: string,
  name: string | undefined,
  location: Location,
): Entry<never> & { id?: undefined } {
  return {
    id: undefined,
    kind,
    name,
    location,
    aliases: undefined,
    title: undefined,
    parent: undefined,
    groups: undefined,
    subheading: undefined,
    hidden: undefined,
    undocumented: undefined,
    deprecated: undefined,
    declaration: undefined,
    condition: undefined,
    signatures: undefined,
    type: undefined,
    value: undefined,
    declaredParams: undefined,
    comment: undefined,
    summary: undefined,
    body: undefined,
    params: undefined,
    returns: undefined,
    tags: undefined,
  };
}

/** Writes what the comments say into an entry that nobody else has seen yet. */
export function writeDescription(entry: Entry, description: Description, paramLists: string[][] | undefined): void {
  const { params, returns, tags } = description;
  entry.deprecated = description.deprecated;
  entry.comment = description.comment.trim();
  entry.summary =
    description.summary ?? summaryOf(description.body, description.brief !== undefined) ?? summaryOfReturn(returns[0]);
  entry.body = simplify(description.body);
  entry.returns = returns.length > 0 ? returns.map(finishReturn) : undefined;
  entry.tags = tags.length > 0 ? tags.map(finishTag) : undefined;
  entry.params = undefined;
  if (params.length === 0) return;
  const isInOrder = !paramLists && followsList(params, entry.declaredParams);
  entry.params = (isInOrder ? params : inListOrder(params, paramLists ?? [entry.declaredParams ?? []])).map(
    finishParam,
  );
  if (paramLists) entry.declaredParams = bestList(paramLists, params);
}

const finishParam = ({ name, direction, body, location }: Param): Param => ({
  name,
  direction,
  body: simplify(body),
  location,
});
const finishReturn = ({ value, body }: Return): Return => ({ value, body: simplify(body) });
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

function inListOrder(params: Param[], lists: string[][]): Param[] {
  if (lists.every((names) => names.includes(""))) return params;
  const places = new Map<string, number>();
  for (const names of lists) {
    for (const [index, name] of names.entries()) if (!places.has(name)) places.set(name, index);
  }
  const placeOf = ({ name }: Param): number => places.get(name) ?? Number.MAX_SAFE_INTEGER;
  return params.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The list that the comments cover best, and the documented names that only the others have. */
function bestList(lists: string[][], params: Param[]): string[] {
  const documented = new Set(params.map(({ name }) => name));
  const fit = (names: string[]): number => names.reduce((sum, name) => sum + (documented.has(name) ? 1 : -1), 0);
  const ranked = lists.map((names) => ({ names, fit: fit(names) })).sort((a, b) => b.fit - a.fit);
  const best = new Set(ranked[0]?.names);
  const others = new Set(lists.flat().filter((name) => documented.has(name) && !best.has(name)));
  return [...(ranked[0]?.names ?? []), ...others];
}
