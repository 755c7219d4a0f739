import { resolveOptions } from "@docgenrc/core";
import { attempt, createContext } from "@docgenrc/core/build";
import type { Dialect, Entry } from "@docgenrc/core/plugin";
import { isHeader, isLua } from "./paths.js";
import type { Survey } from "./survey.js";

/** A rough count that needs no scan. It may stop once it is past `enough`. */
export function guessFunctionCount(paths: string[], survey: Survey, enough = Number.POSITIVE_INFINITY): number {
  let count = 0;
  for (const path of paths) {
    if (count > enough) break;
    count += matchesIn(path, isLua(path) ? /\bfunction\b/g : /\)\s*;/g, survey).length;
  }
  return count;
}

export interface MarkedFile {
  path: string;
  dialect: Dialect;
  evidence: number;
}

/** Among this many, the guess is not far off. */
const MANY = 200;

/** A title between two rules, which has the marker of a documentation comment by chance. */
const BANNER = /^[ \t]*(?:\/\/\/[^@\\\n]*\/\/\/|\/[/*][/*!] ?[-=*]{3}[^@\\\n]*[-=*]{3} ?(?:\*\/)?)[ \t]*$/gm;

const DOC_OPENER = /\/\*(?:\*(?!\*)|!)|\/\/(?:\/(?!\/)|!)/g;
const FUNCTION_HEAD = /^\w[\w \t*]{0,200}\(/gm;
/** In code, or at the head of a comment. */
const FUNCTION_NAME = /\b\w+(?=\s*[():-])/g;

/** Whether at least a tenth of the public functions have a marked comment, in the header or at the definition. */
export async function isTenthMarked(files: MarkedFile[], shown: ReadonlySet<string>, survey: Survey): Promise<boolean> {
  const [first] = files;
  if (!first) return false;
  const headers = [...shown].filter(isHeader);
  const guess = guessFunctionCount(headers, survey);
  // Most projects are clear before all is parsed.
  const evidence = files.reduce((sum, file) => sum + (shown.has(file.path) ? Math.floor(file.evidence) : 0), 0);
  if (evidence > 0 && evidence * 2 >= guess) return true;
  // The guess also counts the calls in the bodies of a single-header library.
  const heads = Math.min(guess, countIn(headers, FUNCTION_HEAD, survey));
  const isFarTooFew = (count: number): boolean => count * 50 < heads && heads > MANY;
  if (isFarTooFew(mostMarkedIn(files, survey))) return false;

  const declared = new Set<string>();
  const marked = new Set<string>();
  const unread = new Set(headers);
  for (const { path, dialect } of files.filter(({ path }) => shown.has(path))) {
    for (const { name = "", undocumented, hidden } of await functionsIn(path, dialect, survey)) {
      if (!undocumented && !hidden) marked.add(name);
      if (marked.has(name) || isHeader(path)) declared.add(name);
    }
    unread.delete(path);
    if (marked.size > 0 && marked.size * 5 >= guess) return true;
  }
  const lending = files.filter(({ path }) => !shown.has(path));
  if (lending.length === 0 && isFarTooFew(marked.size)) return false;

  for (const path of unread) {
    for (const { name = "" } of await declaredIn(path, first.dialect, survey)) declared.add(name);
  }
  for (const { path, dialect } of lending.toSorted((a, b) => b.evidence - a.evidence)) {
    if (marked.size * 10 >= declared.size) break;
    if (!matchesIn(path, FUNCTION_NAME, survey).some((name) => declared.has(name))) continue;
    for (const { name = "", undocumented } of await functionsIn(path, dialect, survey)) {
      if (!undocumented && declared.has(name)) marked.add(name);
    }
  }
  return declared.size > 0 ? marked.size * 10 >= declared.size : lending.length < files.length;
}

/** No more comments than this are marked. The evidence stands for those with an unusual opener. */
function mostMarkedIn(files: MarkedFile[], survey: Survey): number {
  const paths = files.map(({ path }) => path);
  return files.reduce((sum, { evidence }) => sum + evidence, countIn(paths, DOC_OPENER, survey));
}

function countIn(paths: string[], pattern: RegExp, survey: Survey): number {
  return paths.reduce((sum, path) => sum + matchesIn(path, pattern, survey).length, 0);
}

function matchesIn(path: string, pattern: RegExp, survey: Survey): string[] {
  return survey.source(path)?.text.match(pattern) ?? [];
}

/** As `functionsIn`, without reading the comments if the dialect can. */
async function declaredIn(path: string, dialect: Dialect, survey: Survey): Promise<Pick<Entry, "name">[]> {
  const source = survey.source(path);
  const declarations = source && attempt(() => dialect.publicDeclarations?.(source));
  return declarations?.filter(({ kind }) => kind === "function") ?? functionsIn(path, dialect, survey);
}

async function functionsIn(path: string, dialect: Dialect, survey: Survey): Promise<Entry[]> {
  const source = survey.source(path);
  if (!source) return [];
  const text = source.text.replace(BANNER, "");
  // The build reports the faults, if it uses this dialect.
  const host = { report() {} };
  // A dialect that knows a file to be public need not come back for its declarations.
  const context = createContext(await resolveOptions(dialect, undefined, []), host, new Set([path]));
  const entries = attempt(() => {
    const parsed = dialect.parse(text === source.text ? source : { ...source, text }, context);
    return (dialect.combine?.(parsed, context) ?? parsed).filter(({ kind, name }) => kind === "function" && name);
  });
  return entries ?? [];
}
