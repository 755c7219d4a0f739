import { posix } from "node:path";
import { uniqueNamer } from "../collections.js";
import { portablePath } from "../files/portable-name.js";
import type { Source } from "../model/location.js";
import type { Page } from "../model/page.js";
import type { PageHead, SymbolGroup } from "../model/site.js";
import { DEFAULT_TITLE, type Identity, indexPage } from "./index-page.js";
import { withIndex, withReadme } from "./landing-page.js";

/** One output file and the pages that go into it: one, or all of them joined. */
export interface PlannedFile {
  /** What the flavour is told about the file. */
  head: Omit<Page, "blocks"> & PageHead;
  parts: Page[];
  /** What the index of symbols lists. */
  symbols?: SymbolGroup[];
}

export interface FileSettings extends Identity {
  extension: string;
  joined: boolean;
  hasIndex: boolean;
  visiblePath?: ((path: string) => string) | undefined;
}

/** Gives each page its file, after the index; or joins them all. */
export function planFiles(all: Page[], settings: FileSettings): PlannedFile[] {
  const { extension, title, joined, hasIndex } = settings;
  const main = all.find(({ isMain }) => isMain);
  const pages = main ? all.filter((page) => page !== main) : all;
  if (joined) {
    const ownTitle = all.length === 1 ? all[0]?.title : main?.title;
    const head = { path: "index", file: `index${extension}`, title: title ?? ownTitle ?? DEFAULT_TITLE };
    return [{ head, parts: main ? [main, ...pages] : pages }];
  }
  const fileOf = fileNamer(settings);
  const plan = (page: Page): PlannedFile => ({ head: { ...page, file: fileOf(page) }, parts: [page] });
  if (!hasIndex) return all.map(plan);
  const mainFile = main && fileOf(main);
  const files = pages.map(plan);
  const taken = new Set(pages.map((page) => page.path.toLowerCase()));
  const index = indexPage(pages, taken.has("index") ? uniqueNamer(taken)("contents") : "index", settings);
  const contents = main ? withIndex(main, index) : index;
  return [{ head: { ...contents, file: mainFile ?? fileOf(contents), isIndex: true }, parts: [contents] }, ...files];
}

/** Names that differ only in case are one file on macOS and Windows, so the later page gets a suffix. */
function fileNamer({ extension, visiblePath }: FileSettings): (page: Page) => string {
  const unique = uniqueNamer([], 2);
  return ({ path, fileName }) => {
    if (fileName !== undefined) return fileName;
    const portable = portablePath(posix.normalize(path));
    const normal = visiblePath?.(portable) ?? portable;
    const folded = normal.normalize("NFC").toLowerCase();
    return normal + unique(folded).slice(folded.length) + extension;
  };
}

/** The path of a page that opens a file of joined pages, and that nothing links to. */
export const OPENING_PATH = "";

/** Puts the README in front of the index, or else of the first page. Beside a main page, it is a page of its own. */
export function withLandingPage(
  files: PlannedFile[],
  readme: Source,
  { extension, joined }: FileSettings,
): PlannedFile[] {
  const landing =
    files.find(({ head }) => head.isIndex) ??
    files.find(({ head }) => head.file.toLowerCase() === `index${extension}`) ??
    files[0];
  if (!landing) return files;
  const pages = files.flatMap(({ parts }) => parts);
  if (pages.some(({ isMain }) => isMain)) {
    if (pages.some(({ source }) => source === readme.path)) return files;
    const taken = pages.map(({ path }) => path.toLowerCase());
    const path = uniqueNamer(taken, 2)("readme");
    const own = withReadme({ path, title: "README", source: readme.path, isOrdered: true, blocks: [] }, readme, false);
    if (joined) return [{ head: landing.head, parts: [...landing.parts, own] }];
    return [...files, { head: { ...own, file: path + extension }, parts: [own] }];
  }
  const page = joined ? undefined : landing.parts[0];
  const opening = withReadme(
    page ?? { path: OPENING_PATH, title: "", blocks: [] },
    readme,
    landing.head.isIndex === true,
  );
  const parts = joined ? [opening, ...landing.parts] : [opening];
  return files.map((file) => (file === landing ? { head: file.head, parts } : file));
}
