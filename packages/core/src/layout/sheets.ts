import { posix } from "node:path";
import { uniqueNamer } from "../collections.js";
import { portablePath } from "../files/portable-name.js";
import type { Source } from "../model/location.js";
import type { Page } from "../model/page.js";
import type { PageHead } from "../model/site.js";
import { type Reuser, reusing } from "../reuser.js";
import { DEFAULT_TITLE, type Identity, indexPage } from "./index-page.js";
import { withIndex, withReadme } from "./landing-page.js";

/** One output file and the pages that go into it: one, or all of them joined. */
export interface Sheet {
  /** What the flavour is told about the file. */
  head: Omit<Page, "blocks"> & PageHead;
  parts: Page[];
}

export interface SheetSettings extends Identity {
  extension: string;
  joined: boolean;
  hasIndex: boolean;
  visiblePath?: ((path: string) => string) | undefined;
  reuser: Reuser | undefined;
}

/** Gives each page its file, after the index; or joins them all. */
export function arrangeSheets(all: Page[], settings: SheetSettings): Sheet[] {
  const { extension, title, version, tagline, logo, joined, hasIndex, reuser } = settings;
  const main = all.find(({ isMain }) => isMain);
  const pages = main ? all.filter((page) => page !== main) : all;
  if (joined) {
    const ownTitle = all.length === 1 ? all[0]?.title : main?.title;
    const head = { path: "index", file: `index${extension}`, title: title ?? ownTitle ?? DEFAULT_TITLE };
    return [{ head, parts: main ? [main, ...pages] : pages }];
  }
  const fileOf = fileNamer(settings);
  const sheetOf = (page: Page): Sheet => ({ head: { ...page, file: fileOf(page) }, parts: [page] });
  if (!hasIndex) return all.map(sheetOf);
  const mainFile = main && fileOf(main);
  const sheets = pages.map(sheetOf);
  const taken = new Set(pages.map((page) => page.path.toLowerCase()));
  const contents = reusing(
    reuser,
    "index",
    () => [
      main,
      JSON.stringify([title, version, tagline, logo]),
      ...pages.flatMap((page) => [
        page.path,
        page.title,
        page.category,
        page.parent,
        page.source,
        JSON.stringify(page.summary),
      ]),
    ],
    () => {
      const index = indexPage(pages, taken.has("index") ? uniqueNamer(taken)("contents") : "index", settings);
      return main ? withIndex(main, index) : index;
    },
  );
  return [{ head: { ...contents, file: mainFile ?? fileOf(contents), isIndex: true }, parts: [contents] }, ...sheets];
}

/** Names that differ only in case are one file on macOS and Windows, so the later page gets a suffix. */
function fileNamer({ extension, visiblePath }: SheetSettings): (page: Page) => string {
  const unique = uniqueNamer([], 2);
  return ({ path, fileName }) => {
    if (fileName !== undefined) return fileName;
    const portable = portablePath(posix.normalize(path));
    const normal = visiblePath?.(portable) ?? portable;
    const folded = normal.normalize("NFC").toLowerCase();
    return normal + unique(folded).slice(folded.length) + extension;
  };
}

/** The path of a page that opens a joined sheet, and that nothing links to. */
export const OPENING_PATH = "";

/** Puts the README in front of the index, or else of the first page. Beside a main page, it is a page of its own. */
export function withLandingPage(
  sheets: Sheet[],
  readme: Source,
  { extension, joined, reuser }: SheetSettings,
): Sheet[] {
  const landing =
    sheets.find(({ head }) => head.isIndex) ??
    sheets.find(({ head }) => head.file.toLowerCase() === `index${extension}`) ??
    sheets[0];
  if (!landing) return sheets;
  const pages = sheets.flatMap(({ parts }) => parts);
  if (pages.some(({ isMain }) => isMain)) {
    if (pages.some(({ source }) => source === readme.path)) return sheets;
    const path = uniqueNamer(
      pages.map(({ path }) => path.toLowerCase()),
      2,
    )("readme");
    const own = reusing(
      reuser,
      "readme",
      () => [path, readme.path, readme.text],
      () => withReadme({ path, title: "README", source: readme.path, blocks: [] }, readme, false),
    );
    if (joined) return [{ head: landing.head, parts: [...landing.parts, own] }];
    return [...sheets, { head: { ...own, file: path + extension }, parts: [own] }];
  }
  const page = joined ? undefined : landing.parts[0];
  const opening = reusing(
    reuser,
    "landing",
    () => [page, readme.path, readme.text],
    () => withReadme(page ?? { path: OPENING_PATH, title: "", blocks: [] }, readme, landing.head.isIndex === true),
  );
  const parts = joined ? [opening, ...landing.parts] : [opening];
  return sheets.map((sheet) => (sheet === landing ? { head: sheet.head, parts } : sheet));
}
