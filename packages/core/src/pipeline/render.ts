import { posix } from "node:path";
import { uniqueNamer } from "../collections.js";
import { indexPage } from "../layout/index-page.js";
import { linkSite, type Sheet } from "../link/link-site.js";
import type { Page } from "../model/page.js";
import type { Heading, OutputFile, SiteInfo } from "../model/site.js";
import { leavesFolder } from "../paths.js";
import type { Flavour } from "../plugin.js";
import { checkShape } from "./check-shape.js";
import { createContext, type Host, pluginFailure } from "./host.js";
import type { BuildMemory } from "./memory.js";
import type { Model } from "./model.js";

/** A flavour with its validated options. */
export interface Writer {
  flavour: Flavour;
  options: unknown;
  /** Join all pages into one, without the index. */
  join?: boolean | undefined;
  /** Add the index page. Default: true. */
  index?: boolean | undefined;
  /**
   * The way from the output folder to a file of the project, given that file's path from the project's root.
   * Without it, links to files beside a source stay as they were written.
   */
  pathFromOutput?: ((path: string) => string) | undefined;
  /** Headings that will stand above the joined page in its file, and take their anchors first. */
  headingsAbove?: Heading[] | undefined;
  /** How messages name the plugin, such as its package. Default: its own name. */
  label?: string | undefined;
}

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

export interface OutputJob {
  model: Model;
  writer: Writer;
  info: SiteInfo;
  sink: FileSink;
  /** This output's own. With it, only the pages that changed are rendered. */
  memory?: BuildMemory | undefined;
}

/** Hands each file to the sink as soon as it is rendered. False if the flavour failed, which has been reported. */
export async function streamOutput({ model, writer, info, sink }: OutputJob, host: Host): Promise<boolean> {
  const files = await renderModel(model, writer, info, host);
  for (const file of files ?? []) sink.put(file);
  return files !== undefined;
}

/** Links the pages and runs the flavour. Undefined if the flavour failed, which has been reported. */
export async function renderModel(
  model: Model,
  writer: Writer,
  info: SiteInfo,
  host: Host,
): Promise<RenderedFile[] | undefined> {
  const { flavour, options, headingsAbove = [] } = writer;
  try {
    const joined = Boolean(writer.join || flavour.joinsPages?.(options));
    const sheets = joined ? [joinedSheet(model.pages, flavour, info)] : separateSheets(model.pages, writer, info);
    const { pages, targets } = linkSite({
      ...model,
      sheets,
      nameHeadings: (headings) => flavour.anchors([...headingsAbove, ...headings]).slice(headingsAbove.length),
      pathToProjectFile: (outputFile, path) =>
        writer.pathFromOutput && host.files?.exists(path)
          ? posix.join("../".repeat(outputFile.split("/").length - 1), writer.pathFromOutput(path))
          : undefined,
      report: host.report,
    });
    const { title, readme, sourceUrl } = info;
    const site = { title, readme, sourceUrl, entries: model.entries, pages, targets, joined };
    const files = checkShape("files", await flavour.render(site, createContext(options, host)));
    const stray = files.find((file) => leavesFolder(file.path));
    if (stray) throw new Error(`its file "${stray.path}" would leave the output folder`);
    const sources = new Map(pages.map((page) => [page.file, page.source]));
    return files.map(({ path, content }) => ({ path, content, source: sources.get(path) }));
  } catch (error) {
    host.report(pluginFailure(`flavour "${writer.label ?? flavour.name}"`, "rendering", error));
    return undefined;
  }
}

function joinedSheet(parts: Page[], { extension }: Flavour, info: SiteInfo): Sheet {
  const title = info.title ?? (parts.length === 1 ? parts[0]?.title : undefined) ?? "API reference";
  return { page: { path: "index", file: `index${extension}`, title }, parts };
}

function separateSheets(pages: Page[], { flavour, index = true }: Writer, info: SiteInfo): Sheet[] {
  const fileOf = fileNamer(flavour.extension);
  const sheets: Sheet[] = pages.map((page) => ({ page: { ...page, file: fileOf(page) }, parts: [page] }));
  if (!index) return sheets;
  const taken = new Set(pages.map((page) => page.path.toLowerCase()));
  const contents = indexPage(pages, taken.has("index") ? uniqueNamer(taken)("contents") : "index", info.title);
  return [{ page: { ...contents, file: fileOf(contents), isIndex: true }, parts: [contents] }, ...sheets];
}

/** Names that differ only in case are one file on macOS and Windows, so the later page gets a suffix. */
function fileNamer(extension: string): (page: Page) => string {
  const unique = uniqueNamer([], 2);
  return ({ path, fileName }) => {
    if (fileName !== undefined) return fileName;
    const normal = posix.normalize(path);
    const folded = normal.normalize("NFC").toLowerCase();
    return normal + unique(folded).slice(folded.length) + extension;
  };
}
