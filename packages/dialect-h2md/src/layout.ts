import { posix } from "node:path";
import {
  type Context,
  groupBy,
  type IdentifiedEntry,
  leavesFolder,
  type Page,
  pageAsWritten,
  pagePaths,
} from "@docgenrc/core/plugin";
import type { H2mdData } from "./parse.js";

/** A page for each document, and one for each source's chunks that stand outside any. */
export function layOut(entries: IdentifiedEntry<H2mdData>[], { report }: Context): Page[] {
  for (const { hidden, data, location } of entries) {
    if (!hidden || !data?.document || isSafe(data.document)) continue;
    const fault = "leaves the output folder, or lies in a .git folder";
    const message = `the path "${data.document}" ${fault}; the text goes to a page named after its last part`;
    report({ code: "unsafe-document-path", severity: "error", location, message });
  }
  const placed = entries.map((entry) => ({ entry, path: entry.data?.document && documentPage(entry.data.document) }));
  const sourcePages = pagePaths(placed.filter(({ path }) => !path).map(({ entry }) => entry.location.file));
  const pages = groupBy(placed, ({ entry, path }) => path || sourcePages.get(entry.location.file) || "");
  return [...pages].map(([path, onPage]) => ({
    ...pageAsWritten(
      path,
      onPage.map(({ entry }) => entry),
    ),
    linksFrom: onPage.some((one) => one.path) ? `${path}.md` : undefined,
  }));
}

function isSafe(document: string): boolean {
  return !leavesFolder(document) && !/(?:^|\/)\.git\//i.test(normalize(document));
}

const normalize = (path: string): string => posix.normalize(path.replaceAll("\\", "/"));

/** Undefined if the path names no file. */
function documentPage(document: string): string | undefined {
  const path = normalize(document);
  const name = posix.basename(path);
  if (name === "" || name === "." || name === "..") return undefined;
  // The flavour adds its own extension. The end of `v1.2` is none.
  return posix.join(isSafe(document) ? posix.dirname(path) : "", name.replace(/(?<=[^.])\.[a-z]+$/i, ""));
}
