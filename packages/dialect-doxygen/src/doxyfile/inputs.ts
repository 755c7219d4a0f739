import { posix } from "node:path";
import { wildcardMatcher } from "@docgenrc/core/plugin";
import { isMarkdown } from "../comment/markdown-file.js";
import type { Doxyfile } from "./doxyfile.js";
import { languagesOf } from "./languages.js";
import { hasPlaceholder, type Value } from "./syntax.js";

const DEFAULT_PATTERNS = ["*.c", "*.h", "*.dox", "*.md", "*.markdown"];
const MADE_BY_BUILD = /^\W+\w*(?:BINARY_DIR|builddir)/i;
const NO_SOURCES = /(?:^|\/)(?:tests?|examples?|samples?|demos?|build|vendor|deps|third[-_]?party|node_modules)$/i;
/** A header among the manual, such as `docs/index.h`, is there for its comments. */
const HOLDS_PAGES = /\.dox$|(?:^|\/)docs?\//i;

export interface Inputs {
  files: string[];
  /** Those of them that are Markdown. */
  pages: string[];
  /** Whether `EXCLUDE` or `EXCLUDE_PATTERNS` leaves a file out. */
  excludes(path: string): boolean;
  /** It also names files that docgen cannot read, such as C++. */
  hasOtherLanguages: boolean;
  /** Some of `INPUT` is missing or needs a build, and the rest holds no C. */
  missesSources: boolean;
  /** Nothing was left of `INPUT`, and these are our choice. */
  isGuess: boolean;
}

/** The files that the Doxyfile names, in its order. */
export function findInputs(doxyfile: Doxyfile): Inputs {
  const { tree, folders } = doxyfile;
  const isExcluded = exclusionsOf(doxyfile);
  const languageOf = languagesOf(doxyfile);
  const written = doxyfile.list("FILE_PATTERNS");
  const isWanted = wildcardMatcher(written.length > 0 ? written : DEFAULT_PATTERNS);
  const isRecursive = doxyfile.flag("RECURSIVE") === true;
  const inFolder = (folder: string): string[] => {
    const isOurs = tree.writtenIn(folder);
    return tree
      .filesUnder(folder, (subfolder) => isRecursive && !isExcluded(subfolder))
      .filter((path) => isWanted(posix.basename(path)) && !isOurs(path));
  };
  const isLost = ({ text }: Value): boolean => !tree.exists(folders.resolve(text) ?? text);
  const filesOf = (value: Value): string[] => {
    const path = folders.resolve(value.text);
    if (path === undefined || isLost(value)) return [];
    return tree.isFolder(path) ? inFolder(path) : [path];
  };

  const values = doxyfile.values("INPUT");
  // What only a build makes is not expected to be there.
  const missing = values.filter(
    (value) => folders.resolve(value.text) !== undefined && isLost(value) && !MADE_BY_BUILD.test(value.text),
  );
  for (const value of missing) {
    doxyfile.warn(
      "missing-input",
      value,
      `the input ${value.text} is missing, or outside the project; the rest is read`,
    );
  }
  const named = values.length === 0 ? inFolder(folders.baseFolder) : values.flatMap(filesOf);
  const holdsNoC = named.every((path) => languageOf(path) === "markdown" || HOLDS_PAGES.test(path));
  const isGuess = holdsNoC && values.some(({ text }) => hasPlaceholder(text) && folders.resolve(text) === undefined);
  const files = isGuess ? [...named, ...guessInputs(doxyfile)] : named;
  const holdsOtherLanguage = (value: Value): boolean => {
    const folder = folders.resolve(value.text);
    return (
      folder !== undefined && tree.filesUnder(folder, () => isRecursive).some((path) => languageOf(path) === "other")
    );
  };
  const [first] = values;
  const isEmpty = first !== undefined && files.length === 0 && !values.some(holdsOtherLanguage);
  if (isEmpty && missing.length === 0) doxyfile.warn("missing-input", first, "no source is found in its INPUT");
  const read = [...new Set(files)].filter((path) => languageOf(path) !== "other" && !isExcluded(path));
  return {
    files: read,
    pages: read.filter((path) => languageOf(path) === "markdown"),
    excludes: isExcluded,
    hasOtherLanguages: files.some((path) => languageOf(path) === "other"),
    missesSources: isEmpty || (holdsNoC && values.some(isLost)),
    isGuess,
  };
}

function exclusionsOf(doxyfile: Doxyfile): (path: string) => boolean {
  const paths = doxyfile.paths("EXCLUDE");
  const patterns = doxyfile
    .values("EXCLUDE_PATTERNS")
    .map(({ text }) => (hasPlaceholder(text) ? `/${doxyfile.folders.resolve(text) ?? text}` : text));
  const matches = wildcardMatcher(patterns, { starCrossesFolders: true });
  // The patterns apply to what Doxygen finds in folders, and not to what `INPUT` names.
  const named = new Set(doxyfile.paths("INPUT"));
  return (path) =>
    paths.some((excluded) => path === excluded || path.startsWith(`${excluded}/`)) ||
    (!named.has(path) && (matches(`/${path}`) || matches(posix.basename(path))));
}

/** The public headers, the pages beside the Doxyfile, and the main page. */
function guessInputs(doxyfile: Doxyfile): string[] {
  const { tree } = doxyfile;
  const headers = tree.filesUnder("include", () => true).filter((path) => /\.h(?:\.in)?$/.test(path));
  const sources = (): string[] =>
    tree.filesUnder(".", (folder) => !NO_SOURCES.test(folder)).filter((path) => /\.[ch]$/.test(path));
  const folder = posix.dirname(doxyfile.file);
  const isOurs = tree.writtenIn(folder);
  const pages = tree
    .filesUnder(folder, () => false)
    .filter((path) => (isMarkdown(path) || path.endsWith(".dox")) && !isOurs(path));
  const main = doxyfile.paths("USE_MDFILE_AS_MAINPAGE").filter((path) => tree.isFile(path));
  return [...main, ...(headers.length > 0 ? headers : sources()), ...pages];
}
