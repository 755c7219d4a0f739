import {
  type Block,
  compareBytewise,
  type LinkedPage,
  type PageContext,
  type Prose,
  walkBlocks,
  walkPieces,
} from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";

/** `ring.h.3` as its name and its section. */
export function splitFileName(file: string): { name: string; section: string } {
  const dot = file.lastIndexOf(".");
  return { name: file.slice(0, dot), section: file.slice(dot + 1) };
}

const fileOf = (url: string): string => url.split("#", 1)[0] ?? "";

/** The other pages that this one leads to, by its links and by the types in its synopsis. */
export function linkedPages(page: LinkedPage, context: PageContext, files: ReadonlySet<string>): string[] {
  const urls: string[] = [];
  const visit = (prose: Prose): void => walkPieces(prose, (piece) => piece.type === "link" && urls.push(piece.url));
  walkBlocks(page.blocks, (block) => {
    if (block.type === "prose") visit(block.prose);
    else if (block.type === "table") [...block.head, ...block.rows.flat()].forEach(visit);
  });
  for (const type of typesOf(page, context)) visit(context.linkTypes(type, page.entryId));
  const linked = new Set(urls.map(fileOf).filter((file) => files.has(file) && file !== page.file));
  const key = (file: string): string => splitFileName(file).name.toLowerCase();
  return [...linked].sort((a, b) => compareBytewise(key(a), key(b)) || compareBytewise(a, b));
}

function typesOf({ entryId }: LinkedPage, context: PageContext): string[] {
  const entry = entryId === undefined ? undefined : context.entry(entryId);
  const signatures = entry?.signatures ?? [];
  return signatures.flatMap(({ params, returns }) => [...returns, ...params.flatMap(({ type }) => type ?? [])]);
}

/** Whether a "See also" says no more than the list of pages does. */
export function onlyNamesPages(block: Block, files: ReadonlySet<string>): boolean {
  if (block.type !== "prose") return false;
  return block.prose.every((part) => {
    if (typeof part === "string") return /^(?:[\s,.;]|\(\)|and)*$/.test(part);
    if (part.type !== "link" || !files.has(fileOf(part.url))) return false;
    const label = plainText(part.content).replace(/^(?:struct|union|enum) |\(\)$/g, "");
    return label.replace(":", "_") === splitFileName(fileOf(part.url)).name;
  });
}
