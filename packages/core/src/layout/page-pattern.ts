import { posix } from "node:path";
import type { Cache } from "../cache.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { mapContent } from "../model/map-content.js";
import type { Page } from "../model/page.js";
import { mirrorPath } from "../paths.js";

/** The pages of an input at the paths that its `pagePath` gives them, with the links between them following. */
export function movePages(
  pages: readonly Page[],
  entries: readonly IdentifiedEntry[],
  pattern: string,
  cache: Cache,
): Page[] {
  const moves = planMoves(pages, entries, pattern);
  const plan = JSON.stringify([...moves]);
  return pages.map((page) =>
    cache.reuse(
      `moved ${page.path}`,
      () => [page, plan],
      () => moved(page, moves),
    ),
  );
}

/** The new path for each old one. Groups and the authors' own pages stand for no source, and keep theirs. */
function planMoves(pages: readonly Page[], entries: readonly IdentifiedEntry[], pattern: string): Map<string, string> {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const modules = new Map<string, string | undefined>();
  for (const entry of entries) modules.set(entry.location.file, modules.get(entry.location.file) ?? moduleOf(entry));

  const moves = new Map<string, string>();
  const holders = new Map<string, { source: string; module: string | undefined; pages: number }>();
  for (const { path, parent, source, entryId, fileName, isMain } of pages) {
    const entry = byId.get(entryId ?? "");
    if (!entry && parent !== undefined && path.startsWith(`${parent}-`)) {
      // It is a further part of a long page.
      moves.set(path, (moves.get(parent) ?? parent) + path.slice(parent.length));
      continue;
    }
    if (source === undefined || fileName !== undefined || isMain) continue;
    if (entry?.kind === "group" || entry?.kind === "page") continue;
    const module = (entry && moduleOf(entry)) ?? modules.get(source);
    const wanted = fill(pattern, source, module);
    const first = holders.get(wanted);
    if (!first) holders.set(wanted, { source, module, pages: 1 });
    // The pages of one source or module are numbered. Others that meet are a fault of the pattern, which is reported.
    const isRelated = first && (first.source === source || (module !== undefined && first.module === module));
    moves.set(path, isRelated ? `${wanted}-${++first.pages}` : wanted);
  }
  return moves;
}

function moduleOf({ kind, name, module }: IdentifiedEntry): string | undefined {
  return (kind === "module" ? name : module) || undefined;
}

function fill(pattern: string, source: string, module: string | undefined): string {
  const { dir, name, ext } = posix.parse(mirrorPath(source));
  const values = new Map(Object.entries({ dir, name, ext: ext.slice(1), module: module ?? name }));
  const filled = pattern
    .replaceAll("{name}{ext}", ext ? "{name}.{ext}" : "{name}")
    .replace(/\{(\w+)\}/g, (written, key: string) => values.get(key) ?? written);
  return posix.join(".", filled);
}

function moved(page: Page, moves: ReadonlyMap<string, string>): Page {
  const blocks = mapContent(
    page.blocks,
    (part) =>
      typeof part !== "string" && part.type === "ref" && part.page !== undefined && moves.has(part.page)
        ? { ...part, page: moves.get(part.page) }
        : undefined,
    "text",
  );
  const parent = page.parent === undefined ? undefined : (moves.get(page.parent) ?? page.parent);
  return { ...page, path: moves.get(page.path) ?? page.path, parent, blocks };
}
