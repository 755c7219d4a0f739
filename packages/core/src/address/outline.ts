import { uniqueNamer } from "../collections.js";
import { OPENING_PATH } from "../layout/sheets.js";
import type { Block, ListBlock, Page, ProseBlock, ProseHeading, Section, TableBlock } from "../model/page.js";
import type { AnchorPiece, Piece, Prose } from "../model/prose.js";
import type { AnchoredHeading, Heading } from "../model/site.js";
import { findHeadings, mayHoldHeading } from "../prose/headings.js";
import { joinProse, splitProse } from "../prose/holes.js";
import { scanMarkdown } from "../prose/lines.js";
import { plainText } from "../prose/plain-text.js";
import { mayHoldUrl } from "../prose/urls.js";

/** Where a link leads: an output file, and a place in it. */
export interface Destination {
  file: string;
  anchor: string | undefined;
  page: Page | undefined;
}

/** A place on a page that links can lead to. It has its anchor once the flavour has named the headings. */
export interface Spot extends Destination {
  page: Page;
  wishedId: string | undefined;
  entryId: string | undefined;
  /** An anchor piece, which references find by its id. */
  isNamed: boolean;
  /** The text of its heading, or of the heading that such an anchor stands in. */
  title: string | undefined;
}

/** Prose that holds references or paths. */
export interface OpenProse {
  written: Prose;
  /** Stands in the copy of the page, where the linker rewrites it. */
  linked: Prose;
  page: Page;
  /** The entry whose section holds it. */
  entryId: string | undefined;
  source: string | undefined;
}

/** The places in one output file. */
export interface Spots {
  file: string;
  pages: readonly Page[];
  spots: Spot[];
  /** Where each page starts, if several were joined. */
  starts: Map<Page, Spot>;
}

/** A copy of the pages that go into one file, with levels and anchors set. What linking cannot change is shared. */
export interface Outline {
  spots: Spots;
  blocks: Block[];
  headings: AnchoredHeading[];
  open: OpenProse[];
}

interface Surroundings {
  page: Page;
  level: number;
  entryId: string | undefined;
}

const BLANKS = /\s+/g;

export function outlinePages(
  pages: readonly Page[],
  file: string,
  nameHeadings: (headings: Heading[]) => string[],
): Outline {
  const copier = new PageCopier(file);
  const blocks = pages.flatMap((page) => (pages.length > 1 ? copier.copyJoined(page) : copier.copyPage(page)));
  const { spots, marks, headings, starts, open, aliased } = copier;
  const anchors = nameHeadings(headings);
  if (anchors.length !== headings.length)
    throw new Error(`it gave ${anchors.length} anchors for ${headings.length} headings`);

  const unique = uniqueNamer(anchors);
  let next = 0;
  for (let index = 0; index < spots.length; index++) {
    const spot = spots[index] as Spot;
    const { target, heading } = marks[index] as Mark;
    const anchor = heading ? (anchors[next++] ?? "") : unique((spot.wishedId || "entry").replace(BLANKS, "-"));
    spot.anchor = anchor;
    if (heading) heading.anchor = anchor;
    if ("anchor" in target) target.anchor = anchor;
    else (target as AnchorPiece).id = anchor;
  }
  // An alias that is taken on this page is dropped.
  for (const section of aliased) section.aliases = section.aliases?.filter((alias) => unique(alias) === alias);
  return { spots: { file, pages, spots, starts }, blocks, headings, open };
}

/** What gets a spot's anchor, in the copy of the page. */
interface Mark {
  target: Section | ProseHeading | AnchorPiece;
  heading: AnchoredHeading | undefined;
}

const NEEDS_LINKING = 1;
const HOLDS_ANCHOR = 2;

/** The flags above, for all that the prose holds. */
function survey(prose: Prose): number {
  let found = 0;
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index] as string | Piece;
    if (typeof part === "string") {
      if (mayHoldUrl(part)) found |= NEEDS_LINKING;
    } else if (part.type === "code") {
      if (part.linksTypes) found |= NEEDS_LINKING;
    } else if (part.type === "anchor") found |= HOLDS_ANCHOR;
    else if (part.type === "emphasis") found |= survey(part.content);
    else if (part.type === "link") found |= NEEDS_LINKING | survey(part.content);
    else if (part.type === "ref" || part.type === "image") found |= NEEDS_LINKING;
  }
  return found;
}

// Copies are written out as literals: Node 20 gives a spread that adds a field a slow shape of its own each time.
class PageCopier {
  readonly spots: Spot[] = [];
  readonly marks: Mark[] = [];
  readonly headings: AnchoredHeading[] = [];
  readonly aliased: Section[] = [];
  readonly open: OpenProse[] = [];
  readonly starts = new Map<Page, Spot>();

  constructor(private readonly file: string) {}

  copyPage(page: Page, blocks = page.blocks): Block[] {
    return this.copyBlocks(blocks, { page, level: 0, entryId: page.entryId });
  }

