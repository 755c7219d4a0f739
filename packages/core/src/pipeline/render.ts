import type { World } from "../address/lookups.js";
import { arrangeSheets, type SheetSettings } from "../layout/sheets.js";
import { withUsedBy } from "../layout/used-by.js";
import type { Heading, Site, SiteInfo, SiteOutline } from "../model/site.js";
import type { Flavour } from "../plugin.js";
import { Reuser } from "../reuser.js";
import { listReferences, listSymbols } from "../symbols/references.js";
import { SymbolTable } from "../symbols/table.js";
import { findUsers } from "../symbols/users.js";
import { addSheet, createWorld, reportLinking, symbolSheet, withWishedLanding } from "./address-site.js";
import { type AddressedSheet, type AddressSettings, collectLinkedAnchors } from "./addressed-sheet.js";
import { checkFiles } from "./check-shape.js";
import { findDeadLinks } from "./dead-links.js";
import { createContext, type Host, pluginFailure } from "./host.js";
import type { BuildMemory } from "./memory.js";
import type { Model } from "./model.js";
import { streamOwnLayout } from "./own-layout.js";
import { stepsOf } from "./page-by-page.js";
import { type FileSink, outlineSite, PageRenderer, type RenderedFile, RenderMemory } from "./page-renderer.js";

export type { FileSink, RenderedFile };

/** A flavour with its validated options. */
export interface Writer {
  flavour: Flavour;
  options: unknown;
  /** Join all pages into one, without the index. */
  join?: boolean | undefined;
  /** Add the index page. Default: true. */
  index?: boolean | undefined;
  /** List under each type what returns, takes or holds it. Default: as the flavour wishes. */
  usedBy?: boolean | undefined;
  /**
   * The way from the output folder to a file of the project, given that file's path from the project's root.
   * Without it, links to files beside a source stay as they were written.
   */
  pathFromOutput?: ((path: string) => string) | undefined;
  /** The output folder, from the project's root. With it, relative links that reach nothing are reported. */
  folder?: string | undefined;
  /** Headings that will stand above the joined page in its file, and take their anchors first. */
  headingsAbove?: Heading[] | undefined;
  /** How messages name the plugin, such as its package. Default: its own name. */
  label?: string | undefined;
}

export interface OutputJob {
  model: Model;
  writer: Writer;
  info: SiteInfo;
  sink: FileSink;
  /** This output's own. With it, only the pages that changed are rendered. */
  memory?: BuildMemory | undefined;
  /** Told how many pages there are, if the flavour lays out its own. */
  onOwnPages?(count: number): void;
}

/** What an output keeps from one build to the next. */
class OutputMemory {
  readonly layout = new Reuser();
  readonly rendering = new RenderMemory();
  sheets = new Map<string, AddressedSheet>();
}

/** Addresses the pages and runs the flavour. Undefined if the flavour failed, which has been reported. */
export async function renderModel(
  model: Model,
  writer: Writer,
  info: SiteInfo,
  host: Host,
): Promise<RenderedFile[] | undefined> {
  const files: RenderedFile[] = [];
  const sink: FileSink = { put: (file) => void files.push(file), keep: () => false };
  return (await streamOutput({ model, writer, info, sink }, host)) ? files : undefined;
}

/** Hands each file to the sink as soon as it is rendered. False if the flavour failed, which has been reported. */
export async function streamOutput(job: OutputJob, host: Host): Promise<boolean> {
  const { flavour, label, headingsAbove } = job.writer;
  // What stands above a page in its file may have changed, and its anchors with it.
  const isLive = stepsOf(flavour) && !flavour.layOut && !headingsAbove;
  const memory = isLive ? job.memory?.of("output", () => new OutputMemory()) : undefined;
  try {
    if (flavour.layOut) await streamOwnLayout(job, host, (own) => streamPages(own, undefined, host));
    else await streamPages(job, memory, host);
    return true;
  } catch (error) {
    memory?.sheets.clear();
    host.report(pluginFailure(`flavour "${label ?? flavour.name}"`, "rendering", error));
    return false;
  }
}

