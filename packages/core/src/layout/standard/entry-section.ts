import { demoteHeadings } from "../../markdown/headings.js";
import type { IdentifiedEntry } from "../../model/entry.js";
import { type Block, type Content, paragraph, type Section, toBlocks } from "../../model/page.js";
import { code, type Prose, strong } from "../../model/prose.js";

export function entrySection(entry: IdentifiedEntry, members: IdentifiedEntry[], level: number): Section {
  const memberItems = members.map((member) =>
    definition(
      [{ type: "anchor", id: `${entry.name}.${member.name}`, entryId: member.id }, code(member.name ?? "")],
      member.body ?? member.summary,
    ),
  );
  const blocks = [...describeEntry(entry, level), ...labelledList("Members", memberItems)];
  return { type: "section", heading: [code(entry.name ?? "")], level, id: entry.name, entryId: entry.id, blocks };
}

export function describeEntry(entry: IdentifiedEntry, level: number): Block[] {
  const { declaration, language = "c", params = [], returns = [], examples = [], tags = [] } = entry;
  const body = toBlocks(entry.body ?? entry.summary).map((block) =>
    block.type === "prose" ? { ...block, prose: demoteHeadings(block.prose, level + 1) } : block,
  );
  const signature: Block[] = declaration
    ? [{ type: "code-block", role: "declaration", text: declaration, language }]
    : [];
  return [
    ...signature,
    ...body,
    ...labelledList(
      "Parameters",
      params.map(({ name, type, body }) => definition([code(name), ...(type ? [" (", code(type), ")"] : [])], body)),
    ),
    ...labelledList(
      "Returns",
      returns.map(({ type, value, body }) => definition(value ?? (type ? [code(type)] : []), body)),
    ),
    ...examples.flatMap(({ code, language }): Block[] => [
      label("Example"),
      { type: "code-block", text: code, language },
    ]),
    ...tags.flatMap((tag) => [label(tag.label ?? tag.name), ...toBlocks(tag.body)]),
  ];
}

function label(words: string): Block {
  return { ...paragraph(strong(words)), role: "label" };
}

function labelledList(words: string, items: Block[][]): Block[] {
  return items.length > 0 ? [label(words), { type: "list", role: "definitions", items }] : [];
}

function definition(term: Prose, body: Content = []): Block[] {
  return toBlocks(term.length > 0 && body.length > 0 ? [...term, ": ", ...body] : [...term, ...body]);
}
