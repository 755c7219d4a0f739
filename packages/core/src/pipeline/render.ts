import { AddressBook } from "../address/address-book.js";
import { type BuildMemory, type Cache, NO_CACHE } from "../cache.js";
import { once } from "../collections.js";
import type { SiteWishes } from "../flavour-steps.js";
import { nestUnder } from "../layout/nest-headings.js";
import { pageTree } from "../layout/page-tree.js";
import { type FileSettings, type PlannedFile, planFiles, withLandingPage } from "../layout/plan-files.js";
import type { Page } from "../model/page.js";
import type { Heading, PageHead, Site, SiteInfo, SiteOutline } from "../model/site.js";
import type { Flavour } from "../plugin.js";
import { listReferences, listSymbols } from "../symbols/references.js";
import { AddressedSite } from "./address-site.js";
import { checkFiles, checkPages } from "./check-shape.js";
import { findDeadLinks } from "./dead-links.js";
import { createContext, type Host, pluginFailure } from "./host.js";
import { claim, type Model } from "./model.js";
import { type FileSink, type RenderedFile, renderPages } from "./render-pages.js";

export type { FileSink, RenderedFile };

/** A flavour with its validated options. */
export interface OutputConfig {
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
  /** Headings that will stand above the joined page in its file, and take their anchors first. Its own nest under the last. */
  headingsAbove?: Heading[] | undefined;
  /** How messages name the plugin, such as its package. Default: its own name. */
  label?: string | undefined;
}

export interface OutputJob {
  model: Model;
  writer: OutputConfig;
  info: SiteInfo;
  sink: FileSink;
  /** This output's own. With it, only the pages that changed are rendered. */
  memory?: BuildMemory | undefined;
  /** Told how many pages there are, if the flavour lays out its own. */
  onOwnPages?(count: number): void;
}

/** Addresses the pages and runs the flavour. Undefined if the flavour failed, which has been reported. */
export async function renderModel(
  model: Model,
  writer: OutputConfig,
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
  const isLive = !("render" in flavour) && !flavour.layOut && !headingsAbove;
  const memory = isLive ? job.memory : undefined;
  try {
    if (flavour.layOut) await streamOwnLayout(job, host);
    else await streamPages(job, memory ?? NO_CACHE, host);
    memory?.forgetUnused();
    return true;
  } catch (error) {
    memory?.clear();
    host.report(pluginFailure(`flavour "${label ?? flavour.name}"`, "rendering", error));
    return false;
  }
}

/** Renders the pages that the flavour lays out itself. They get no index, and are joined only as files. */
async function streamOwnLayout(job: OutputJob, host: Host): Promise<void> {
  const { flavour, options, join } = job.writer;
  const claimed = new Map<string, Page>();
  const laidOut = checkPages(flavour.layOut?.(job.model.entries, createContext(options, host)) ?? []);
  const pages = laidOut.filter((page) => claim(page, claimed, host));
  job.onOwnPages?.(pages.length);
  const model = { ...job.model, pages, inputOf: new Map() };
  const own = { ...job, model, writer: { ...job.writer, index: false, join: false } };
  if (!join) return streamPages(own, NO_CACHE, host);
  const contents: Buffer[] = [];
  const sink: FileSink = { put: ({ content }) => void contents.push(Buffer.from(content)), keep: () => false };
  await streamPages({ ...own, sink }, NO_CACHE, host);
  job.sink.put({ path: `index${flavour.extension}`, content: Buffer.concat(contents).toString() });
}

