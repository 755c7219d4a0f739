import { CLibrary, isProgram } from "./c-library.js";
import { byConfig, type Evidence, isInManual, type Library } from "./library.js";
import { depthOf, folderOf, isCOrCppSource, isHeader, isLua, isPage, stemOf } from "./paths.js";
import { bySettingsFile, findBorrowedFolders, findPublicHeaders, type ProjectKind } from "./public-headers.js";

/** What the dialects that read headers may read and show. */
export interface PublicC {
  /** The C files and pages to read, in order. */
  cFiles: string[];
  /** Those among them whose declarations are shown. The others only lend their comments. */
  shownC: ReadonlySet<string>;
  /** What names the public headers, if anything does. */
  headers?: Evidence | undefined;
  /** Why the project has no inside to hide, if nothing names its public headers. */
  whyOpen?: string | undefined;
}

const APPLICATION = "this is an application";

/** Projects that have no inside to hide, unless some evidence says so. */
const OPEN_PROJECTS: { why: string; applies(library: Library): boolean }[] = [
  {
    why: APPLICATION,
    applies: ({ own, tree }) => own.some((path) => /^(?:src)?$/.test(folderOf(path)) && isProgram(path, tree)),
  },
  { why: "all sources are in one folder", applies: ({ sources }) => sources.every((path) => depthOf(path) === 0) },
];

/** The reasons for which a source may still define a public function. */
const MAY_DEFINE = new Set([undefined, "private", "deprecated"]);

/** In a rock, the C files implement Lua modules, and only the author's word makes a header public. */
export function findPublicC(library: Library, isRock: boolean): PublicC {
  const { tree, sources, own, cSettings } = library;
  const c = new CLibrary(library);
  const whyOpen = OPEN_PROJECTS.find(({ applies }) => applies(library))?.why;
  const kind: ProjectKind = isRock ? "rock" : whyOpen ? "open" : "library";
  const listed = bySettingsFile(c);
  const headers = byConfig(library) ?? findPublicHeaders(c, kind) ?? listed;

  let shown = headers?.files ?? (isRock ? [] : whyOpen ? sources : withoutBorrowed(own, c));
  if (!library.configured && whyOpen !== APPLICATION && !cSettings?.showsSources)
    shown = withoutImplementations(shown, c);

  const isShown = new Set(shown);
  const inSettings = new Set(listed?.files);
  const unlistedStems = new Set(shown.filter((path) => !inSettings.has(path)).map(stemOf));
  const mayLend = (path: string): boolean =>
    isCOrCppSource(path) && MAY_DEFINE.has(tree.setAside.of(path)?.reason) && !cSettings?.excludes?.(path);
  const isRead = (path: string): boolean => {
    // A Doxyfile says which sources have comments, but not for the headers that it lacks.
    if (listed) return mayLend(path) && unlistedStems.has(stemOf(path));
    return isShown.has(path) || (shown.length > 0 && (!tree.setAside.of(path) || mayLend(path)));
  };
  const stated = listed?.files ?? cSettings?.files?.filter((path) => isPage(path) || isInManual(path, tree)) ?? [];
  const cFiles = [...new Set([...stated, ...sources.filter(isRead), ...shown])].filter((path) => !isLua(path));
  // Pages are no part of the question.
  const shownC = new Set(cFiles.filter((path) => isShown.has(path) || !(isHeader(path) || isCOrCppSource(path))));
  return { cFiles, shownC, headers, whyOpen: headers ? undefined : whyOpen };
}

function withoutBorrowed(files: string[], c: CLibrary): string[] {
  const borrowed = findBorrowedFolders(c);
  return files.filter((path) => !borrowed.has(folderOf(path)));
}

/** A source that has a header of its name, or includes one that is shown, offers nothing beyond that header. */
function withoutImplementations(files: string[], c: CLibrary): string[] {
  const headers = new Set(files.filter(isHeader));
  const stems = new Set([...headers].map(stemOf));
  const hasHeader = (path: string): boolean =>
    stems.has(stemOf(path)) || c.includesOf(path).some((header) => headers.has(header));
  return files.filter((path) => !isCOrCppSource(path) || !hasHeader(path));
}
