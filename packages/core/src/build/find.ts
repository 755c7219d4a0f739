import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Report } from "../diagnostics.js";
import { attempt, relativePath } from "../files/read.js";
import { compareBytewise } from "../paths.js";
import { GitIgnores } from "./git.js";
import { walkFolder } from "./walk.js";

export interface Found {
  /** Relative to the root, in listed order, with each folder and glob sorted bytewise. */
  paths: string[];
  /** The folders, absolute, in which a new source could appear. */
  folders: string[];
  /** Vendored and build folders that were passed over, relative to the root. */
  skipped: string[];
  /** The symbolic links that were not followed, relative to the root, each with the absolute path that it leads to. */
  links: Map<string, string>;
  /** The patterns with `!` that match nothing on disk. */
  idleExclusions: string[];
}

/** For paths that needed no search. */
export function foundPaths(paths: string[]): Found {
  return { paths, folders: [], skipped: [], links: new Map(), idleExclusions: [] };
}

export interface FindOptions {
  root: string;
  /** The endings that count inside a folder. A file or a glob is taken as named. */
  extensions: readonly string[];
  report: Report;
  /** Also list the folders that a glob could reach later, which costs a walk. */
  watching?: boolean | undefined;
  /** In a folder, follow no symbolic link out of `root`. */
  staysInside?: boolean | undefined;
}

const GLOB_CHARACTER = /[*?[{]/;

/** Expands files, folders and globs. A pattern that starts with `!` takes files out again. */
export async function findSources(
  patterns: readonly string[],
  options: FindOptions,
  git = new GitIgnores(options.root, patterns),
): Promise<Found> {
  const { root, report } = options;
  const files = new Set<string>();
  const found = foundPaths([]);
  for (const pattern of patterns.filter((pattern) => !pattern.startsWith("!"))) {
    const matches = await expand(pattern, options, found, git);
    for (const file of matches.sort(compareBytewise)) files.add(file);
    if (matches.length === 0) report({ severity: "error", location: { file: pattern }, ...whyEmpty(pattern, options) });
  }
  const count = files.size;
  const unwanted = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  const exclusions = await findExclusions(unwanted, root);
  for (const file of files) if (exclusions.has(file)) files.delete(file);
  if (files.size === 0 && (count > 0 || patterns.every((pattern) => pattern.startsWith("!")))) {
    report({ code: "no-match", severity: "error", message: `no file is left of [${patterns.join(", ")}]` });
  }
  // The user knows of a folder that a pattern names, whether to read it or to leave it out.
  const named = new Set(found.skipped.length > 0 ? patterns.map((pattern) => resolve(root, pattern)) : []);
  return {
    ...found,
    paths: [...files].map((file) => relativePath(root, file)),
    skipped: found.skipped.filter((folder) => !named.has(resolve(root, folder)) && !exclusions.has(folder)),
    idleExclusions: exclusions.idle.map((pattern) => `!${pattern}`),
  };
}

export interface Exclusions {
  /** Whether a path, absolute or from the root, is left out, or lies in a folder that is. */
  has(path: string): boolean;
  /** The patterns that match nothing on disk. */
  idle: string[];
}

/** Finds the files and folders that are to be left out. */
export async function findExclusions(patterns: readonly string[], root: string): Promise<Exclusions> {
  const excluded = new Set<string>();
  const idle: string[] = [];
  for (const pattern of patterns) {
    const path = resolve(root, pattern);
    let matches = attempt(() => statSync(path)) ? [path] : [];
    if (matches.length === 0 && GLOB_CHARACTER.test(pattern)) {
      matches = await glob(pattern.replace(/\/+$/, ""), root, { onlyFiles: false, dot: true });
    }
    if (matches.length === 0) idle.push(pattern);
    for (const match of matches) excluded.add(match);
  }
  return { has: (path) => excluded.size > 0 && isAmong(resolve(root, path), excluded), idle };
}

function isAmong(path: string, places: Set<string>): boolean {
  return places.has(path) || (dirname(path) !== path && isAmong(dirname(path), places));
}

async function expand(pattern: string, options: FindOptions, found: Found, git: GitIgnores): Promise<string[]> {
  const { root } = options;
  const path = resolve(root, pattern);
  const stats = attempt(() => statSync(path));
  if (stats?.isDirectory()) {
    const { files, folders, skipped, links } = walkFolder(path, { ...options, isIgnored: git.below(path) });
    for (const [link, real] of links) found.links.set(relativePath(root, link), real);
    found.folders = found.folders.concat(folders);
    found.skipped = found.skipped.concat(skipped.map((folder) => relativePath(root, folder)));
    return files;
  }
  if (stats || !GLOB_CHARACTER.test(pattern)) {
    found.folders.push(dirname(path));
    return stats ? [path] : [];
  }
  if (options.watching) {
    const base = dirname(resolve(root, `${pattern.slice(0, pattern.search(GLOB_CHARACTER))}_`));
    const folders = attempt(
      () => walkFolder(base, { root, extensions: [], report() {}, isIgnored: () => false }).folders,
    );
    found.folders = found.folders.concat(folders ?? [dirname(base)]);
  }
  return withoutLinkedTwins(await glob(pattern, root));
}

async function glob(
  pattern: string,
  cwd: string,
  more: { onlyFiles?: boolean; dot?: boolean } = {},
): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  // Ignoring case finds `.C` and `.H`, and makes every file system give the same pages.
  const options = { cwd, ignore, absolute: true, caseSensitiveMatch: false, expandDirectories: false };
  return globSync(pattern, { ...options, ...more }).map((file) => resolve(file));
}

function whyEmpty(pattern: string, { root, extensions }: FindOptions): { code: string; message: string } {
  if (attempt(() => statSync(resolve(root, pattern)))) {
    return { code: "no-match", message: `this folder holds no source (looked for ${extensions.join(" ")})` };
  }
  if (GLOB_CHARACTER.test(pattern)) return { code: "no-match", message: "this pattern matches no file" };
  return { code: "missing-file", message: "no such file or folder" };
}

/** A symbolic link can show one file under several paths; the shortest stands for it. */
function withoutLinkedTwins(files: string[]): string[] {
  const seen = new Set<string>();
  const shortestFirst = files.sort((a, b) => a.length - b.length || compareBytewise(a, b));
  return shortestFirst.filter((file) => {
    const real = attempt(() => realpathSync.native(file)) ?? file;
    return !seen.has(real) && seen.add(real);
  });
}
