import { posix } from "node:path";
import { type Block, type Entry, type Prose, toBlocks, walkBlocks, walkPieces } from "@docgenrc/core/plugin";
import { markdownPageIds } from "../addresses/file-names.js";
import { isMarkdown } from "../comment/markdown-file.js";
import { mainPageKey } from "../comment/subjects.js";
import type { DoxygenOptions } from "../options.js";
import { amend } from "./amend.js";

/** Core opens the site with the page of this name. */
const MAIN_PAGE = "index";

/** Settles which page is the main one, what else each answers to, and which are its subpages. */
export function withPageTree(entries: Entry[], options: DoxygenOptions): Entry[] {
  const pages = entries.filter(({ kind }) => kind === "page");
  if (pages.length === 0) return entries;
  const wouldBeMain = ({ name, location: { file } }: Entry): boolean =>
    name === MAIN_PAGE || name === mainPageKey(file) || file === options.mainPage;
  const main = pages.find((page) => !page.hidden && wouldBeMain(page));

  const files = new Set<string>();
  return entries.map((entry) => {
    if (entry.kind !== "page") return entry;
    const { file } = entry.location;
    const key = entry.name === mainPageKey(file) || entry.name === MAIN_PAGE ? file : (entry.name ?? file);
    const name = entry === main ? MAIN_PAGE : key;
    const aliases = entry === main ? ["mainpage"] : [];
    if (entry === main && key !== file) aliases.push(key);
    if (isMarkdown(file) && !files.has(file))
      aliases.push(file, posix.basename(file), ...markdownPageIds(file, options));
    files.add(file);
    return amend(entry, { name, aliases: orNothing([...new Set(aliases)]), subpages: orNothing(subpagesOf(entry)) });
  });
}

const orNothing = (names: string[]): string[] | undefined => (names.length > 0 ? names : undefined);

/** Visits the blocks of all that an entry says. */
export function walkEntry({ body, params = [], returns = [], tags = [] }: Entry, visit: (block: Block) => void): void {
  for (const part of [{ body }, ...params, ...returns, ...tags]) walkBlocks(toBlocks(part.body), visit);
}

function subpagesOf(page: Entry): string[] {
  const names = new Set<string>();
  const search = (prose: Prose): void =>
    walkPieces(prose, (piece) => {
      if (piece.type === "ref" && piece.name !== undefined && piece.kinds?.[0] === "page") names.add(piece.name);
    });
  walkEntry(page, (block) => {
    if (block.type === "prose") search(block.prose);
    else if (block.type === "section") search(block.heading ?? []);
    else if (block.type === "table") for (const row of [block.head, ...block.rows]) row.forEach(search);
  });
  return [...names];
}
