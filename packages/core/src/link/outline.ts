import { uniqueNamer } from "../collections.js";
import type { Block, Page, ProseBlock, ProseHeading, Section } from "../model/page.js";
import type { AnchorPiece, Piece, Prose } from "../model/prose.js";
import type { AnchoredHeading, Heading } from "../model/site.js";
import { findHeadings, mayHoldHeading } from "../prose/headings.js";
import { joinProse, splitProse } from "../prose/holes.js";
import { scanMarkdown } from "../prose/lines.js";
import { plainText } from "../prose/plain-text.js";
import { mayHoldUrl } from "./local-files.js";

/** Where a link leads: an output file, and a place in it. */
export interface Destination {
  file: string;
  anchor: string | undefined;
  page: Page;
}

/** A place on a page that links can lead to. It has its anchor once the flavour has named the headings. */
export interface Spot extends Destination {
  wishedId: string | undefined;
  entryId: string | undefined;
  /** What stands there in the copy of the page. */
  mark: Section | ProseHeading | AnchorPiece;
  heading: AnchoredHeading | undefined;
}

/** Prose that holds references or paths, in the copy of the page. The linker changes it in place. */
export interface Passage {
  prose: Prose;
  page: Page;
  /** The entry whose section holds it. */
  entryId: string | undefined;
}

/** A copy of the pages that go into one file, with levels and anchors set. What linking cannot change is shared. */
export interface Outline {
  blocks: Block[];
  headings: AnchoredHeading[];
  spots: Spot[];
  /** Where each page starts, if several were joined. */
  starts: Map<Page, Spot>;
  passages: Passage[];
}

interface Place {
  page: Page;
  level: number;
  entryId: string | undefined;
}

export function outlinePages(
  pages: readonly Page[],
  file: string,
  nameHeadings: (headings: Heading[]) => string[],
): Outline {
  const copier = new PageCopier(file);
  const blocks = pages.flatMap((page) => (pages.length > 1 ? copier.copyJoined(page) : copier.copyPage(page)));
  const { spots, headings, starts, passages, aliased } = copier;
  const anchors = nameHeadings(headings);
  if (anchors.length !== headings.length)
    throw new Error(`it gave ${anchors.length} anchors for ${headings.length} headings`);

  const unique = uniqueNamer(anchors);
  let next = 0;
  for (const spot of spots) {
    const anchor = spot.heading ? (anchors[next++] ?? "") : unique((spot.wishedId || "entry").replace(/\s+/g, "-"));
    spot.anchor = anchor;
    if (spot.heading) spot.heading.anchor = anchor;
    if (isAnchorPiece(spot.mark)) spot.mark.id = anchor;
    else spot.mark.anchor = anchor;
  }
  // An alias that is taken on this page is dropped.
  for (const section of aliased) section.aliases = section.aliases?.filter((alias) => unique(alias) === alias);
  return { blocks, headings, spots, starts, passages };
}

export function isAnchorPiece(mark: Spot["mark"]): mark is AnchorPiece {
  return "type" in mark && mark.type === "anchor";
}

function needsLinking(part: string | Piece): boolean {
  if (typeof part === "string") return mayHoldUrl(part);
  return part.type === "emphasis" ? part.content.some(needsLinking) : part.type !== "code" && part.type !== "text";
}

// Copies are written out as literals: Node 20 gives a spread that adds a field a slow shape of its own each time.
class PageCopier {
  readonly spots: Spot[] = [];
  readonly headings: AnchoredHeading[] = [];
  readonly aliased: Section[] = [];
  readonly passages: Passage[] = [];
  readonly starts = new Map<Page, Spot>();

  constructor(private readonly file: string) {}

  copyPage(page: Page, blocks = page.blocks): Block[] {
    return this.copyBlocks(blocks, { page, level: 0, entryId: page.entryId });
  }

