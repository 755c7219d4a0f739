import { type Block, code, type Entry, type ListBlock, paragraph, type Section } from "@docgenrc/core/plugin";

/**
 * Turns the lists of a type's members into a section for each, which can become a directive of its own. An item stays
 * in a list unless `claims` gives its entry.
 */
export function withMemberSections(blocks: readonly Block[], claims: (entryId: string) => Entry | undefined): Block[] {
  return blocks.flatMap((block) =>
    block.type === "list" && block.role === "definitions" ? split(block, claims) : block,
  );
}

function split(list: ListBlock, claims: (entryId: string) => Entry | undefined): Block[] {
  const blocks: Block[] = [];
  for (const item of list.items) {
    const last = blocks.at(-1);
    const section = memberSection(item, claims);
    if (section) blocks.push(section);
    else if (last?.type === "list") last.items.push(item);
    else blocks.push({ ...list, items: [item] });
  }
  return blocks;
}

/** A member's item is its anchor, its term, and after a colon its text. The directive replaces the term. */
function memberSection([first, ...rest]: Block[], claims: (entryId: string) => Entry | undefined): Section | undefined {
  if (first?.type !== "prose") return undefined;
  const [anchor] = first.prose;
  if (typeof anchor !== "object" || anchor.type !== "anchor" || !anchor.entryId) return undefined;
  const entry = claims(anchor.entryId);
  if (!entry) return undefined;
  const blocks: Block[] = entry.condition ? [paragraph("Only if ", code(entry.condition), ".")] : [];
  const colon = first.prose.indexOf(": ");
  if (colon >= 0) blocks.push({ ...first, prose: first.prose.slice(colon + 1) });
  return { type: "section", entryId: anchor.entryId, anchor: anchor.id, blocks: [...blocks, ...rest] };
}
