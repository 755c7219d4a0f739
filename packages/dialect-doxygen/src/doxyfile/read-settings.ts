import { posix } from "node:path";
import type { Context, LibraryLink, ProjectSettings, SiteInfo } from "@docgenrc/core/plugin";
import { isMarkdown } from "../comment/markdown-file.js";
import { type DoxygenOptions, NOTES } from "../options.js";
import { Doxyfile } from "./doxyfile.js";
import { findInputs } from "./inputs.js";
import { hasPlaceholder } from "./syntax.js";

const DOC_COMMENT = /\/\*[*!][^/]|\/\/[/!]/;
const CPLUSPLUS = /^\s*(?:namespace\s+[\w:]+\s*\{|template\s*<|class\s+\w+[^;(]{0,200}\{)/m;
/** Only capitals tell a placeholder from two commands in a row. */
const PLACEHOLDER_IN_ALIAS = /@[A-Z][A-Z\d_]*@|\$[{(][A-Z][A-Z\d_]*[})]/g;
/** The name in the template that `doxygen -g` writes. */
const NO_NAME = "My Project";

/** Reads a Doxyfile as data. Undefined if its inputs are there, but are neither documented C nor pages alone. */
export function readSettings(file: string, context: Context<undefined>): ProjectSettings<DoxygenOptions> | undefined {
  const doxyfile = new Doxyfile(file, context);
  if (doxyfile.isEmpty) return undefined;
  const { files, pages, excludes, hasOtherLanguages, missesSources, isGuess } = findInputs(doxyfile);
  const isDocumentedC = (path: string): boolean => {
    const text = context.include(path) ?? "";
    return DOC_COMMENT.test(text) && (text.includes("__cplusplus") || !CPLUSPLUS.test(text));
  };
  const sources = files.filter((path) => !pages.includes(path));
  const isManual = pages.length > 0 && sources.length === 0 && !hasOtherLanguages;
  if (!missesSources && !isManual && !sources.some(isDocumentedC)) return undefined;

  const [filter] = [...doxyfile.values("INPUT_FILTER"), ...doxyfile.values("FILTER_PATTERNS")];
  if (filter) doxyfile.warn("filter-not-run", filter, "docgen runs no filter; the sources are read as they are");
  const note = isGuess
    ? "only a build can fill in its INPUT, so the headers and the pages beside it are read"
    : undefined;
  const allowsUndocumented = doxyfile.flag("EXTRACT_ALL") === true || doxyfile.flag("WARN_IF_UNDOCUMENTED") === false;
  const encoding = doxyfile.text("INPUT_ENCODING");
  return {
    file,
    files,
    missesSources,
    excludes,
    showsSources: doxyfile.flag("EXTRACT_STATIC"),
    encoding,
    allowsUndocumented,
    options: { ...optionsOf(doxyfile, files), markdownFiles: pages.filter((path) => !isMarkdown(path)) },
    site: siteOf(doxyfile),
    links: linksOf(doxyfile),
    note,
  };
}

/** Each item of TAGFILES is a tag file, and after `=` the place of its site. */
function linksOf(doxyfile: Doxyfile): LibraryLink[] {
  return doxyfile.values("TAGFILES").flatMap(({ text }) => {
    const [, written = "", url = ""] = /^([^=]*)=?(.*)$/s.exec(text) ?? [];
    const file = doxyfile.folders.resolve(written.trim());
    return file === undefined || written === "" || hasPlaceholder(url) ? [] : { file, url: url.trim() };
  });
}

function siteOf(doxyfile: Doxyfile): SiteInfo {
  const site: SiteInfo = {};
  const title = doxyfile.text("PROJECT_NAME");
  const version = doxyfile.text("PROJECT_NUMBER");
  const tagline = doxyfile.text("PROJECT_BRIEF");
  const [logoValue] = doxyfile.values("PROJECT_LOGO");
  const logo = logoValue && doxyfile.folders.resolve(doxyfile.text("PROJECT_LOGO") ?? logoValue.text);
  if (title && title !== NO_NAME) site.title = title;
  if (version) site.version = version;
  if (tagline) site.tagline = tagline;
  if (logo && doxyfile.tree.isFile(logo)) site.logo = logo;
  else if (logo && logoValue)
    doxyfile.warn("missing-image", logoValue, `the logo ${logo} is missing, or outside the project; none is shown`);
  return site;
}

function optionsOf(doxyfile: Doxyfile, files: string[]): DoxygenOptions {
  const listsAll = doxyfile.flag("EXTRACT_ALL");
  const hidesBare = doxyfile.flag("HIDE_UNDOC_MEMBERS");
  return {
    aliases: tableOf(
      doxyfile.values("ALIASES").map(({ text }) => withLineEnds(text).replace(PLACEHOLDER_IN_ALIAS, "")),
    ),
    enabledSections: doxyfile.list("ENABLED_SECTIONS"),
    language: doxyfile.list("OUTPUT_LANGUAGE")?.[0],
    baseFolder: doxyfile.folders.baseFolder,
    examplePath: doxyfile.paths("EXAMPLE_PATH", "DOTFILE_DIRS", "MSCFILE_DIRS", "PLANTUMLFILE_DIRS"),
    imagePath: doxyfile.paths("IMAGE_PATH", "HTML_EXTRA_FILES"),
    mainPage: mainPageOf(doxyfile, files),
    lists: true,
    dropNotes: NOTES.filter((note) => doxyfile.flag(`GENERATE_${note.toUpperCase()}LIST`) === false),
    excludeSymbols: doxyfile.list("EXCLUDE_SYMBOLS"),
    statics: doxyfile.flag("EXTRACT_STATIC"),
    undocumented: listsAll ? "all" : hidesBare ? "none" : "grouped",
    internal: doxyfile.flag("INTERNAL_DOCS"),
    predefined: tableOf(doxyfile.list("PREDEFINED").map((text) => (text.includes("=") ? text : `${text}=1`))),
    oldAddresses: true,
    caseSenseNames: doxyfile.flag("CASE_SENSE_NAMES"),
    typedefHidesStruct: doxyfile.flag("TYPEDEF_HIDES_STRUCT"),
  };
}

/** From items such as `name=value`. */
function tableOf(items: string[]): Record<string, string> {
  const rows = items.flatMap((item) => {
    const [, name, value = ""] = /^([^=]+?)\s*:?=(.*)$/s.exec(item) ?? [];
    return name === undefined ? [] : [[name.trim(), value.replace(/^"(.*)"$/s, "$1")]];
  });
  return Object.fromEntries(rows);
}

/** Older Doxyfiles end a title with `\n`, where newer ones write `^^`. */
const withLineEnds = (alias: string): string => alias.replace(/(?<=[@\\]par .{0,200})\\n(?![a-z])/, "^^");

/** Its name alone will do, as in Doxygen. */
function mainPageOf(doxyfile: Doxyfile, files: string[]): string | undefined {
  const [path] = doxyfile.paths("USE_MDFILE_AS_MAINPAGE");
  if (path === undefined || files.includes(path)) return path;
  return files.find((file) => posix.basename(file) === posix.basename(path));
}
