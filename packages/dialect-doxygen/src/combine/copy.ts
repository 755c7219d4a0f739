import { type Copy, type Described, type Description, splitSummary } from "@docgenrc/c-docs";
import type { Block, Report } from "@docgenrc/core";
import { warn } from "../comment/reading.js";

const MAX_CHAIN = 64;
/** Copies of copies can double at each step. */
const MAX_PARTS = 1000;

/** The descriptions that copy, with the text of each `@copydoc` in its place. */
export function resolveCopies(
  entries: readonly Described[],
  { report }: { report: Report },
): Map<Described, Description> {
  let byName: Map<string, Described> | undefined;
  const finished = new Map<Described, Description>();
  const active = new Set<Described>();

  const sourceOf = ({ command, target, location }: Copy, parent: string | undefined): Description | undefined => {
    byName ??= indexByName(entries);
    const entry = byName.get(`${parent}.${target}`) ?? byName.get(target);
    const refuse = (code: string, cause: string): undefined => {
      warn({ report }, code, location, `@${command} ${target} ${cause}; nothing is copied`);
    };
    if (!entry) return refuse("unresolved-copy", "names nothing that is documented");
    if (active.has(entry)) return refuse("circular-copy", "leads in a circle");
    if (active.size >= MAX_CHAIN) return refuse("copy-limit", `is more than ${MAX_CHAIN} copies deep`);
    const source = resolve(entry);
    const size = source ? source.body.length + source.returns.length + source.tags.length : 0;
    return size > MAX_PARTS ? refuse("copy-limit", `has more than ${MAX_PARTS} paragraphs`) : source;
  };

  const resolve = (entry: Described): Description | undefined => {
    const own = entry.description;
    if (own.copies.length === 0) return own;
    const known = finished.get(entry);
    if (known) return known;
    active.add(entry);
    const description = withCopies(own, (copy) => sourceOf(copy, entry.entry.parent));
    active.delete(entry);
    finished.set(entry, description);
    return description;
  };
  for (const entry of entries) if (entry.description.copies.length > 0) resolve(entry);
  return finished;
}

function indexByName(entries: readonly Described[]): Map<string, Described> {
  const byName = new Map<string, Described>();
  for (const described of entries.toReversed()) {
    const { entry } = described;
    if (entry.name === undefined) continue;
    for (const name of [entry.name, ...(entry.aliases ?? [])]) {
      if (entry.kind !== "member") byName.set(name, described);
      if (entry.parent !== undefined) byName.set(`${entry.parent}.${name}`, described);
    }
  }
  return byName;
}

function withCopies(own: Description, sourceOf: (copy: Copy) => Description | undefined): Description {
  const result = { ...own, params: [...own.params], returns: [...own.returns], tags: [...own.tags], copies: [] };
  const names = new Set(own.params.map(({ name }) => name));
  const parts: Block[][] = [];
  let done = 0;
  for (const copy of own.copies) {
    const source = sourceOf(copy);
    parts.push(own.body.slice(done, copy.at), source ? copiedBlocks(copy, source) : [seeInstead(copy)]);
    done = copy.at;
    if (!source) continue;
    if (copy.at === 0 && copy.command !== "copydetails") result.brief ??= source.brief;
    if (copy.command === "copybrief") continue;
    for (const param of source.params) if (!names.has(param.name)) result.params.push(param);
    for (const { name } of source.params) names.add(name);
    for (const value of source.returns) result.returns.push(value);
    for (const tag of source.tags) result.tags.push(tag);
    result.deprecated ||= source.deprecated;
  }
  return { ...result, body: [...parts.flat(), ...own.body.slice(done)] };
}

function copiedBlocks({ command }: Copy, source: Description): Block[] {
  if (command === "copydoc") return source.body;
  const { summary, details } = splitSummary(source);
  return command === "copybrief" ? [{ type: "prose", prose: summary }] : details;
}

const seeInstead = ({ target }: Copy): Block => ({
  type: "prose",
  prose: ["See ", { type: "ref", name: target, optional: true }, "."],
});
