import { posix } from "node:path";
import { depthOf, folderOf, isBelow, isCSource, isHeader, shallowest } from "../discover/paths.js";
import { headersWithExportMacro } from "./export-macro.js";
import { installedHeaders } from "./install/installed.js";
import { hasPrivateName } from "./places.js";
import type { Tree } from "./tree.js";

/** Some public files, and what says so. */
export interface Evidence {
  files: string[];
  /** Fits after "by". */
  by: string;
}

type TextOf = (path: string) => string;

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const MAIN = /^(?:(?:int|void)\s+)?main[ \t]*\(/m;
const IMPLEMENTATION_PART = /#[ \t]*if(?:def| +defined)[ (]+\w+_IMPLEMENTATION\b/;
const MOST_NAMED = 2;

/** The header of a C++ binding, which C cannot include. */
const isCpp = (text: string): boolean =>
  !text.includes("__cplusplus") && /^(?:class \w[\w :,]*\s*\{|namespace \w+\s*\{|template ?<)/m.test(text);

export function byInstallRules(tree: Tree, own: string[], textOf: TextOf): Evidence | undefined {
  const isOffered = (header: string): boolean =>
    tree.places.mayBeInstalled(header) && !hasPrivateName(header) && !isCpp(textOf(header));
  const lists = [...installedHeaders(tree)]
    .map(([file, headers]) => ({ file, headers: [...headers].filter(isOffered) }))
    .sort((a, b) => b.headers.length - a.headers.length || depthOf(a.file) - depthOf(b.file));
  const chosen = new Set<string>();
  // Build systems repeat each other, so only a file that adds a header is named.
  const telling = lists.flatMap(({ file, headers }) => {
    const before = chosen.size;
    for (const header of headers) chosen.add(header);
    return chosen.size > before ? file : [];
  });
  if (chosen.size === 0) return undefined;
  const more = telling.length > MOST_NAMED ? ` and ${telling.length - MOST_NAMED} more` : "";
  const by = `the install rules in ${telling.slice(0, MOST_NAMED).join(more ? ", " : " and ")}${more}`;
  return { files: withIncluded([...chosen], own, textOf), by };
}

export function byIncludeFolder(own: string[]): Evidence | undefined {
  const headers = own.filter(isHeader);
  const folders = shallowest([...new Set(headers.flatMap((path) => /^(?:.*?\/)??include(?=\/)/i.exec(path) ?? []))]);
  if (folders.length === 0) return undefined;
  const files = headers.filter((path) => folders.some((folder) => isBelow(folder, path)));
  // Such as those of one board or port, deep in a library that has no `include/` of its own.
  if (depthOf(folders[0] ?? "") > 2 && files.length * 10 < headers.length) return undefined;
  const named = folders.slice(0, MOST_NAMED).map((folder) => `${folder}/`);
  return {
    files,
    by: `the ${folders.length > 1 ? "folders" : "folder"} ${named.join(", ")}${folders.length > MOST_NAMED ? ", …" : ""}`,
  };
}

export function byExportMacro(own: string[], textOf: TextOf): Evidence | undefined {
  const found = headersWithExportMacro(own.filter(isHeader), textOf);
  if (!found) return undefined;
  // In a collection of single-header libraries, each has its own macro, or none.
  const folders = new Set(found.headers.map(folderOf));
  const isWholeLibrary = (path: string): boolean =>
    isHeader(path) && folders.has(folderOf(path)) && IMPLEMENTATION_PART.test(textOf(path));
  const siblings = found.headers.some(isWholeLibrary) ? own.filter(isWholeLibrary) : [];
  const headers = new Set([...found.headers, ...siblings]);
  const more = headers.size > found.headers.length ? " and their implementation parts" : "";
  return { files: withIncluded([...headers], own, textOf), by: `the export macro ${found.macro}${more}` };
}

export function isApplication(own: string[], textOf: TextOf): boolean {
  return own.some((path) => isCSource(path) && /^(?:src)?$/.test(folderOf(path)) && MAIN.test(textOf(path)));
}

/** Adds what each header includes from its own folder or below. */
function withIncluded(headers: string[], own: string[], textOf: TextOf): string[] {
  const known = new Set(own.filter(isHeader));
  const chosen = new Set(headers);
  for (const header of chosen) {
    const folder = folderOf(header);
    for (const [, name = ""] of textOf(header).matchAll(INCLUDE)) {
      // `<lamp/wick.h>` starts from a folder above.
      const starts = [folder, folderOf(folder), folderOf(folderOf(folder))];
      const places = starts.map((start) => posix.join(start, name)).flatMap((path) => [path, `${path}.in`]);
      const included = places.find((path) => known.has(path) && isBelow(folder, path));
      if (included) chosen.add(included);
    }
  }
  return [...chosen];
}
