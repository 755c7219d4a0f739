import { posix } from "node:path";
import { uniqueNamer } from "../collections.js";
import { portablePath } from "../files/portable-name.js";
import type { Source } from "../model/location.js";
import type { Page } from "../model/page.js";
import type { PageHead } from "../model/site.js";
import { type Reuser, reusing } from "../reuser.js";
import { DEFAULT_TITLE, indexPage } from "./index-page.js";
import { withReadme } from "./landing-page.js";

/** One output file and the pages that go into it: one, or all of them joined. */
export interface Sheet {
  /** What the flavour is told about the file. */
  head: Omit<Page, "blocks"> & PageHead;
  parts: Page[];
}

export interface SheetSettings {
  extension: string;
  title: string | undefined;
  joined: boolean;
  hasIndex: boolean;
  reuser: Reuser | undefined;
}

/** Gives each page its file, after the index; or joins them all. */
export function arrangeSheets(pages: Page[], { extension, title, joined, hasIndex, reuser }: SheetSettings): Sheet[] {
  if (joined) {
    const ownTitle = pages.length === 1 ? pages[0]?.title : undefined;
    return [
      { head: { path: "index", file: `index${extension}`, title: title ?? ownTitle ?? DEFAULT_TITLE }, parts: pages },
    ];
  }
  const fileOf = fileNamer(extension);
  const sheets: Sheet[] = pages.map((page) => ({ head: { ...page, file: fileOf(page) }, parts: [page] }));
  if (!hasIndex) return sheets;
  const taken = new Set(pages.map((page) => page.path.toLowerCase()));
  const contents = reusing(
    reuser,
    "index",
    () => [
      title,
      ...pages.flatMap((page) => [page.path, page.title, page.category, page.parent, JSON.stringify(page.summary)]),
    ],
    () => indexPage(pages, taken.has("index") ? uniqueNamer(taken)("contents") : "index", title),
  );
  return [{ head: { ...contents, file: fileOf(contents), isIndex: true }, parts: [contents] }, ...sheets];
}

/** Names that differ only in case are one file on macOS and Windows, so the later page gets a suffix. */
function fileNamer(extension: string): (page: Page) => string {
  const unique = uniqueNamer([], 2);
  return ({ path, fileName }) => {
    if (fileName !== undefined) return fileName;
    const normal = portablePath(posix.normalize(path));
    const folded = normal.normalize("NFC").toLowerCase();
    return normal + unique(folded).slice(folded.length) + extension;
  };
}

/** The path of a page that opens a joined sheet, and that nothing links to. */
export const OPENING_PATH = "";

/** Puts the README in front of the index, or else of the first page. */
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
