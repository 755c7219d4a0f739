import { posix } from "node:path";
import { addTo, type Branch, groupBy, type PageHead, type PageTree, sortBy } from "@docgenrc/core/plugin";

/** A line in the tree of pages: a page, or a folder. */
export interface Row {
  title: string;
  /** Undefined for a folder. */
  page: PageHead | undefined;
  /** What tells it from another page with this title. */
  note: string | undefined;
  children: Row[];
}

export interface Category {
  title: string;
  rows: Row[];
}

/** Where core puts the authors' own pages. */
const GUIDES = "Pages";
/** Deeper folders stay in the titles' notes. */
const MAX_FOLDER_DEPTH = 8;

/** Core's tree as a reader looks through it: in folders, sorted, and with no two pages alike. */
export function arrangeRows(tree: PageTree): Category[] {
  const pages: Row[] = [];
  const toRow = ({ page, children }: Branch, keepsOrder: boolean): Row => {
    const rows = children.map((child) => toRow(child, keepsOrder));
    const row = { title: page.title, page, note: undefined, children: keepsOrder ? rows : sorted(rows) };
    pages.push(row);
    return row;
  };
  const categories = tree.map(({ category, branches }) => {
    // The chapters of a guide, and guides in numbered files, are meant to be read in order.
    const isGuides = category === GUIDES;
    const rows = branches.map((branch) => toRow(branch, isGuides));
    const areNumbered = isGuides && rows.every(({ page }) => /^\d/.test(posix.basename(page?.source ?? "")));
    const areOrdered = isGuides && rows.every(({ page }) => page?.isOrdered);
    return { title: category, rows: areNumbered || areOrdered ? rows : inFolders(rows, sharedDepth(rows, 0), 0) };
  });
  for (const duplicates of groupBy(pages, ({ title }) => title).values())
    if (duplicates.length > 1) addNotes(duplicates);
  return categories;
}

/** Without a folder such as `modules`, which only repeats the category. */
function foldersOf({ page }: Row): string[] {
  const folders = (page?.file ?? "").split("/").slice(0, -1);
  return folders[0] === page?.category?.toLowerCase() ? folders.slice(1) : folders;
}

/** How many folders, from the top, all these pages share. The first `known` they do. */
function sharedDepth(rows: Row[], known: number): number {
  const paths = rows.map(foldersOf);
  const first = paths[0] ?? [];
  let depth = known;
  while (depth < first.length && paths.every((path) => path[depth] === first[depth])) depth++;
  return depth;
}

/** The pages that lie deeper than `depth` go into folders, which come first. */
function inFolders(rows: Row[], depth: number, nesting: number): Row[] {
  const here: Row[] = [];
  const deeper = new Map<string, Row[]>();
  for (const row of rows) {
    const folder = nesting < MAX_FOLDER_DEPTH ? foldersOf(row)[depth] : undefined;
    if (folder !== undefined) addTo(deeper, folder, row);
    else here.push(withoutFolder(row));
  }
  const folders = Array.from(deeper.values(), (inside): Row => {
    const end = sharedDepth(inside, depth + 1);
    const names = foldersOf(inside[0] as Row).slice(depth, end);
    const children = inFolders(inside, end, nesting + 1);
    return { title: `${names.join("/")}/`, page: undefined, note: undefined, children };
  });
  return [...sorted(folders), ...sorted(here)];
}

/** `sys/commit.h` is looked for under C. */
function withoutFolder(row: Row): Row {
  if (row.page?.source?.endsWith(row.title)) row.title = posix.basename(row.title);
  return row;
}

/** In any case, and with 2 before 10. `Intl.Collator` would be slow to load, and differ between machines. */
function sorted(rows: Row[]): Row[] {
  return sortBy(rows, ({ title }) => title.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(10, "0")));
}

/** The plainest first. */
const NOTES: ((page: PageHead) => string)[] = [
  ({ category = GUIDES }) => `in ${category}`,
  ({ source = "" }) => posix.basename(source),
  ({ source = "" }) => `${posix.basename(posix.dirname(source))}/`,
  ({ source = "" }) => source,
  ({ path }) => posix.basename(path),
  ({ file }) => file,
];

function addNotes(duplicates: Row[]): void {
  for (const noteOf of NOTES) {
    const notes = duplicates.map(({ page }) => (page ? noteOf(page) : ""));
    if (new Set(notes).size < notes.length) continue;
    for (const [index, row] of duplicates.entries()) row.note = notes[index];
    return;
  }
}
