import {
  type Block,
  type Content,
  code,
  type IdentifiedEntry,
  type Param,
  type Prose,
  type Section,
  strong,
  type Tag,
  text,
  toBlocks,
} from "@docgenrc/core/plugin";
import { withArgument } from "../comment/describe.js";
import { labelOf } from "../comment/tag-table.js";
import type { CdocData, Signature } from "../model.js";
import type { CdocOptions, Generation } from "../options.js";

export type Shown = IdentifiedEntry<CdocData>;

/** What one page shows. */
export interface Sheet {
  generation: Generation;
  options: CdocOptions;
  /** The file's name, if it has one. */
  name: string | undefined;
  /** The preambles of its sources, as one. */
  preamble: Pick<Shown, "body" | "params"> & { tags: Tag[] };
  entries: Shown[];
}

/** One of a page's main sections. */
export type Part = Section & { id: string; heading: Prose };

export function part(title: string, id: string, blocks: Block[]): Part {
  return { type: "section", heading: [text(title)], level: 2, id, blocks };
}

export function linkToPart({ id, heading }: Part): Prose {
  return [{ type: "ref", id, content: heading }];
}

export function nameOf({ name, data }: Shown): string {
  return name ?? `(unnamed${data?.keyword ? ` ${data.keyword}` : ""})`;
}

export function linksTo(entries: Shown[]): Prose {
  return entries.flatMap(
    (entry, index): Prose => [
      ...(index > 0 ? [text(", ")] : []),
      { type: "ref", entryId: entry.id, content: [code(nameOf(entry))] },
    ],
  );
}

export function entrySection(entry: Shown, heading: string, id: string | undefined, sheet: Sheet): Section {
  const blocks: Block[] = [
    { type: "code-block", role: "declaration", language: "c", text: entry.declaration ?? "" },
    ...toBlocks(entry.body),
    ...tagBlocks(entry, sheet),
  ];
  return { type: "section", heading: [code(heading)], level: 3, id, entryId: entry.id, blocks };
}

export function tagBlocks(entry: Pick<Shown, "params" | "returns" | "tags">, { generation, options }: Sheet): Block[] {
  const { params = [], returns = [], tags = [] } = entry;
  const item = (name: string, body: Content = []): Block[] => {
    const label = labelOf(name, generation);
    const head = options.wording === "text" ? text(label) : strong(label);
    return toBlocks(body.length > 0 ? [head, text(": "), ...body] : [head]);
  };
  const items = [
    ...(generation === "classic" ? asWritten(params) : params).map(({ name, body = [] }) =>
      item("param", withArgument(name, body, options)),
    ),
    ...returns.map(({ body }) => item("return", body)),
    ...tags.map(({ name, body }) => item(name, body)),
  ];
  if (options.wording === "text") return items.flat();
  return items.length > 0 ? [{ type: "list", role: "definitions", items }] : [];
}

/** Puts the names of `@param a, b` together again. */
function asWritten(params: Param[]): Param[] {
  const written: Param[] = [];
  for (const param of params) {
    const last = written.at(-1);
    if (last && last.location === param.location) last.name += `, ${param.name}`;
    else written.push({ ...param });
  }
  return written;
}

export function summaryTable(
  functions: Shown[],
  firstHead: string,
  listArguments: (signature: Signature) => string,
): Block[] {
  const cell = (value: string): Prose => (value === "" ? [] : [code(value)]);
  const rows = functions.flatMap((entry) => {
    const signature = entry.data?.signature;
    return signature ? [[cell(signature.modifiers), linksTo([entry]), cell(listArguments(signature))]] : [];
  });
  const head = [firstHead, "Function Name", "Argument List"].map((title) => [text(title)]);
  return rows.length > 0 ? [{ type: "table", role: "summary", head, rows }] : [];
}

export function navigation(items: Prose[]): Block[] {
  const list = items.map((prose): Block[] => [{ type: "prose", prose }]);
  return list.length > 0 ? [{ type: "list", role: "navigation", items: list }] : [];
}

/** Puts blocks under a heading, if there is one. */
export function under(heading: Prose | undefined, level: number, blocks: Block[]): Block[] {
  return heading && heading.length > 0 ? [{ type: "section", heading, level, blocks }] : blocks;
}

/** Splits the texts of a tag into a heading, from the first paragraph of each, and the blocks that are left. */
export function asHeading(tags: Tag[], name: string): { heading: Prose; rest: Block[] } {
  const texts = tags.filter((tag) => tag.name === name).map(({ body }) => toBlocks(body));
  const lines = texts.flatMap(([first]) => (first?.type === "prose" ? [first.prose] : []));
  return {
    heading: lines.flatMap((line, index) => (index > 0 ? [text("; "), ...line] : line)),
    rest: texts.flatMap((blocks) => (blocks[0]?.type === "prose" ? blocks.slice(1) : blocks)),
  };
}
