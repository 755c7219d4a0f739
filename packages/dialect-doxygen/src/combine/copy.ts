import type { Copy, Described, Description } from "@docgenrc/c-docs";
import {
  type Block,
  type Context,
  type Entry,
  emptyDescription,
  oncePerKey,
  type Prose,
  SymbolTable,
  toBlocks,
  walkBlocks,
} from "@docgenrc/core/plugin";
import { splitSummary } from "@docgenrc/core/prose";
import type { DoxygenOptions } from "../options.js";
import { exclusionTest } from "./settings.js";
import { withCopiesIn } from "./splice.js";

const MAX_CHAIN = 64;
/** Copies of copies can double at each step. */
const MAX_PARTS = 5000;

/** The descriptions that copy, with the text of each `@copydoc` in its place. */
export function resolveCopies(
  described: readonly Described[],
  { report, options }: Context<DoxygenOptions>,
): Map<Described, Description> {
  const finished = new Map<Described, Description>();
  const copying = described.filter(({ description }) => description.copies.length > 0);
  if (copying.length === 0) return finished;
  const byEntry = new Map<Entry, Described>(described.map((one) => [one.entry, one]));
  const symbols = new SymbolTable([...byEntry.keys()]);
  const isExcluded = exclusionTest(options.excludeSymbols);
  const active = new Set<Described>();
  const sizeOnce = oncePerKey(sizeOf);

  const sourceOf = ({ command, name, kinds, location }: Copy, holder: Entry): Description | undefined => {
    const refuse = (code: string, cause: string): undefined => {
      report({ code, severity: "warning", location, message: `@${command} ${name} ${cause}; nothing is copied` });
    };
    const entry =
      symbols.find(name, { parent: holder.parent, kinds, file: location.file }) ??
      symbols.named(name)[0] ??
      symbols.hiddenNamed(name)[0];
    const target = entry && byEntry.get(entry);
    if (!target) return refuse("unresolved-copy", "names nothing that is documented");
    if ((target.description.hidden || isExcluded(target.entry)) && !holder.hidden && !isExcluded(holder)) {
      refuse("unresolved-copy", "names something that is hidden");
      return emptyDescription();
    }
    if (active.has(target)) return refuse("circular-copy", "leads in a circle");
    if (active.size >= MAX_CHAIN) return refuse("copy-limit", `is more than ${MAX_CHAIN} copies deep`);
    const source = resolve(target);
    return sizeOnce(source) > MAX_PARTS ? refuse("copy-limit", `has more than ${MAX_PARTS} parts`) : source;
  };

  const resolve = (one: Described): Description => {
    if (one.description.copies.length === 0) return one.description;
    const known = finished.get(one);
    if (known) return known;
    active.add(one);
    const description = withCopies(one.description, (copy) => sourceOf(copy, one.entry));
    active.delete(one);
    finished.set(one, description);
    return description;
  };
  for (const one of copying) resolve(one);
  return finished;
}

function sizeOf({ body, params, returns, tags }: Description): number {
  let size = 0;
  const count = (block: Block): void => {
    if (block.type === "table") size += [block.head, ...block.rows].flat(2).length;
    size += block.type === "prose" ? block.prose.length : 1;
  };
  for (const part of [{ body }, ...params, ...returns, ...tags]) {
    size++;
    walkBlocks(toBlocks(part.body), count);
  }
  return size;
}

function withCopies(own: Description, findSource: (copy: Copy) => Description | undefined): Description {
  const sources = new Map(own.copies.map((copy) => [copy, findSource(copy)]));
  const textOf = (copy: Copy): Block[] => copiedBlocks(copy, sources.get(copy));
  // Only a copy in the description itself brings parameters and the like with it.
  const whole: Description[] = [];
  const textAndRest = (copy: Copy): Block[] => {
    const source = sources.get(copy);
    if (source && copy.command !== "copybrief") whole.push(source);
    return textOf(copy);
  };
  const filled = <Part extends { body?: Entry["body"] }>(part: Part, take = textOf): Part => ({
    ...part,
    body: withCopiesIn(toBlocks(part.body), take),
  });

  const body = withCopiesIn(own.body, textAndRest);
  const params = own.params.map((param) => filled(param));
  const returns = own.returns.map((value) => filled(value));
  const tags = own.tags.map((tag) => filled(tag, tag.name === "details" ? textAndRest : textOf));
  const names = new Set(params.map(({ name }) => name));
  for (const source of whole) {
    for (const param of source.params) if (!names.has(param.name)) params.push(param);
    for (const { name } of source.params) names.add(name);
    for (const value of source.returns) returns.push(value);
    for (const tag of source.tags) tags.push(tag);
  }
  const deprecated = own.deprecated || whole.some((source) => source.deprecated) || undefined;
  const opening = own.body[0]?.type === "prose" ? own.body[0].prose[0] : undefined;
  const leading = own.copies.find((copy) => copy === opening && copy.command !== "copydetails");
  const hasBrief = own.brief ?? (leading && sources.get(leading)?.brief);
  const brief = hasBrief && body[0]?.type === "prose" ? body[0].prose : undefined;
  return { ...own, body, brief, params, returns, tags, deprecated, copies: [] };
}

function copiedBlocks({ command, name }: Copy, source: Description | undefined): Block[] {
  if (!source) return [{ type: "prose", prose: ["See ", { type: "ref", name, optional: true }, "."] }];
  const body = ORDINARY_WORD.test(name) ? source.body.map((block) => withoutLinksTo(name, block)) : source.body;
  if (command === "copydoc") return body;
  const { summary, details } = splitSummary(body, source.brief !== undefined);
  return command === "copybrief" ? [{ type: "prose", prose: summary }] : details;
}

const ORDINARY_WORD = /^[A-Za-z][a-z]*$/;

/** An entry's own name is a plain word in its text, and must not link to a type of that name in a copy. */
function withoutLinksTo(word: string, block: Block): Block {
  if (block.type !== "prose") return block;
  const use = new RegExp(String.raw`(?<!\S)(${word})(?=[.,;:]?(?!\S))`);
  const toPart = (text: string): Prose[number] => (text === word ? { type: "text", text, noLink: true } : text);
  const prose = block.prose.flatMap((part) =>
    typeof part === "string" ? part.split(use).filter(Boolean).map(toPart) : [part],
  );
  return { ...block, prose };
}
