import { type Block, type Content, type Entry, type Param, toBlocks } from "@docgenrc/core";
import type { Description, DraftEntry } from "../model.js";
import { summaryOf } from "../summary.js";
import type { Linker } from "./autolink.js";

/** The entry as flavours see it: the description's parts as its fields, and nothing of the draft. */
export function finishEntry(draft: DraftEntry, description: Description | undefined, link: Linker): Entry<never> {
  const { data, ...entry } = draft;
  const declaredParams = data?.signature;
  if (!description) return { ...entry, declaredParams };

  const linked = (content: Content = [], anyName = false): Content => simplify(link(toBlocks(content), draft, anyName));
  const body = link(description.body, draft);
  const params = inSignatureOrder(description.params, declaredParams).map((param) => ({
    ...param,
    body: linked(param.body),
  }));
  const returns = description.returns.map((value) => ({ ...value, body: linked(value.body) }));
  const tags = description.tags.map((tag) => ({ ...tag, body: linked(tag.body, tag.name === "see") }));
  return {
    ...entry,
    deprecated: description.deprecated,
    declaredParams,
    comment: description.comment.trim(),
    summary: summaryOf({ ...description, body }),
    body: unlessEmpty(simplify(body)),
    params: unlessEmpty(params),
    returns: unlessEmpty(returns),
    tags: unlessEmpty(tags),
  };
}

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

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
