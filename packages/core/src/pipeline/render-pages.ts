// Runs a paged flavour's steps, and hands each file to the sink as soon as it is rendered.

import { LINKED_IN_CODE } from "../address/address-book.js";
import { Linker } from "../address/linker.js";
import { Lookups } from "../address/lookups.js";
import { isEqual } from "../cache.js";
import type { Context } from "../context.js";
import type { Diagnostic } from "../diagnostics.js";
import type { PageContext, PageSteps } from "../flavour-steps.js";
import type { OutputFile, SiteOutline } from "../model/site.js";
import type { AddressedFile, AddressedSite } from "./address-site.js";
import { checkFiles } from "./check-shape.js";
import { createContext, type Host } from "./host.js";

export interface RenderedFile extends OutputFile {
  /** The source of the page, if the file is one. */
  source?: string | undefined;
}

/** Takes the files of one output, one at a time. */
export interface FileSink {
  put(file: RenderedFile): void;
  /** Told of a file that is as it was when last put. Answers false if it needs the content again. */
  keep(path: string): boolean;
}

export interface RenderJob {
  steps: PageSteps<unknown, unknown, unknown>;
  options: unknown;
  site: AddressedSite;
  outline: SiteOutline;
  /** Links every file, so it is called only if the flavour asks. */
  deadLinks(): SiteOutline["deadLinks"];
  sink: FileSink;
  host: Host;
}

/** One call of a flavour's step: what it read besides its arguments, and what it reported. */
interface Call {
  lookups: Lookups;
  diagnostics: Diagnostic[];
}

interface Started extends Call {
  shared?: unknown;
  /** That of the latest build. */
  findDeadLinks: RenderJob["deadLinks"];
  /** Set if the flavour read them. */
  deadLinks?: SiteOutline["deadLinks"];
}

interface Rendered extends Call {
  part?: unknown;
  files: OutputFile[];
  /** Set if the flavour read them. */
  linkedAnchors?: string[];
}

/** A live build repeats only the calls whose arguments or lookups have changed. */
export function renderPages(job: RenderJob): void {
  const { steps, options, site, outline, sink, host } = job;
  const { book } = site;
  const { cache } = site.settings;
  const started = cache.reuse(
    "start",
    () => [outline],
    () => start(job),
    (kept) => kept.lookups.holdIn(book) && (!kept.deadLinks || isEqual(kept.deadLinks, job.deadLinks())),
  );
  started.findDeadLinks = job.deadLinks;
  const pages = site.files.map((file) =>
    cache.reuse(
      `page ${file.head.file}`,
      () => [started, site.linksOf(file), file.head],
      () => renderPage(file, started.shared, job),
      (kept) =>
        kept.lookups.holdIn(book) &&
        (!kept.linkedAnchors || isEqual(kept.linkedAnchors, site.linkedAnchors(file))) &&
        sink.keep(file.head.file),
    ),
  );
  for (const { diagnostics } of [started, ...pages]) diagnostics.forEach(host.report);

  const parts = pages.map(({ part }) => part);
  const context = { ...createContext(options, host), redirects: () => book.redirects() };
  const siteFiles = checkFiles(steps.finish?.(parts, context, started.shared) ?? []);
  const furtherFiles = new Map(pages.flatMap(({ files }) => files).map((file) => [file.path, file]));
  for (const file of [...furtherFiles.values(), ...siteFiles]) sink.put(file);
}

function start(job: RenderJob): Started {
  const started: Started = { ...newCall("", job), findDeadLinks: job.deadLinks };
  const outline: SiteOutline = {
    ...job.outline,
    get deadLinks() {
      started.deadLinks ??= started.findDeadLinks();
      return started.deadLinks;
    },
  };
  started.shared = job.steps.start?.(outline, contextOf(started, job));
  return started;
}

function renderPage(file: AddressedFile, shared: unknown, job: RenderJob): Rendered {
  const { steps, site, sink } = job;
  const rendered: Rendered = { ...newCall(file.head.file, job), files: [] };
  const page = site.take(file, () => {
    rendered.linkedAnchors ??= site.linkedAnchors(file);
    return rendered.linkedAnchors;
  });
  const { lookups } = rendered;
  const linker = new Linker(lookups, site.settings);
  const context: PageContext = {
    ...contextOf(rendered, job),
    entry: (id) => lookups.ask("entry", id),
    linkTypes: (code, entryId) => linker.linkTypes(code, entryId),
    linkInCode(word) {
      const found = lookups.ask("inCode", word);
      if (found) return { url: linker.urlOf(found.address), entryId: found.address.entryId ?? "", kind: found.kind };
      const external = linker.external(word, LINKED_IN_CODE);
      return external && { url: external.url, entryId: "", kind: external.kind };
    },
    summaryOf(path) {
      const { prose = [], source } = lookups.ask("summary", path) ?? {};
      return linker.link(prose, { page, level: 0, entryId: page.entryId, source });
    },
  };
  const { content, part, files = [] } = steps.renderPage(page, context, shared);
  const own = { path: page.file, content, source: page.source };
  checkFiles([own, ...files]);
  sink.put(own);
  rendered.part = part;
  rendered.files = files;
  return rendered;
}

function newCall(file: string, { site }: RenderJob): Call {
  return { lookups: new Lookups(site.book, file, site.settings.cache.isLive), diagnostics: [] };
}

function contextOf({ lookups, diagnostics }: Call, { options, host }: RenderJob): Context {
  return {
    ...createContext(options, { files: host.files, report: (diagnostic) => void diagnostics.push(diagnostic) }),
    include: (path) => lookups.ask("include", path),
    readBytes: (path) => lookups.ask("readBytes", path),
    list: (folder) => lookups.ask("list", folder),
  };
}
