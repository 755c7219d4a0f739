import type { Block, Report } from "@docgenrc/core";
import { warn } from "../comment/reading.js";
import type { Copy, Description, DraftEntry } from "../model.js";
import { splitSummary } from "../summary.js";

const MAX_CHAIN = 64;
/** Copies of copies can double at each step. */
const MAX_PARTS = 1000;

/** Gives a function for the description of an entry, with the text of each `@copydoc` in its place. */
export function createCopier(entries: DraftEntry[], report: Report): (entry: DraftEntry) => Description | undefined {
  let byName: Map<string, DraftEntry> | undefined;
  const finished = new Map<DraftEntry, Description>();
  const active = new Set<DraftEntry>();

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

  const resolve = (entry: DraftEntry): Description | undefined => {
    const own = entry.data?.description;
    if (!own || own.copies.length === 0) return own;
    const known = finished.get(entry);
    if (known) return known;
    active.add(entry);
    const description = withCopies(own, (copy) => sourceOf(copy, entry.parent));
    active.delete(entry);
    finished.set(entry, description);
    return description;
  };
  return resolve;
}

function indexByName(entries: DraftEntry[]): Map<string, DraftEntry> {
  const byName = new Map<string, DraftEntry>();
  for (const entry of entries.toReversed()) {
    if (!entry.data?.description || entry.name === undefined) continue;
    for (const name of [entry.name, ...(entry.aliases ?? [])]) {
      if (entry.kind !== "member") byName.set(name, entry);
      if (entry.parent !== undefined) byName.set(`${entry.parent}.${name}`, entry);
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
