import { posix } from "node:path";
import {
  type Block,
  type Entry,
  fullName,
  isSymbol,
  type LinkedPage,
  pathOfUrl,
  type Section,
  uniqueNamer,
  walkBlocks,
  walkPieces,
} from "@docgenrc/core/plugin";

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}._]+/gu, "-")
    .replace(/^-|-$/g, "");

/** The tags of one help file: those of its pages and entries, and of the headings that links lead to. */
export class Tags {
  private readonly unique: (tag: string) => string;
  private readonly defined = new Map<string, string>();
  /** The tag nearest to each address. A value has none of its own, and so leads to its type. */
  private readonly nearest = new Map<string, string>();

  constructor(
    private readonly name: string,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {
    this.unique = uniqueNamer([`${name}.txt`, `${name}-contents`], 2);
  }

  addPage(page: LinkedPage): void {
    const entry = this.entries.get(page.entryId ?? page.headings[0]?.entryId ?? "");
    const tag = this.unique(entry?.kind === "module" ? this.entryTag(entry) : this.headingTag(page.title));
    this.defined.set(`${page.file}#`, tag);
    this.nearest.set(`${page.file}#`, tag);
    this.addBlocks(page, new Set(page.linkedAnchors), page.blocks, tag);
  }

  /** A tag for a heading of the README. */
  takeForHeading(text: string): string {
    return this.unique(this.headingTag(text));
  }

  /** The tag to write at that anchor, or without one at the top of the page. */
  at(file: string, anchor = ""): string | undefined {
    return this.defined.get(`${file}#${anchor}`);
  }

  /** The tag that a link on that page leads to. */
  ofLink(url: string, from: string): string | undefined {
    const [path = "", fragment = ""] = url.split("#");
    const file = path === "" ? from : pathOfUrl(path, posix.dirname(from));
    return this.nearest.get(`${file}#${fragment && pathOfUrl(fragment, "")}`) ?? this.nearest.get(`${file}#`);
  }

  /** Tags are shared by all help files, so a class called `options` would take `:help options` from Vim. */
  private entryTag(entry: Entry): string {
    const tag = tagOf(entry);
    return tag.toLowerCase().startsWith(this.name.toLowerCase()) ? tag : `${this.name}.${tag}`;
  }

  private headingTag(text: string): string {
    return `${this.name}-${slug(text) || "section"}`;
  }

  private addBlocks(page: LinkedPage, linked: ReadonlySet<string>, blocks: readonly Block[], outer: string): void {
    const lead = (anchor: string, tag: string): void => void this.nearest.set(`${page.file}#${anchor}`, tag);
    for (const block of blocks) {
      if (block.type === "section") {
        const tag = this.define(page, linked, block) ?? outer;
        for (const anchor of [block.anchor ?? [], block.aliases ?? []].flat()) lead(anchor, tag);
        this.addBlocks(page, linked, block.blocks, tag);
        continue;
      }
      walkBlocks([block], (inner) => {
        if (inner.type !== "prose") return;
        for (const { anchor } of inner.headings ?? []) lead(anchor, outer);
        walkPieces(inner.prose, (piece) => {
          if (piece.type !== "anchor") return;
          const isField = this.entries.get(piece.entryId ?? "")?.kind === "member";
          lead(piece.id, (isField && this.define(page, linked, { anchor: piece.id, entryId: piece.entryId })) || outer);
        });
      });
    }
  }

  private define(
    page: LinkedPage,
    linked: ReadonlySet<string>,
    { anchor, entryId, level }: Omit<Section, "type" | "blocks">,
  ): string | undefined {
    if (anchor === undefined) return undefined;
    const entry = this.entries.get(entryId ?? "");
    const isEntry = entry !== undefined && isSymbol(entry);
    if (!isEntry && (!linked.has(anchor) || level === 1)) return undefined;
    const tag = this.unique(isEntry ? this.entryTag(entry) : this.headingTag(anchor));
    this.defined.set(`${page.file}#${anchor}`, tag);
    return tag;
  }
}

/** An entry's name, with parentheses if it is called. A tag holds no blank, star, bar or double quote. */
function tagOf(entry: Entry): string {
  const name = (entry.kind === "module" ? (entry.name ?? "") : fullName(entry)).replace(/[\s*|"]+/g, "-");
  return entry.kind === "function" || entry.kind === "method" ? `${name}()` : name;
}
