// The first of the two walks over a page: it names every place that a link can lead to, and copies nothing.

import { uniqueNamer } from "../collections.js";
import type { PlannedFile } from "../layout/plan-files.js";
import { OPENING_PATH } from "../layout/plan-files.js";
import type { Block, Page, ProseBlock, ProseHeading, Section } from "../model/page.js";
import type { Prose } from "../model/prose.js";
import type { AnchoredHeading, Heading } from "../model/site.js";
import { findHeadings, mayHoldHeading } from "../prose/headings.js";
import { joinProse, splitProse } from "../prose/join-prose.js";
import { scanMarkdown } from "../prose/lines.js";
import { plainText } from "../prose/plain-text.js";

/** Where a link leads. */
export interface Address {
  /** The output file. */
  file: string;
  /** Undefined for the top of the file. */
  anchor: string | undefined;
  /** The path of the page, which may be one of several in the file. */
  page: string;
  entryId?: string | undefined;
  /** The anchor that its section or piece preferred. */
  id?: string | undefined;
  /** The text of its heading, or of the heading that its anchor piece stands in. */
  title?: string | undefined;
  /** It is an anchor piece, and no section. */
  isPiece?: boolean;
}

/** The anchors of one output file. Each list is in page order, in which the copy of the page takes them up. */
export interface FileAnchors {
  /** The pages, each with its address and with the blocks that stand for it in this file. */
  parts: { page: Page; blocks: Block[]; start: Address }[];
  /** One for each section and each anchor piece. */
  addresses: Address[];
  headings: AnchoredHeading[];
  /** The prose blocks in which authors wrote headings. */
  written: { block: ProseBlock; headings: ProseHeading[] }[];
  /** The aliases of sections, less those that are taken. */
  aliases: Map<Address, string[]>;
}

export function levelOf({ heading, level }: Section, outer: number): number {
  return heading ? Math.min(6, level ?? outer + 1) : outer;
}

export function gatherAnchors({ head, parts }: PlannedFile, nameHeadings: (all: Heading[]) => string[]): FileAnchors {
  const { file } = head;
  const found: FileAnchors = { parts: [], addresses: [], headings: [], written: [], aliases: new Map() };
  /** For each heading, the section's address or the author's heading that takes its anchor. */
  const owners: { anchor: string | undefined }[] = [];
  let page = "";

  const addAddress = (
    id: string | undefined,
    entryId: string | undefined,
    title: string | undefined,
    isPiece: boolean,
  ) => {
    const address: Address = { file, anchor: undefined, page, entryId, id, title, isPiece };
    found.addresses.push(address);
    return address;
  };
  const visitProse = (prose: Prose, title?: string): void => {
    for (let index = 0; index < prose.length; index++) {
      const part = prose[index] as Prose[number];
      if (typeof part === "string") continue;
      if (part.type === "anchor") addAddress(part.id, part.entryId, title, true);
      else if (part.type === "emphasis" || part.type === "link") visitProse(part.content, title);
    }
  };
  const visitWritten = (block: ProseBlock): void => {
    const { markdown, pieces } = joinProse(block.prose);
    const headings = findHeadings(scanMarkdown(markdown)).map(({ line, level, text }) => {
      found.headings.push({ text: plainText(splitProse(text, pieces)).trim(), level, anchor: "" });
      return { line, anchor: "" };
    });
    for (const heading of headings) owners.push(heading);
    found.written.push({ block, headings });
  };
  const visitSection = (section: Section, level: number): void => {
    const { heading, id, entryId, aliases } = section;
    const text = heading && plainText(heading).trim();
    const address = addAddress(id, entryId, text, false);
    if (heading && text !== undefined) {
      found.headings.push({ text, level, id, entryId, anchor: "" });
      owners.push(address);
      visitProse(heading, text);
    }
    if (aliases) found.aliases.set(address, aliases);
    visit(section.blocks, level);
  };
  const visit = (blocks: readonly Block[], level: number): void => {
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index] as Block;
      switch (block.type) {
        case "prose":
          visitProse(block.prose);
          if (mayHoldHeading(block.prose)) visitWritten(block);
          break;
        case "section":
          visitSection(block, levelOf(block, level));
          break;
        case "list":
          for (const item of block.items) visit(item, level);
          break;
        case "table":
          for (const row of [block.head, ...block.rows]) for (const cell of row) visitProse(cell);
          break;
        case "callout":
          visit(block.blocks, level);
          break;
        case "code-block":
          break;
        default:
          throw new Error(`page ${page} holds something that is no block: ${JSON.stringify(block)}`);
      }
    }
  };

  const firsts = parts.map((part) => {
    page = part.path;
    const needsAnchor = parts.length > 1 && page !== OPENING_PATH;
    const blocks = needsAnchor ? inSection(part) : part.blocks;
    const first = needsAnchor ? found.addresses.length : -1;
    found.parts.push({ page: part, blocks, start: { file, anchor: undefined, page, entryId: part.entryId } });
    visit(blocks, 0);
    return first;
  });
  assignAnchors(found, owners, nameHeadings(found.headings));
  for (const [index, { start }] of found.parts.entries()) start.anchor = found.addresses[firsts[index] ?? -1]?.anchor;
  return found;
}

/** Among other pages, a page needs an anchor of its own: that of its first section, or of one made for it. */
function inSection({ path, blocks }: Page): Block[] {
  return blocks[0]?.type === "section" ? blocks : [{ type: "section", id: path.replace(/\W+/g, "-"), blocks }];
}

/** The flavour names the headings. Other places get the id that they prefer, if it is still free. */
function assignAnchors(found: FileAnchors, owners: { anchor: string | undefined }[], names: string[]): void {
  const { headings, addresses, aliases } = found;
  if (names.length !== headings.length)
    throw new Error(`it gave ${names.length} anchors for ${headings.length} headings`);
  for (const [index, anchor] of names.entries()) {
    (headings[index] as AnchoredHeading).anchor = anchor;
    (owners[index] as Address).anchor = anchor;
  }
  const unique = uniqueNamer(names);
  for (const address of addresses) address.anchor ??= unique((address.id || "entry").replace(/\s+/g, "-"));
  for (const [address, given] of aliases) {
    const free = given.filter((alias) => unique(alias) === alias);
    aliases.set(address, free);
  }
}
