import { type Block, type Content, type Entry, type Param, toBlocks } from "@docgenrc/core";
import type { Description, DraftEntry } from "../model.js";
import { summaryOf, summaryOfReturn } from "../summary.js";
import type { Linker } from "./autolink.js";

/** The entry as flavours see it: the description's parts as its fields, and nothing of the draft. */
export function finishEntry(draft: DraftEntry, description: Description | undefined, link: Linker): Entry<never> {
  const linked = (content: Content | undefined, anyName = false): Content =>
    simplify(link(toBlocks(content), draft, anyName));
  const signature = draft.data?.signature;
  const body = description && link(description.body, draft);
  const params = description && inSignatureOrder(description.params, signature);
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
    declaredParams: signature,
    comment: description?.comment.trim(),
    summary: body && (summaryOf({ body, brief: description?.brief }) ?? summaryOfReturn(description?.returns[0])),
    body: body && simplify(body),
    params: unlessEmpty(params)?.map(({ name, direction, body, location }) => ({
      name,
      direction,
      body: linked(body),
      location,
    })),
    returns: unlessEmpty(description?.returns)?.map(({ value, body }) => ({ value, body: linked(body) })),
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

function inSignatureOrder(params: Param[], signature: string[] | undefined): Param[] {
  if (!signature || params.length < 2 || signature.includes("")) return params;
  const places = new Map(signature.map((name, index) => [name, index]));
  const placeOf = ({ name }: Param): number => places.get(name) ?? signature.length;
  return params.toSorted((a, b) => placeOf(a) - placeOf(b));
}