async function streamPages(job: OutputJob, cache: Cache, host: Host): Promise<void> {
  const { flavour, options, folder } = job.writer;
  const { sink } = job;
  const isPaged = !("render" in flavour);
  if (isPaged) await flavour.load?.(options);
  const wishes = (isPaged && flavour.wishes?.(options)) || {};
  const { site, outline } = addressSite(job, wishes, cache, host);
  const dead = once(() => findDeadLinks(site, flavour.layOut ? undefined : folder, wishes, host));
  if (isPaged) renderPages({ steps: flavour, options, site, outline, deadLinks: () => dead().links, sink, host });
  else {
    const whole = wholeSite({ ...outline, deadLinks: dead().links }, site, job.model);
    const files = checkFiles(await flavour.render(whole, createContext(options, host)));
    const sources = new Map(outline.pages.map((page) => [page.file, page.source]));
    for (const { path, content } of files) sink.put({ path, content, source: sources.get(path) });
  }
  site.reportLinking(host.report);
  dead().diagnostics.forEach(host.report);
}

/** Adds the pages of the site as a whole, and gives every heading its anchor. */
function addressSite({ model, writer, info }: OutputJob, wishes: SiteWishes, cache: Cache, host: Host) {
  const { flavour, options, headingsAbove = [], pathFromOutput, folder, index: hasIndex = true } = writer;
  const { title = info.title, readme = info.readme, sourceUrl = info.sourceUrl, visiblePath } = wishes;
  const { version, tagline, logo } = info;
  const { extension } = flavour;
  const joined = Boolean(writer.join || flavour.joinsPages?.(options));
  const settings: FileSettings = { extension, title, version, tagline, logo, joined, hasIndex, visiblePath };

  const book = new AddressBook({
    ...model,
    cache,
    files: host.files,
    listsUsers: writer.usedBy ?? wishes.usedBy ?? false,
  });
  const nameHeadings = (own: Heading[]) => flavour.anchors([...headingsAbove, ...own]).slice(headingsAbove.length);
  const site = new AddressedSite(book, { nameHeadings, pathFromOutput, folder, cache });
  const levelAbove = headingsAbove.at(-1)?.level;
  const planned = planFiles(
    levelAbove ? model.pages.map((page) => nestUnder(page, levelAbove)) : model.pages,
    settings,
  );
  for (const file of wishes.landingPage ? withReadme(planned, readme, settings, host) : planned) site.add(file);
  if (wishes.symbolIndex && !joined) site.addSymbolIndex(extension, model.kindHeadings);

  const pages = site.files.map(({ head }) => pageHead(head));
  const tree = pageTree(pages.filter(({ isIndex, isSymbolIndex }) => !isIndex && !isSymbolIndex));
  const isExcerpt = writer.headingsAbove !== undefined;
  const outline: SiteOutline = {
    title,
    version,
    tagline,
    logo,
    readme,
    sourceUrl,
    releases: info.releases,
    joined,
    pages,
    tree,
    folder,
    isExcerpt,
  };
  return { site, outline };
}

function withReadme(files: PlannedFile[], path: string | undefined, settings: FileSettings, host: Host): PlannedFile[] {
  if (path === undefined) return files;
  const text = host.files?.include(path);
  if (text !== undefined) return withLandingPage(files, { path, text }, settings);
  const message = "the readme is missing, or outside the project; the pages are written without it";
  host.report({ code: "missing-file", severity: "error", location: { file: path }, message });
  return files;
}

/** Leaves out a page's text, so that an edit of it does not concern the other pages. */
function pageHead({ path, file, title, category, parent, source, isOrdered, isIndex, isSymbolIndex }: PageHead) {
  return { path, file, title, category, parent, source, isOrdered, isIndex, isSymbolIndex };
}

function wholeSite(outline: SiteOutline, site: AddressedSite, { entries, symbols }: Model): Site {
  const allSymbols = once(() => listSymbols(symbols));
  const allReferences = once(() => listReferences(entries, symbols));
  return {
    ...outline,
    entries,
    pages: site.files.map((file) => site.take(file)),
    targets: [...site.book.byEntry].map(([entryId, { file, anchor }]) => ({ entryId, file, anchor })),
    get symbols() {
      return allSymbols();
    },
    get references() {
      return allReferences();
    },
  };
}
