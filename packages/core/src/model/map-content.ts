import type { Entry } from "./entry.js";
import { type Block, type Content, isBlock } from "./page.js";
import type { Piece, Prose } from "./prose.js";

/** Where a part stands: in running text, in a heading, label or the like, or under "See also". */
type Setting = "text" | "title" | "see";

/** Gives what stands in place of a string or piece, or undefined to keep it. */
export type PartMapper = (part: string | Piece, setting: Setting) => Prose | Piece | undefined;

// Each function here gives back the very value that it got if nothing in it changed.

/** The entry with every string and piece of its prose mapped. The text of links is not looked into. */
export function mapEntryProse<Given extends Entry>(entry: Given, map: PartMapper): Given {
  const body = entry.body && mapContent(entry.body, map, "text");
  const summary = entry.summary === entry.body ? body : entry.summary && mapContent(entry.summary, map, "text");
  const params = entry.params && mapList(entry.params, withBody, map);
  const returns = entry.returns && mapList(entry.returns, withValueAndBody, map);
  const tags = entry.tags && mapList(entry.tags, withTagBody, map);
  const groupText = entry.groupText && mapContent(entry.groupText, map, "text");
  const isSame = body === entry.body && summary === entry.summary && params === entry.params;
  if (isSame && returns === entry.returns && tags === entry.tags && groupText === entry.groupText) return entry;
  const copy = { ...entry };
  if (body) copy.body = body;
  if (summary) copy.summary = summary as Prose;
  if (params) copy.params = params;
  if (returns) copy.returns = returns;
  if (tags) copy.tags = tags;
  if (groupText) copy.groupText = groupText;
  return copy;
}

/** Maps a list, and copies it only if some value changes. */
export function mapList<Value, Given>(
  values: Value[],
  step: (value: Value, given: Given) => Value,
  given: Given,
): Value[] {
  let mapped = values;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as Value;
    const result = step(value, given);
    if (result === value) continue;
    if (mapped === values) mapped = values.slice();
    mapped[index] = result;
  }
  return mapped;
}

function withBody<Holder extends { body?: Content }>(
  holder: Holder,
  map: PartMapper,
  setting: Setting = "text",
): Holder {
  const body = holder.body && mapContent(holder.body, map, setting);
  return body === holder.body ? holder : { ...holder, body };
}

function withValueAndBody<Holder extends { value?: Prose; body?: Content }>(holder: Holder, map: PartMapper): Holder {
  const value = holder.value && mapContent(holder.value, map, "title");
  return withBody(value === holder.value ? holder : { ...holder, value }, map);
}

function withTagBody<Holder extends { name: string; body?: Content }>(tag: Holder, map: PartMapper): Holder {
  return withBody(tag, map, tag.name === "see" ? "see" : "text");
}

export function mapContent<Parts extends Content>(content: Parts, map: PartMapper, setting: Setting): Parts {
  let mapped: Content | undefined;
  for (let index = 0; index < content.length; index++) {
    const part = content[index] as Content[number];
    const result = mapPart(part, map, setting);
    if (result === undefined || result === part) {
      mapped?.push(part);
      continue;
    }
    mapped ??= content.slice(0, index);
    if (Array.isArray(result)) for (const one of result) mapped.push(one);
    else mapped.push(result);
  }
  return (mapped ?? content) as Parts;
}

function mapPart(part: Content[number], map: PartMapper, setting: Setting): Prose | Piece | Block | undefined {
  if (typeof part === "string") return map(part, setting);
  if (isBlock(part)) return mapBlock(part, map, setting);
  if (part.type !== "emphasis") return map(part, setting);
  const content = mapContent(part.content, map, setting);
  return content === part.content ? part : { ...part, content };
}

function mapBlock(block: Block, map: PartMapper, setting: Setting): Block {
  switch (block.type) {
    case "prose": {
      const prose = mapContent(block.prose, map, block.role ? "title" : setting);
      return prose === block.prose ? block : { ...block, prose };
    }
    case "section": {
      const heading = block.heading && mapContent(block.heading, map, "title");
      const blocks = mapContent(block.blocks, map, setting);
      return heading === block.heading && blocks === block.blocks ? block : { ...block, heading, blocks };
    }
    case "callout": {
      const blocks = mapContent(block.blocks, map, setting);
      return blocks === block.blocks ? block : { ...block, blocks };
    }
    case "list": {
      const items = mapEach(block.items, map, setting);
      return items === block.items ? block : { ...block, items };
    }
    case "table": {
      const head = mapEach(block.head, map, "title");
      const rows = mapList(block.rows, (row) => mapEach(row, map, setting), undefined);
      return head === block.head && rows === block.rows ? block : { ...block, head, rows };
    }
    case "code-block":
      return block;
  }
}

function mapEach<Parts extends Content>(contents: Parts[], map: PartMapper, setting: Setting): Parts[] {
  return mapList(contents, (content) => mapContent(content, map, setting), undefined);
}
