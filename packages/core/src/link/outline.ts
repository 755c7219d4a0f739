import { uniqueNamer } from "../collections.js";
import { findHeadings, mayHoldHeading } from "../markdown/headings.js";
import { joinProse, splitProse } from "../markdown/holes.js";
import { scanMarkdown } from "../markdown/lines.js";
import { plainText } from "../markdown/plain-text.js";
import type { Block, Page, ProseBlock, Section } from "../model/page.js";
import type { AnchorPiece, Piece, Prose } from "../model/prose.js";
import type { AnchoredHeading, Heading } from "../model/site.js";

/** A place on a page that links can lead to. `anchor` is filled in once the flavour has named the headings. */
interface Spot {
  page: Page;
  wishedId?: string | undefined;
  entryId?: string | undefined;
  /** The name by which references find an anchor that stands for no entry. */
  name?: string | undefined;
  anchor: string;
}

/** Prose that may hold references or paths, in the copy of the page. The linker changes it in place. */
export interface Passage {
  prose: Prose;
  page: Page;
  /** The entry whose section holds it. */
  entryId: string | undefined;
}

/** A copy of the pages that go into one file, with levels and anchors set. */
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

/** A spot that waits for its anchor, with the way to write that into the copy. */
interface Pending {
  spot: Spot;
  settle(anchor: string): void;
}

export function outlinePages(pages: readonly Page[], nameHeadings: (headings: Heading[]) => string[]): Outline {
  const copier = new PageCopier();
  const blocks = pages.flatMap((page) => (pages.length > 1 ? copier.copyJoined(page) : copier.copyPage(page)));
  const anchors = nameHeadings(copier.headed.map(({ heading }) => heading));
  if (anchors.length !== copier.headed.length) {
    throw new Error(`it gave ${anchors.length} anchors for ${copier.headed.length} headings`);
  }
  const headings = copier.headed.map(({ heading, spot, settle }, index) => {
    spot.anchor = anchors[index] ?? "";
    settle(spot.anchor);
    return { ...heading, anchor: spot.anchor };
  });
  const unique = uniqueNamer(anchors);
  for (const { spot, settle } of copier.unheaded) {
    spot.anchor = unique((spot.wishedId || "entry").replace(/\s+/g, "-"));
    settle(spot.anchor);
  }
  keepFreeAliases(copier.aliased, new Set(copier.spots.map((spot) => spot.anchor)));
  return { blocks, headings, spots: copier.spots, starts: copier.starts, passages: copier.passages };
}

function keepFreeAliases(sections: Section[], taken: Set<string>): void {
  for (const section of sections) {
    section.aliases = section.aliases?.filter((alias) => !taken.has(alias) && taken.add(alias));
  }
}

class PageCopier {
  readonly spots: Spot[] = [];
  readonly headed: (Pending & { heading: Heading })[] = [];
  readonly unheaded: Pending[] = [];
  readonly aliased: Section[] = [];
  readonly passages: Passage[] = [];
  readonly starts = new Map<Page, Spot>();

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
    const { heading, id, entryId } = section;
    const level = heading ? Math.min(6, section.level ?? outer.level + 1) : outer.level;
    const place = { page: outer.page, level, entryId: entryId ?? outer.entryId };
    const copy: Section = { ...section, level };
    const spot = this.addSpot({ page: place.page, wishedId: id, entryId, anchor: "" });
    const settle = (anchor: string): void => {
      copy.anchor = anchor;
    };
    if (heading) {
      this.headed.push({ spot, settle, heading: { text: plainText(heading).trim(), level, id, entryId } });
      copy.heading = this.copyProse(heading, place);
    } else this.unheaded.push({ spot, settle });
    if (section.aliases) this.aliased.push(copy);
    copy.blocks = this.copyBlocks(section.blocks, place);
    return copy;
  }

  private copyProseBlock(block: ProseBlock, place: Place): ProseBlock {
    const copy: ProseBlock = { ...block, prose: this.copyProse(block.prose, place) };
    if (!mayHoldHeading(block.prose)) return copy;
    const { markdown, pieces } = joinProse(block.prose);
    copy.headings = findHeadings(scanMarkdown(markdown)).map(({ line, level, text }) => {
      const written = { line, anchor: "" };
      this.headed.push({
        heading: { text: plainText(splitProse(text, pieces)).trim(), level },
        spot: this.addSpot({ page: place.page, anchor: "" }),
        settle: (anchor) => {
          written.anchor = anchor;
        },
      });
      return written;
    });
    return copy;
  }

  private copyProse(prose: Prose, place: Place): Prose {
    const copy = this.copyParts(prose, place.page);
    this.passages.push({ prose: copy, page: place.page, entryId: place.entryId });
    return copy;
  }

  private copyParts(prose: Prose, page: Page): Prose {
    return prose.map((part): string | Piece => {
      if (typeof part === "string") return part;
      if (part.type === "anchor") return this.copyAnchor(part, page);
      return "content" in part && part.content ? { ...part, content: this.copyParts(part.content, page) } : part;
    });
  }

  private copyAnchor(piece: AnchorPiece, page: Page): AnchorPiece {
    const { id, entryId } = piece;
    const copy = { ...piece };
    this.unheaded.push({
      spot: this.addSpot({ page, wishedId: id, entryId, name: entryId ? undefined : id, anchor: "" }),
      settle: (anchor) => {
        copy.id = anchor;
      },
    });
    return copy;
  }

  private addSpot(spot: Spot): Spot {
    this.spots.push(spot);
    return spot;
  }
}
