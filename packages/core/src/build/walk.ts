import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { type Report, unreadableFile } from "../diagnostics.js";
import { attempt, isInside, relativePath } from "../files/read.js";
import { hasExtension } from "../paths.js";
import type { GitIgnores } from "./git.js";
import { type IgnoreRules, inheritedRules, isIgnored, withRulesOf } from "./gitignore.js";
import { MANIFEST_NAME, readManifest } from "./manifest.js";

export interface Walked {
  /** Absolute paths, in no order. */
  files: string[];
  folders: string[];
  /** Vendored and build folders that were passed over. */
  skipped: string[];
}

const NOT_OUR_SOURCES =
  /^(?:node_modules|lua_modules|vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|_?deps|contrib|subprojects|_?build(?:dir)?|cmake-build-.*|CMakeFiles|dist)$/i;
/** A folder that holds one of these is another checkout, or a build tree. */
const FOREIGN_MARKS = [".git", "CMakeCache.txt", "meson-private"];

/** Finds a project's own sources in a folder: not those that git ignores, nor hidden, vendored or generated ones. */
export function walkFolder(
  start: string,
  root: string,
  extensions: readonly string[],
  report: Report,
  git: Pick<GitIgnores, "around">,
): Walked {
  const walked: Walked = { files: [], folders: [], skipped: [] };
  const realRoots = [realpathSync(start)];

  /** A link is followed only to a place that the walk does not reach anyway, and that does not lead back to it. */
  const followLink = (path: string): { isDirectory(): boolean; isFile(): boolean } | undefined => {
    const real = attempt(() => realpathSync(path));
    if (!real || realRoots.some((known) => isInside(known, real) || isInside(real, known))) return undefined;
    realRoots.push(real);
    return attempt(() => statSync(real));
  };

  // A folder that the user names is read even if git ignores all of it. Its own `.gitignore` files still count.
  const answer = git.around(start);
  const isStartIgnored = [...(answer ?? [])].some((path) => start.startsWith(path) && isInside(path, start));
  const ignoredByGit = isStartIgnored ? undefined : answer;
  const isLeftOut = (path: string, isFolder: boolean, rules: IgnoreRules): boolean =>
    ignoredByGit ? ignoredByGit.has(path) : isIgnored(path, isFolder, rules);

  const visit = (folder: string, inherited: IgnoreRules): void => {
    const firstFile = walked.files.length;
    walked.folders.push(folder);
    const rules = ignoredByGit ? inherited : withRulesOf(folder, inherited);
    const inFolder = join(folder, sep);
    for (const entry of list(folder, root, report)) {
      const path = inFolder + entry.name;
      const type = entry.isSymbolicLink() ? followLink(path) : entry;
      if (type?.isFile()) {
        if (hasExtension(entry.name, extensions) && !isLeftOut(path, false, rules)) walked.files.push(path);
      } else if (type?.isDirectory()) {
        if (isLeftOut(path, true, rules)) {
          // Git also names a folder that holds only ignored files so far, such as objects.
          if (ignoredByGit && !NOT_OUR_SOURCES.test(entry.name)) walked.folders.push(path);
          continue;
        }
        const isForeign =
          NOT_OUR_SOURCES.test(entry.name) || FOREIGN_MARKS.some((mark) => existsSync(join(path, mark)));
        if (isForeign) walked.skipped.push(path);
        else visit(path, rules);
      }
    }
    if (folder !== start && walked.files.length > firstFile) dropGenerated(walked.files, firstFile, folder);
  };
  const inherited = answer ? [] : inheritedRules(start, root);
  visit(start, isIgnored(start, true, inherited) ? [] : inherited);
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