  /** Among other pages, a page needs a place of its own to be linked to: its first section, or one made for it. */
  copyJoined(page: Page): Block[] {
    const first = this.spots.length;
    const wrapper: Section = { type: "section", id: page.path.replace(/\W+/g, "-"), blocks: page.blocks };
    const blocks = this.copyPage(page, page.blocks[0]?.type === "section" ? page.blocks : [wrapper]);
    const start = this.spots[first];
    if (start) this.starts.set(page, start);
    return blocks;
  }

  private copyBlocks(blocks: readonly Block[], place: Place): Block[] {
    return blocks.map((block) => this.copyBlock(block, place));
  }

  private copyBlock(block: Block, place: Place): Block {
    switch (block.type) {
      case "section":
        return this.copySection(block, place);
      case "prose":
        return this.copyProseBlock(block, place);
      case "code-block":
        return block;
      case "list":
        return { ...block, items: block.items.map((item) => this.copyBlocks(item, place)) };
      case "table": {
        const copyRow = (row: Prose[]): Prose[] => row.map((cell) => this.copyProse(cell, place));
        return { ...block, head: copyRow(block.head), rows: block.rows.map(copyRow) };
      }
      case "callout":
        return { ...block, blocks: this.copyBlocks(block.blocks, place) };
      default:
        throw new Error(`page ${place.page.path} holds something that is no block: ${JSON.stringify(block)}`);
    }
  }

  private copySection(section: Section, outer: Place): Section {
    const { heading, id, aliases, formerHeadings, entryId, blocks } = section;
    const level = heading ? Math.min(6, section.level ?? outer.level + 1) : outer.level;
    const place = { page: outer.page, level, entryId: entryId ?? outer.entryId };
    const copy: Section = { type: "section", heading, level, id, aliases, formerHeadings, entryId, anchor: "", blocks };
    this.addSpot(
      copy,
      place.page,
      id,
      entryId,
      heading && { text: plainText(heading).trim(), level, id, entryId, anchor: "" },
    );
    if (heading) copy.heading = this.copyProse(heading, place);
    if (aliases) this.aliased.push(copy);
    copy.blocks = this.copyBlocks(blocks, place);
    return copy;
  }

  private copyProseBlock(block: ProseBlock, place: Place): ProseBlock {
    const prose = this.copyProse(block.prose, place);
    const headings = mayHoldHeading(prose) ? this.addWrittenHeadings(prose, place.page) : undefined;
    return prose === block.prose && !headings ? block : { type: "prose", prose, role: block.role, headings };
  }

  private addWrittenHeadings(prose: Prose, page: Page): ProseHeading[] {
    const { markdown, pieces } = joinProse(prose);
    return findHeadings(scanMarkdown(markdown)).map(({ line, level, text }) => {
      const mark = { line, anchor: "" };
      this.addSpot(mark, page, undefined, undefined, {
        text: plainText(splitProse(text, pieces)).trim(),
        level,
        anchor: "",
      });
      return mark;
    });
  }

  private copyProse(prose: Prose, { page, entryId }: Place): Prose {
    if (!prose.some(needsLinking)) return prose;
    const copy = this.copyParts(prose, page);
    this.passages.push({ prose: copy, page, entryId });
    return copy;
  }

  private copyParts(prose: Prose, page: Page): Prose {
    return prose.map((part): string | Piece => {
      if (typeof part === "string") return part;
      if (part.type === "emphasis" || part.type === "link")
        return { ...part, content: this.copyParts(part.content, page) };
      if (part.type !== "anchor") return part;
      const copy: AnchorPiece = { type: "anchor", id: part.id, entryId: part.entryId };
      this.addSpot(copy, page, part.id, part.entryId, undefined);
      return copy;
    });
  }

  private addSpot(
    mark: Spot["mark"],
    page: Page,
    wishedId: Spot["wishedId"],
    entryId: Spot["entryId"],
    heading: Spot["heading"],
  ): void {
    this.spots.push({ file: this.file, anchor: "", page, wishedId, entryId, mark, heading });
    if (heading) this.headings.push(heading);
  }
}
