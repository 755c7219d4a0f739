import type { Linker } from "../address/linker.js";
import { Lookups, type World } from "../address/lookups.js";
import { ENTRY, FILE_BYTES, FILE_TEXT, WORD_IN_CODE } from "../address/questions.js";
import type { Diagnostic, Report } from "../diagnostics.js";
import type { PageContext, PageSteps } from "../flavour-steps.js";
import { pageTree } from "../layout/page-tree.js";
import type { Sheet } from "../layout/sheets.js";
import type { LinkedPage, OutputFile, PageHead, Redirect, SiteInfo, SiteOutline } from "../model/site.js";
import type { Context } from "../plugin.js";
import type { AddressedSheet } from "./addressed-sheet.js";
import { checkFiles } from "./check-shape.js";
import { createContext } from "./host.js";

export type AnySteps = PageSteps<unknown, unknown, unknown>;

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

interface Started {
  outline: string;
  lookups: Lookups;
  shared: unknown;
  diagnostics: Diagnostic[];
}

/** What a live build keeps of a page that it has rendered. */
interface Rendered {
  started: Started | undefined;
  lookups: Lookups;
  linkedAnchors: string[];
  part: unknown;
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

export class RenderMemory {
  started: Started | undefined;
  readonly pages = new WeakMap<AddressedSheet, Rendered>();
}

export interface RenderJob {
  steps: AnySteps;
  options: unknown;
  world: World;
  sink: FileSink;
  report: Report;
  memory: RenderMemory | undefined;
}

export function outlineSite(sheets: readonly Sheet[], info: SiteInfo, joined: boolean): SiteOutline {
  const pages = sheets.map(({ head }): PageHead => {
    const { path, file, title, category, parent, source, isIndex, isSymbolIndex } = head;
    return { path, file, title, category, parent, source, isIndex, isSymbolIndex };
  });
  const tree = pageTree(pages.filter(({ isIndex, isSymbolIndex }) => !isIndex && !isSymbolIndex));
  const { title, version, tagline, logo, readme, sourceUrl } = info;
  return { title, version, tagline, logo, readme, sourceUrl, joined, pages, tree };
}

/** Runs a flavour's steps for one build, and hands each file to the sink as soon as it is rendered. */
export class PageRenderer {
  private readonly started: Started | undefined;
  private readonly parts: unknown[] = [];
  private readonly extraFiles = new Map<string, OutputFile>();

  constructor(
    private readonly job: RenderJob,
    site: SiteOutline,
  ) {
    if (!job.steps.start) return;
    const outline = job.memory ? JSON.stringify({ ...site, tree: undefined }) : "";
    const kept = job.memory?.started;
    if (kept?.outline === outline && kept.lookups.holdIn(job.world)) this.started = kept;
    else {
      const diagnostics: Diagnostic[] = [];
      const lookups = new Lookups("", job.memory !== undefined);
      const shared = job.steps.start(site, this.recordingContext(lookups, diagnostics));
      this.started = { outline, lookups, shared, diagnostics };
    }
    if (job.memory) job.memory.started = this.started;
    this.started.diagnostics.forEach(job.report);
  }

  /** Renders the sheet, unless the last build did and nothing that it depends on has changed. */
  renderSheet(sheet: AddressedSheet, linkedAnchors: ReadonlySet<string>): void {
    const { memory, sink, world } = this.job;
    let rendered = memory?.pages.get(sheet);
    const holds =
      rendered?.lookups === sheet.lookups &&
      rendered.started === this.started &&
      rendered.linkedAnchors.length === linkedAnchors.size &&
      rendered.linkedAnchors.every((anchor) => linkedAnchors.has(anchor));
    if (!rendered || !holds || !sink.keep(sheet.sheet.head.file)) {
      const { page, linker } = sheet.take(world, [...linkedAnchors]);
      rendered = this.render(page, sheet.lookups, linker);
      memory?.pages.set(sheet, rendered);
    }
    this.collect(rendered);
  }

  /** As `renderSheet`, for a page that has been linked already. */
  renderLinked(page: LinkedPage, lookups: Lookups, linker: Linker): void {
    this.collect(this.render(page, lookups, linker));
  }

  finish(): void {
    const { steps, options, sink, world, report } = this.job;
    const redirects = (): Redirect[] => world.book.documents.redirects();
    const context = { ...createContext(options, { report, files: world.files }), redirects };
    const siteFiles = checkFiles(steps.finish?.(this.parts, context, this.started?.shared) ?? []);
    for (const file of [...this.extraFiles.values(), ...siteFiles]) sink.put(file);
  }

  private render(page: LinkedPage, lookups: Lookups, linker: Linker): Rendered {
    const { steps, sink, world } = this.job;
    const diagnostics: Diagnostic[] = [];
    const context: PageContext = {
      ...this.recordingContext(lookups, diagnostics),
      entry: (id) => lookups.ask(world, ENTRY, id),
      linkTypes: (code, entryId) => linker.typesLinked(code, entryId),
      linkInCode(word) {
        const found = lookups.ask(world, WORD_IN_CODE, word);
        return (
          found?.entry && { url: linker.urlOf(found.destination), entryId: found.entry.id, kind: found.entry.kind }
        );
      },
    };
    const { content, part, files = [] } = steps.renderPage(page, context, this.started?.shared);
    const file = { path: page.file, content, source: page.source };
    checkFiles([file, ...files]);
    sink.put(file);
    return { started: this.started, lookups, linkedAnchors: page.linkedAnchors, part, files, diagnostics };
  }

  private collect({ part, files, diagnostics }: Rendered): void {
    this.parts.push(part);
    for (const file of files) this.extraFiles.set(file.path, file);
    diagnostics.forEach(this.job.report);
  }

  private recordingContext(lookups: Lookups, diagnostics: Diagnostic[]): Context {
    const { options, world } = this.job;
    return {
      options,
      report: (diagnostic) => void diagnostics.push(diagnostic),
      include: (path) => lookups.ask(world, FILE_TEXT, path),
      readBytes: (path) => lookups.ask(world, FILE_BYTES, path),
      environment: (name) => world.files?.environment?.(name),
    };
  }
}