async function streamPages(job: OutputJob, memory: OutputMemory | undefined, host: Host): Promise<void> {
  const { writer, sink } = job;
  const { flavour, options } = writer;
  const steps = stepsOf(flavour);
  await steps?.load?.(options);
  const { sheets, world, outline } = addressOutput(job, memory, host);
  const linkedAnchors = collectLinkedAnchors(sheets);
  const anchorsOf = ({ sheet }: AddressedSheet): Set<string> => linkedAnchors.get(sheet.head.file) ?? new Set();
  if (steps) {
    const rendering = { steps, options, world, sink, report: host.report, memory: memory?.rendering };
    const renderer = new PageRenderer(rendering, outline);
    for (const sheet of sheets) renderer.renderSheet(sheet, anchorsOf(sheet));
    renderer.finish();
  } else {
    const pages = sheets.map((sheet) => sheet.take(world, [...anchorsOf(sheet)]).page);
    const files = await flavour.render(wholeSite(outline, pages, job.model, world), createContext(options, host));
    const sources = new Map(pages.map((page) => [page.file, page.source]));
    for (const { path, content } of checkFiles(files)) sink.put({ path, content, source: sources.get(path) });
  }
  if (memory) memory.sheets = new Map(sheets.map((addressed) => [addressed.sheet.head.file, addressed]));
}

/** Adds the pages of the site as a whole, gives every heading its anchor, and turns every reference into a link. */
function addressOutput(
  { model: given, writer, info }: OutputJob,
  memory: OutputMemory | undefined,
  host: Host,
): { sheets: AddressedSheet[]; world: World; outline: SiteOutline } {
  const { flavour, options, headingsAbove = [], pathFromOutput, folder, index = true } = writer;
  const wishes = stepsOf(flavour)?.wishes?.(options) ?? {};
  const { title = info.title, readme = info.readme } = wishes;
  const joined = Boolean(writer.join || flavour.joinsPages?.(options));
  const reuser = memory?.layout.startBuild();
  const layout: SheetSettings = {
    extension: flavour.extension,
    title,
    version: info.version,
    tagline: info.tagline,
    logo: info.logo,
    joined,
    hasIndex: index,
    visiblePath: wishes.visiblePath,
    reuser,
  };
  const addressing: AddressSettings = {
    nameHeadings: (headings) => flavour.anchors([...headingsAbove, ...headings]).slice(headingsAbove.length),
    pathFromOutput,
    folder,
    isLive: memory !== undefined,
  };

  const model = (writer.usedBy ?? wishes.usedBy) ? withUsers(given, reuser) : given;
  const world = createWorld(model, host);
  const arranged = withWishedLanding(arrangeSheets(model.pages, layout), readme, wishes, layout, host);
  const sheets = arranged.map((sheet) => addSheet(sheet, world, addressing, memory?.sheets));
  const symbols = wishes.symbolIndex && !joined ? symbolSheet(arranged, world, layout, model.kindHeadings) : undefined;
  if (symbols) sheets.push(addSheet(symbols, world, addressing, memory?.sheets));
  for (const sheet of sheets) sheet.refresh(world);
  reportLinking(sheets, host.report);
  const all = symbols ? [...arranged, symbols] : arranged;
  const outline = outlineSite(all, { ...info, title, readme }, joined);
  const deadLinks = flavour.layOut ? undefined : findDeadLinks(sheets, folder, wishes, host);
  return { sheets, world, outline: { ...outline, folder, isExcerpt: writer.headingsAbove !== undefined, deadLinks } };
}

function withUsers(model: Model, reuser: Reuser | undefined): Model {
  const { entries, symbols = new SymbolTable(entries) } = model;
  const users = findUsers(entries, symbols);
  const inputOf: Model["inputOf"] = new Map();
  const pages = model.pages.map((page) => {
    const listing = withUsedBy(page, users, reuser);
    inputOf.set(listing, model.inputOf.get(page) ?? 0);
    return listing;
  });
  return { ...model, pages, inputOf, symbols };
}

function wholeSite(outline: SiteOutline, pages: Site["pages"], { entries }: Model, { book }: World): Site {
  let symbols: Site["symbols"];
  let references: Site["references"];
  return {
    ...outline,
    entries,
    pages,
    targets: [...book.byEntry].map(([entryId, { file, anchor }]) => ({ entryId, file, anchor })),
    get symbols() {
      symbols ??= listSymbols(book.symbols);
      return symbols;
    },
    get references() {
      references ??= listReferences(entries, book.symbols);
      return references;
    },
  };
}
