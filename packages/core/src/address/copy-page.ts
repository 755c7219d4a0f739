// The second walk over a page: the one copy, with its levels, anchors and links. What has none of those is shared.

import { usedByBlocks } from "../layout/used-by.js";
import { mapList } from "../model/map-content.js";
import type { Block, ProseBlock, Section } from "../model/page.js";
import type { Prose } from "../model/prose.js";
import { type Address, type FileAnchors, levelOf } from "./gather-anchors.js";
import type { LinkContext, Linker } from "./linker.js";

export function copyPages({ parts, addresses, written, aliases }: FileAnchors, linker: Linker): Block[] {
  let nextAddress = 0;
  let nextWritten = 0;
  const nextAnchor = (): string => addresses[nextAddress++]?.anchor ?? "";

  const copyBlocks = (blocks: Block[], around: LinkContext): Block[] => mapList(blocks, copyBlock, around);
  const copyRow = (row: Prose[], around: LinkContext): Prose[] => row.map((cell) => linker.link(cell, around));

  function copyBlock(block: Block, around: LinkContext): Block {
    switch (block.type) {
      case "prose":
        return copyProse(block, around);
      case "section":
        return copySection(block, around);
      case "code-block":
        return block;
      case "list": {
        const items = mapList(block.items, copyBlocks, around);
        return items === block.items ? block : { ...block, items };
      }
      case "table":
        return { ...block, head: copyRow(block.head, around), rows: block.rows.map((row) => copyRow(row, around)) };
      case "callout":
        return { ...block, blocks: copyBlocks(block.blocks, around) };
    }
  }

  // Copies are written out as literals: Node 20 gives a spread that adds a field a slow shape of its own each time.
  function copyProse(block: ProseBlock, around: LinkContext): ProseBlock {
    const { role, source, purpose } = block;
    const prose = linker.link(block.prose, source === undefined ? around : { ...around, source });
    const headings = written[nextWritten]?.block === block ? written[nextWritten++]?.headings : undefined;
    return prose === block.prose && !headings ? block : { type: "prose", prose, role, source, purpose, headings };
  }

  function copySection(section: Section, outer: LinkContext): Section {
    const { id, formerHeadings, entryId } = section;
    const address = addresses[nextAddress++] as Address;
    const level = levelOf(section, outer.level);
    const around = { page: outer.page, level, entryId: entryId ?? outer.entryId, source: undefined, nextAnchor };
    const heading = section.heading && linker.link(section.heading, around);
    const users = entryId === undefined ? undefined : linker.lookups.ask("users", entryId);
    const blocks = copyBlocks(users ? withUsers(section.blocks, usedByBlocks(users)) : section.blocks, around);
    const { anchor } = address;
    return {
      type: "section",
      heading,
      level,
      id,
      aliases: aliases.get(address),
      formerHeadings,
      entryId,
      anchor,
      blocks,
    };
  }

  return parts.flatMap(({ page, blocks }) =>
    copyBlocks(blocks, { page, level: 0, entryId: page.entryId, source: undefined, nextAnchor }),
  );
}

/** The list of users belongs to the type's own text, above the sections of its methods. */
function withUsers(blocks: Block[], list: Block[]): Block[] {
  const end = blocks.findIndex((block) => block.type === "section" && block.heading);
  return blocks.toSpliced(end < 0 ? blocks.length : end, 0, ...list);
}