  /** Among other pages, a page needs a place of its own to be linked to: its first section, or one made for it. */
  copyJoined(page: Page): Block[] {
    if (page.path === OPENING_PATH) return this.copyPage(page);
    const first = this.spots.length;
    const wrapper: Section = { type: "section", id: page.path.replace(/\W+/g, "-"), blocks: page.blocks };
    const blocks = this.copyPage(page, page.blocks[0]?.type === "section" ? page.blocks : [wrapper]);
    const start = this.spots[first];
    if (start) this.starts.set(page, start);
    return blocks;
  }

  private copyBlocks(blocks: Block[], around: Surroundings): Block[] {
    let copies = blocks;
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index] as Block;
      const copy = this.copyBlock(block, around);
      if (copy === block) continue;
      if (copies === blocks) copies = blocks.slice();
      copies[index] = copy;
    }
    return copies;
  }

  private copyBlock(block: Block, around: Surroundings): Block {
    switch (block.type) {
      case "prose":
        return this.copyProseBlock(block, around);
      case "section":
        return this.copySection(block, around);
      case "code-block":
        return block;
      case "list":
        return this.copyList(block, around);
      case "table":
        return this.copyTable(block, around);
      case "callout": {
        const blocks = this.copyBlocks(block.blocks, around);
        return blocks === block.blocks ? block : { ...block, blocks };
      }
      default:
        throw new Error(`page ${around.page.path} holds something that is no block: ${JSON.stringify(block)}`);
    }
  }

  private copyList(list: ListBlock, around: Surroundings): ListBlock {
    let { items } = list;
    for (let index = 0; index < items.length; index++) {
      const copy = this.copyBlocks(items[index] as Block[], around);
      if (copy === items[index]) continue;
      if (items === list.items) items = items.slice();
      items[index] = copy;
    }
    return items === list.items ? list : { ...list, items };
  }

  private copyTable(table: TableBlock, around: Surroundings): TableBlock {
    const copyCell = (cell: Prose): Prose => this.copyProse(cell, around, undefined, undefined);
    return { ...table, head: table.head.map(copyCell), rows: table.rows.map((row) => row.map(copyCell)) };
  }

  private copySection(section: Section, outer: Surroundings): Section {
    const { heading, id, aliases, formerHeadings, entryId, blocks } = section;
    const level = heading ? Math.min(6, section.level ?? outer.level + 1) : outer.level;
    const around = { page: outer.page, level, entryId: entryId ?? outer.entryId };
    const copy: Section = { type: "section", heading, level, id, aliases, formerHeadings, entryId, anchor: "", blocks };
    const title = heading && { text: plainText(heading).trim(), level, id, entryId, anchor: "" };
    this.addSpot({ target: copy, heading: title }, around.page, id, entryId).title = title?.text;
    if (heading) copy.heading = this.copyProse(heading, around, undefined, title?.text);
    if (aliases) this.aliased.push(copy);
    copy.blocks = this.copyBlocks(blocks, around);
    return copy;
  }

  private copyProseBlock(block: ProseBlock, around: Surroundings): ProseBlock {
    const { role, source } = block;
    const prose = this.copyProse(block.prose, around, source, undefined);
    const headings = mayHoldHeading(block.prose) ? this.addWrittenHeadings(block.prose, around.page) : undefined;
    return prose === block.prose && !headings ? block : { type: "prose", prose, role, source, headings };
  }

  private addWrittenHeadings(prose: Prose, page: Page): ProseHeading[] {
    const { markdown, pieces } = joinProse(prose);
    return findHeadings(scanMarkdown(markdown)).map(({ line, level, text }) => {
      const target = { line, anchor: "" };
      const heading = { text: plainText(splitProse(text, pieces)).trim(), level, anchor: "" };
      this.addSpot({ target, heading }, page, undefined, undefined);
      return target;
    });
  }

  private copyProse(prose: Prose, around: Surroundings, source: string | undefined, title: string | undefined): Prose {
    const found = survey(prose);
    const written = found & HOLDS_ANCHOR ? this.copyAnchors(prose, around.page, title) : prose;
    if (!(found & NEEDS_LINKING)) return written;
    // An array that grows by pushing takes several times the room.
    const linked = written.slice();
    this.open.push({ written, linked, page: around.page, entryId: around.entryId, source });
    return linked;
  }

  private copyAnchors(prose: Prose, page: Page, title: string | undefined): Prose {
    const copy = prose.slice();
    for (let index = 0; index < prose.length; index++) {
      const part = prose[index] as string | Piece;
      if (typeof part === "string") continue;
      if (part.type === "emphasis" || part.type === "link") {
        copy[index] = { ...part, content: this.copyAnchors(part.content, page, title) };
      } else if (part.type === "anchor") {
        const target: AnchorPiece = { type: "anchor", id: part.id, entryId: part.entryId };
        const spot = this.addSpot({ target, heading: undefined }, page, part.id, part.entryId);
        spot.isNamed = !part.entryId;
        spot.title = title;
        copy[index] = target;
      }
    }
    return copy;
  }

  private addSpot(mark: Mark, page: Page, wishedId: string | undefined, entryId: string | undefined): Spot {
    const spot: Spot = { file: this.file, anchor: "", page, wishedId, entryId, isNamed: false, title: undefined };
    this.spots.push(spot);
    this.marks.push(mark);
    if (mark.heading) this.headings.push(mark.heading);
    return spot;
  }
}
