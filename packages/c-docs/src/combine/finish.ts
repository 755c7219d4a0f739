import { type Block, type Content, type Entry, type Param, type Prose, toBlocks } from "@docgenrc/core/plugin";
import type { Description, DraftEntry } from "../model.js";
import { summaryOf, summaryOfReturn } from "../summary.js";
import type { Linker } from "./autolink.js";

/** The entry as flavours see it: the description's parts as its fields, and nothing of the draft. */
export function finishEntry(draft: DraftEntry, description: Description | undefined, link: Linker): Entry<never> {
  const linked = (content: Content | undefined, anyName = false): Content =>
    simplify(link(toBlocks(content), draft, anyName));
  const linkedPhrase = (prose: Prose): Prose => {
    const [block] = link([{ type: "prose", role: "label", prose }], draft);
    return block?.type === "prose" ? block.prose : prose;
  };
  const { signature, signatures = signature && [signature] } = draft.data ?? {};
  const body = description && link(description.body, draft);
  const params = description && inSignatureOrder(description.params, signatures);
  // One literal, since on Node 20 each `{ ...draft, more }` would get a shape of its own and be slow to read.
  return {
    kind: draft.kind,
    name: draft.name,
    location: draft.location,
    aliases: draft.aliases,
    title: draft.title,
    parent: draft.parent,
    groups: draft.groups,
    subheading: draft.subheading,
    hidden: draft.hidden,
    deprecated: description?.deprecated,
    declaration: draft.declaration,
    condition: draft.condition,
    declaredParams:
      signatures && signatures.length > 1 && params?.length ? bestSignature(signatures, params) : signature,
    comment: description?.comment.trim(),
    summary: body && (summaryOf({ body, brief: description?.brief }) ?? summaryOfReturn(description?.returns[0])),
    body: body && simplify(body),
    params: unlessEmpty(params)?.map(({ name, direction, body, location }) => ({
      name,
      direction,
      body: linked(body),
      location,
    })),
    returns: unlessEmpty(description?.returns)?.map(({ value, body }) => ({
      value: value && linkedPhrase(value),
      body: linked(body),
    })),
    tags: unlessEmpty(description?.tags)?.map(({ name, label, body }) => ({
      name,
      label,
      body: linked(body, name === "see"),
    })),
  };
}

const unlessEmpty = <Item>(items: Item[] | undefined): Item[] | undefined => (items?.length ? items : undefined);

/** A lone paragraph needs no block around it. */
function simplify(blocks: Block[]): Content {
  const [first] = blocks;
  return blocks.length === 1 && first?.type === "prose" && !first.role ? first.prose : blocks;
}

function inSignatureOrder(params: Param[], signatures: string[][] | undefined): Param[] {
  if (!signatures || params.length < 2 || signatures.every((names) => names.includes(""))) return params;
  const places = new Map<string, number>();
  for (const names of signatures) {
    for (const [index, name] of names.entries()) if (!places.has(name)) places.set(name, index);
  }
  const placeOf = ({ name }: Param): number => places.get(name) ?? Number.MAX_SAFE_INTEGER;
  return params.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The signature that the comments cover best, and the documented names that only the others have. */
function bestSignature(signatures: string[][], params: Param[]): string[] {
  const documented = new Set(params.map(({ name }) => name));
  const fit = (names: string[]): number => names.reduce((sum, name) => sum + (documented.has(name) ? 1 : -1), 0);
  const [{ names: best } = { names: [] }] = signatures
    .map((names) => ({ names, fit: fit(names) }))
    .sort((a, b) => b.fit - a.fit);
  for (const name of best) documented.delete(name);
  return [...best, ...signatures.flat().filter((name) => documented.delete(name))];
}
