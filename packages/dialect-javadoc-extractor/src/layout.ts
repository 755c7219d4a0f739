import {
  compareBytewise,
  type Entry,
  groupBy,
  type IdentifiedEntry,
  mirrorPath,
  type Page,
  type Section,
  toBlocks,
  withoutExtension,
} from "@docgenrc/core/plugin";
import { readHead } from "./tags.js";

/** The page of a source, without an extension. `foo.c` and `foo.h` share one. */
export function pagePath(file: string): string {
  return withoutExtension(mirrorPath(file));
}

const byPage = <Item extends Entry>(entries: Item[]): Map<string, Item[]> =>
  groupBy(entries, (entry) => pagePath(entry.location.file));

/** Of the comments with equal text on one page, the first stays. */
export function combine(entries: Entry[]): Entry[] {
  return [...byPage(entries).values()].flatMap((onPage) =>
    [...groupBy(onPage, (entry) => entry.comment).values()].flatMap((equals) => equals.slice(0, 1)),
  );
}

export function layOut(entries: IdentifiedEntry[]): Page[] {
  return [...byPage(entries)].map(([path, onPage]) => {
    const about = onPage.find((entry) => entry.kind === "file" && entry.summary);
    const files = new Set(onPage.map((entry) => entry.location.file));
    const [source = path] = files;
    const title = files.size === 1 ? mirrorPath(source) : path;
    return { path, title, summary: about?.summary, source, blocks: sortedSections(onPage) };
  });
}

function sortedSections(entries: IdentifiedEntry[]): Section[] {
  return entries
    .map(({ id, comment = "" }) => ({ id, comment, ...readHead(comment) }))
    .sort((a, b) => a.group - b.group || compareBytewise(a.comment, b.comment))
    .map(({ id, comment, line, tag }) => ({
      type: "section",
      heading: [line],
      level: tag === "file" ? 1 : 2,
      entryId: id,
      blocks: toBlocks([comment.slice(line.length + 1)]),
    }));
}
