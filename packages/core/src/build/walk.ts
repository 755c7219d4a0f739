import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { type Report, unreadableFile } from "../diagnostics.js";
import { attempt, isInside, relativePath } from "../files/read.js";
import { hasExtension } from "../paths.js";
import type { IgnoreTest } from "./git.js";
import { MANIFEST_NAME, readManifest } from "./manifest.js";

export interface Walked {
  /** Absolute paths, in no order. */
  files: string[];
  folders: string[];
  /** Vendored and build folders that were passed over. */
  skipped: string[];
  /** The symbolic links that were not followed, each with the real path that it leads to. */
  links: Map<string, string>;
}

export interface WalkOptions {
  root: string;
  extensions: readonly string[];
  report: Report;
  isIgnored: IgnoreTest;
  /** Follow no symbolic link out of `root`. */
  staysInside?: boolean | undefined;
}

const NOT_OUR_SOURCES =
  /^(?:node_modules|lua_modules|vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|_?deps|contrib|subprojects|_?build(?:dir)?|cmake-build-.*|CMakeFiles|dist)$/i;
/** A folder that holds one of these is another checkout, or a build tree. */
const FOREIGN_MARKS = [".git", "CMakeCache.txt", "meson-private"];

/** Finds a project's own sources in a folder: not those that git ignores, nor hidden, vendored or generated ones. */
export function walkFolder(start: string, { root, extensions, report, isIgnored, staysInside }: WalkOptions): Walked {
  const walked: Walked = { files: [], folders: [], skipped: [], links: new Map() };
  const realRoots = [realpathSync(start)];

  /** A link is followed only to a place that the walk does not reach anyway, and that does not lead back to it. */
  const followLink = (path: string): { isDirectory(): boolean; isFile(): boolean } | undefined => {
    const real = attempt(() => realpathSync(path));
    if (!real) return undefined;
    const isReached = realRoots.some((known) => isInside(known, real) || isInside(real, known));
    if (isReached || (staysInside && !isInside(realpathSync(root), real))) {
      if (!isIgnored(path, false)) walked.links.set(path, real);
      return undefined;
    }
    realRoots.push(real);
    return attempt(() => statSync(real));
  };

  const visit = (folder: string): void => {
    const firstFile = walked.files.length;
    walked.folders.push(folder);
    const inFolder = join(folder, sep);
    for (const entry of list(folder, root, report)) {
      const path = inFolder + entry.name;
      const type = entry.isSymbolicLink() ? followLink(path) : entry;
      if (type?.isFile()) {
        if (hasExtension(entry.name, extensions) && !isIgnored(path, false)) walked.files.push(path);
      } else if (type?.isDirectory()) {
        const hasForeignName = NOT_OUR_SOURCES.test(entry.name);
        if (isIgnored(path, true)) {
          // Git also names a folder that holds only ignored files so far, such as objects.
          if (!hasForeignName) walked.folders.push(path);
        } else if (hasForeignName || FOREIGN_MARKS.some((mark) => existsSync(join(path, mark)))) {
          walked.skipped.push(path);
        } else visit(path);
      }
    }
    if (folder !== start && walked.files.length > firstFile) dropGenerated(walked.files, firstFile, folder);
  };
  visit(start);
  return walked;
}

/** Some outputs, such as stubs, look like sources. The files from `first` on lie in the folder. */
function dropGenerated(files: string[], first: number, folder: string): void {
  const manifest = join(folder, MANIFEST_NAME);
  const records = existsSync(manifest) ? readManifest(manifest, MANIFEST_NAME, () => {})?.records : undefined;
  if (!records) return;
  for (const file of files.splice(first)) if (!records.has(relativePath(folder, file))) files.push(file);
}

function list(folder: string, root: string, report: Report): Dirent[] {
  try {
    const visible = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
    return visible.sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    report(unreadableFile(relativePath(root, folder) || ".", error));
    return [];
  }
}
