import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Report } from "../diagnostics.js";
import { attempt, isInside, relativePath } from "../files/read.js";
import { compareBytewise } from "../paths.js";
import { walkFolder } from "./walk.js";

export interface Found {
  /** Relative to the root, in listed order, with each folder and glob sorted bytewise. */
  paths: string[];
  /** The folders, absolute, in which a new source could appear. */
  folders: string[];
  /** Vendored and build folders that were passed over, relative to the root. */
  skipped: string[];
}

export interface FindOptions {
  root: string;
  /** The endings that count inside a folder. A file or a glob is taken as named. */
  extensions: readonly string[];
  report: Report;
  /** Also list the folders that a glob could reach later, which costs a walk. */
  watching?: boolean | undefined;
}

const GLOB_CHARACTER = /[*?[{]/;

/** Expands files, folders and globs. A pattern that starts with `!` takes files out again. */
export async function findSources(patterns: readonly string[], options: FindOptions): Promise<Found> {
  const { root, report } = options;
  const files = new Set<string>();
  const found: Found = { paths: [], folders: [], skipped: [] };
  for (const pattern of patterns.filter((pattern) => !pattern.startsWith("!"))) {
    const matches = await expand(pattern, options, found);
    for (const file of matches.sort(compareBytewise)) files.add(file);
    if (matches.length === 0) report({ severity: "error", location: { file: pattern }, ...whyEmpty(pattern, options) });
  }
  const count = files.size;
  for (const pattern of patterns.filter((pattern) => pattern.startsWith("!"))) {
    const excluded = resolve(root, pattern.slice(1));
    if (files.delete(excluded)) continue;
    const matches = GLOB_CHARACTER.test(pattern)
      ? await glob(pattern.slice(1), root)
      : [...files].filter((file) => isInside(excluded, file));
    for (const file of matches) files.delete(file);
  }
  if (files.size === 0 && (count > 0 || patterns.every((pattern) => pattern.startsWith("!")))) {
    report({ code: "no-match", severity: "error", message: `no file is left of [${patterns.join(", ")}]` });
  }
  return { ...found, paths: [...files].map((file) => relativePath(root, file)) };
}

async function expand(pattern: string, options: FindOptions, found: Found): Promise<string[]> {
  const { root, extensions, report } = options;
  const path = resolve(root, pattern);
  const stats = attempt(() => statSync(path));
  if (stats?.isDirectory()) {
    const { files, folders, skipped } = walkFolder(path, root, extensions, report);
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
    const folders = attempt(() => walkFolder(base, root, [], () => {}).folders);
    found.folders = found.folders.concat(folders ?? [dirname(base)]);
  }
  return glob(pattern, root);
}

async function glob(pattern: string, cwd: string): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  // Ignoring case finds `.C` and `.H`, and makes every file system give the same pages.
  const options = { cwd, ignore, absolute: true, caseSensitiveMatch: false, expandDirectories: false };
  const files = globSync(pattern, options).map((file) => resolve(file));
  return withoutLinkedTwins(files);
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
