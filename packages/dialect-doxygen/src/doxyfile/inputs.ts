import { posix } from "node:path";
import { isMarkdown } from "../comment/markdown-page.js";
import { fitsAny } from "../wildcards.js";
import type { Doxyfile } from "./doxyfile.js";
import { hasPlaceholder, type Value } from "./syntax.js";

const DEFAULT_PATTERNS = ["*.c", "*.h", "*.dox", "*.md", "*.markdown"];
/** Doxygen reads other languages too, and takes a file of any other ending for C. */
const NOT_C =
  /\.(?:cc|cxx|cpp|c\+\+|cppm|ixx|ipp|hh|hxx|hpp|h\+\+|java|cs|d|php\d?|m|mm|pyw?|f\d*|for|vhdl?|tcl|js|idl|ice|dot|css|svg|png)$/i;
const NO_SOURCES = /(?:^|\/)(?:tests?|examples?|samples?|demos?|build|vendor|deps|third[-_]?party|node_modules)$/i;
/** A header among the manual, such as `docs/index.h`, is there for its comments. */
const HOLDS_PAGES = /\.dox$|(?:^|\/)docs?\//i;

export interface Inputs {
  files: string[];
  /** Nothing was left of `INPUT`, and these are our choice. */
  isGuess: boolean;
}

/** The files that the Doxyfile names, in its order. */
export function findInputs(doxyfile: Doxyfile): Inputs {
  const { tree, folders } = doxyfile;
  const isExcluded = exclusionsOf(doxyfile);
  const written = doxyfile.list("FILE_PATTERNS");
  const patterns = written.length > 0 ? written : DEFAULT_PATTERNS;
  const isRecursive = doxyfile.flag("RECURSIVE") === true;
  const inFolder = (folder: string): string[] => {
    const isOurs = tree.writtenIn(folder);
    return tree
      .filesUnder(folder, (subfolder) => isRecursive && !isExcluded(subfolder))
      .filter((path) => fitsAny(patterns, posix.basename(path)) && !isOurs(path));
  };
  const filesOf = (value: Value): string[] => {
    const path = folders.resolve(value.text);
    if (path === undefined) return [];
    if (tree.isFolder(path)) return inFolder(path);
    if (tree.isFile(path)) return [path];
    // What only a build makes is not expected to be there.
    if (!/^\W+\w*(?:BINARY_DIR|builddir)/i.test(value.text))
      doxyfile.warn(
        "missing-input",
        value,
        `the input ${value.text} is missing, or outside the project; the rest is read`,
      );
    return [];
  };

  const values = doxyfile.values("INPUT");
  const named = values.length === 0 ? inFolder(folders.baseFolder) : values.flatMap(filesOf);
  const holdsNoC = named.every((path) => isMarkdown(path) || HOLDS_PAGES.test(path));
  const isGuess = holdsNoC && values.some(({ text }) => hasPlaceholder(text) && folders.resolve(text) === undefined);
  const files = isGuess ? [...named, ...guessInputs(doxyfile)] : named;
  return { files: [...new Set(files)].filter((path) => !NOT_C.test(path) && !isExcluded(path)), isGuess };
}

function exclusionsOf(doxyfile: Doxyfile): (path: string) => boolean {
  const paths = doxyfile.paths("EXCLUDE");
  const patterns = doxyfile
    .values("EXCLUDE_PATTERNS")
    .map(({ text }) => (hasPlaceholder(text) ? `/${doxyfile.folders.resolve(text) ?? text}` : text));
  return (path) =>
    paths.some((excluded) => path === excluded || path.startsWith(`${excluded}/`)) ||
    fitsAny(patterns, `/${path}`) ||
    fitsAny(patterns, posix.basename(path));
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
