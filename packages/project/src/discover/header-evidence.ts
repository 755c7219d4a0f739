// Each kind of evidence that can name the public headers by itself.

import { groupBy } from "@docgenrc/core/plugin";
import type { CLibrary } from "./c-library.js";
import { headersWithExportMacro } from "./export-macro.js";
import { installedHeaders } from "./install/installed.js";
import type { Evidence } from "./library.js";
import { firstWordOf } from "./name-prefix.js";
import { depthOf, folderOf, isBelow, shallowest, stemOf } from "./paths.js";
import { isClearlyPrivate } from "./set-aside.js";
import { MAX_INCLUDE_DEPTH, MIN_DEEP_INCLUDE_SHARE } from "./thresholds.js";
import type { Tree } from "./tree.js";

const IMPLEMENTATION_PART = /#[ \t]*if(?:def| +defined)[ (]+\w+_IMPLEMENTATION\b/;
const INCLUDE_FOLDER = /^(?:.*?\/)??(?:includes?|inc)(?=\/)/i;
const MAX_NAMED = 2;

const REFUSES_C = /^#[ \t]*if(?:ndef| *! *defined)[ (]+__cplusplus\b.*\n#[ \t]*error\b/m;

/** The header of a C++ binding, which C cannot include. */
export const isCpp = (text: string): boolean =>
  text.includes("__cplusplus")
    ? REFUSES_C.test(text)
    : /^(?:class \w[\w :,]*\s*\{|namespace \w+\s*\{|template ?<)/m.test(text);

function some(names: string[]): string {
  const more = names.length - MAX_NAMED;
  return more > 0 ? `${names.slice(0, MAX_NAMED).join(", ")} and ${more} more` : names.join(" and ");
}

/** An install rule outweighs the name of a file, and that of a folder inside `include`. */
function mayBeInstalled(header: string, { setAside }: Tree): boolean {
  const aside = setAside.ofFolderOf(header);
  return !aside || (aside.reason !== "bundled" && INCLUDE_FOLDER.test(aside.place));
}

export function byInstallRules(c: CLibrary): Evidence | undefined {
  const { tree } = c;
  const isC = (header: string): boolean => !isCpp(tree.textOf(header));
  const isOffered = (header: string): boolean =>
    mayBeInstalled(header, tree) && !isClearlyPrivate(header) && isC(header);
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
  return chosen.size > 0
    ? { files: c.withIncluded(chosen).filter(isC), by: `the install rules in ${some(telling)}` }
    : undefined;
}

export function byIncludeFolder({ headers, tree }: CLibrary): Evidence | undefined {
  const own = new Set(headers);
  const paths = [...tree.headers].filter(([path, header]) => own.has(header) && !tree.setAside.of(path));
  const byFolder = groupBy(paths, ([path]) => INCLUDE_FOLDER.exec(path)?.[0]);
  const folders = shallowest([...byFolder.keys()].flatMap((folder) => folder ?? []));
  if (folders.length === 0) return undefined;
  const files = paths.flatMap(([path, header]) => (folders.some((folder) => isBelow(folder, path)) ? header : []));
  if (depthOf(folders[0] ?? "") > MAX_INCLUDE_DEPTH && files.length < MIN_DEEP_INCLUDE_SHARE * headers.length)
    return undefined;
  return {
    files,
    by: `the ${folders.length > 1 ? "folders" : "folder"} ${some(folders.map((folder) => `${folder}/`))}`,
  };
}

export function byExportMacro(c: CLibrary): Evidence | undefined {
  const { headers, tree } = c;
  const found = headersWithExportMacro(headers, (path) => tree.textOf(path));
  if (!found) return undefined;
  // In a collection of single-header libraries, each has its own macro, or none.
  const folders = new Set(found.headers.map(folderOf));
  const hasImplementation = (path: string): boolean => IMPLEMENTATION_PART.test(tree.textOf(path));
  const firstWords = new Set(found.headers.map((path) => firstWordOf(stemOf(path))));
  const isNamedAlike = (path: string): boolean => firstWords.has(firstWordOf(stemOf(path))) && !c.includers().has(path);
  const isWholeLibrary = (path: string): boolean =>
    folders.has(folderOf(path)) && (hasImplementation(path) || isNamedAlike(path));
  const isVendored = (path: string): boolean => c.includers().has(path) && !c.hasPrefix(path);
  const siblings = found.headers.some(hasImplementation)
    ? headers.filter((path) => isWholeLibrary(path) && !isVendored(path))
    : [];
  const files = new Set([...found.headers, ...siblings]);
  const more = files.size > found.headers.length ? " and their implementation parts" : "";
  return { files: c.withIncluded(files), by: `the export macro ${found.macro}${more}` };
}

export function byExamples(c: CLibrary): Evidence | undefined {
  // Examples also include the helpers of others that the project carries for them.
  const used = [...c.usedByExamples()].filter((header) => !c.isForeignFolder(folderOf(header)));
  return used.length > 0 ? { files: c.withIncluded(used), by: "what the examples include" } : undefined;
}

export function byProjectName(c: CLibrary): Evidence | undefined {
  const named = c.namedAfterProject();
  return named.length > 0 ? { files: c.withIncluded(named), by: "the project's name" } : undefined;
}
