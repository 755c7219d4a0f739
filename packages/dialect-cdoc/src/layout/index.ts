import { type Context, type Page, pagePaths, toBlocks } from "@docgenrc/core/plugin";
import { groupByPage } from "../combine.js";
import { sortTags } from "../comment/tag-table.js";
import { isShown } from "../model.js";
import type { CdocOptions } from "../options.js";
import { classicBlocks } from "./classic.js";
import { modernBlocks } from "./modern.js";
import type { Sheet, Shown } from "./parts.js";

export function layOut(entries: Shown[], { options }: Context<CdocOptions>): Page[] {
  const pages = [...groupByPage(entries.filter(isShown)).values()].flatMap((shown) => {
    const files = shown.filter(({ kind }) => kind === "file");
    // Of a source and its header, the one with a preamble speaks for both.
    const lead = files.find(({ comment }) => comment !== undefined) ?? files[0];
    if (!lead) return [];
    const generation = lead.data?.generation ?? "classic";
    const preamble = {
      body: files.flatMap(({ body }) => toBlocks(body)),
      params: files.flatMap(({ params = [] }) => params),
      tags: sortTags(
        files.flatMap(({ tags = [] }) => tags),
        generation,
      ),
    };
    const sheet: Sheet = {
      generation,
      options,
      name: lead.name,
      preamble,
      entries: shown.filter(({ kind }) => kind !== "file"),
    };
    return sheet.entries.length > 0 || lead.comment || options.keepEmpty ? [{ lead, sheet }] : [];
  });

  const paths = pagePaths(pages.map(({ lead }) => lead.location.file));
  return pages.map(({ lead, sheet }) => ({
    path: lead.name === undefined ? "api" : (paths.get(lead.location.file) ?? lead.name),
    title: (sheet.generation === "classic" ? (lead.title ?? lead.name) : (lead.name ?? lead.title)) ?? "API reference",
    summary: lead.summary,
    source: lead.location.file,
    linksFromRoot: true,
    entryId: lead.id,
    blocks: sheet.generation === "classic" ? classicBlocks(sheet) : modernBlocks(sheet),
  }));
}
