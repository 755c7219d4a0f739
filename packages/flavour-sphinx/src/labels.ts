import {
  type Block,
  type LinkedPage,
  type Prose,
  type Section,
  uniqueNamer,
  walkBlocks,
  walkPieces,
} from "@docgenrc/core/plugin";

/** MyST takes at most 100 characters, and a number may follow. */
const MAX_LABEL_LENGTH = 90;

/** Opens each label that our links use. The hyphen keeps it from being a C name too, which would make a link ambiguous. */
export const LINK_LABEL = "docgen-";

/** Gives out the labels of one output. Sphinx has one set of labels for all pages, and ignores their case. */
export class Labels {
  private readonly unique = uniqueNamer();
  private readonly byAddress = new Map<string, string>();

  /** `base` leads from the site's folder to the output, and keeps two outputs of one site apart. */
  constructor(pages: readonly LinkedPage[], base: string) {
    for (const { file, path, linkedAnchors, headings } of pages) {
      const anchors = new Set([
        ...linkedAnchors,
        ...headings.flatMap(({ anchor, entryId }) => (entryId ? [] : anchor)),
      ]);
      for (const anchor of ["", ...anchors]) {
        const words = `${LINK_LABEL}${base}${path}-${anchor}`.replace(/[^a-z\d_]+/gi, "-").replace(/-$/, "");
        this.byAddress.set(`${file}#${anchor}`, this.take(words));
      }
    }
  }

  /** The label for links to a page, or to an anchor on it. */
  of(file: string, anchor = ""): string | undefined {
    return this.byAddress.get(`${file}#${anchor}`);
  }

  /** A label that is not in use yet, as close to the name as MyST allows. */
  take(name: string): string {
    const label = name.toLowerCase().replace(/[^a-z\d_.:-]+/g, "-");
    return this.unique(label.slice(-MAX_LABEL_LENGTH));
  }
}

/** The anchors within the lines of a section, less those of its subsections. */
export function inlineAnchors({ heading = [], blocks }: Pick<Section, "heading" | "blocks">): string[] {
  const own: Block[] = [{ type: "prose", prose: heading }, ...blocks.filter(({ type }) => type !== "section")];
  const anchors: string[] = [];
  const add = (prose: Prose): void => walkPieces(prose, (piece) => piece.type === "anchor" && anchors.push(piece.id));
  walkBlocks(own, (block) => {
    if (block.type === "prose") add(block.prose);
    if (block.type === "table") [block.head, ...block.rows].flat().forEach(add);
  });
  return anchors;
}
