import { posix } from "node:path";
import { oncePerKey } from "@docgenrc/core/plugin";
import type { ProjectTree } from "../project-tree.js";

const PLACEHOLDER = /@\w+@|\$\{\w+\}|\$\(\w+\)/.source;
const OPENING = new RegExp(`^(?:${PLACEHOLDER})/`);
const ANYWHERE = new RegExp(PLACEHOLDER);
const LONE_ROOT = /^(?:@|\$[{(])\w*(?:SOURCE_DIR|srcdir)[@})]$/i;

/** The folder of a file and each of its parents, as far as the root. */
export function foldersAbove(file: string): string[] {
  const folders = [posix.dirname(file)];
  for (let last = folders[0] ?? "."; last !== "." && !last.endsWith("..") && last !== "/"; ) {
    last = posix.dirname(last);
    folders.push(last);
  }
  return folders;
}

export const withoutPlaceholder = (path: string): string => path.replace(OPENING, "");

const tidy = (folder: string, path: string): string => posix.join(folder, path).replace(/(?<=.)\/$/, "");

/** Finds what the paths of a Doxyfile mean, though it records neither where Doxygen ran nor its placeholders. */
export class DoxyfilePaths {
  private readonly candidates: string[];

  /** `written` are the paths to judge by. */
  constructor(
    file: string,
    private readonly written: readonly string[],
    private readonly tree: ProjectTree,
  ) {
    this.candidates = foldersAbove(file);
  }

  get baseFolder(): string {
    const usesPlainPaths = this.written.some((path) => !ANYWHERE.test(path));
    return this.startOf(usesPlainPaths ? "" : (this.written.map(openingOf).find(Boolean) ?? ""));
  }

  /** From the project's root. Undefined if only a build could tell. */
  resolve(written: string): string | undefined {
    if (LONE_ROOT.test(written)) return ".";
    const rest = withoutPlaceholder(written).replaceAll("\\", "/");
    if (ANYWHERE.test(rest)) return undefined;
    const opening = openingOf(written);
    return opening === "" && rest.startsWith("/") ? this.fromRoot(rest) : tidy(this.startOf(opening), rest);
  }

  /** A configured Doxyfile has absolute paths. The longest end of one that exists from the root is the same path. */
  private fromRoot(absolute: string): string {
    if (!this.tree.isFolder(absolute) && this.tree.text(absolute) === undefined) return absolute;
    const names = absolute.split("/").filter((name) => name !== "");
    return names.map((_, index) => names.slice(index).join("/")).find((path) => this.tree.exists(path)) ?? ".";
  }

  /** For the placeholder that opens a path, or "" for none: the nearest of the folders from which most paths exist. */
  private readonly startOf = oncePerKey((opening: string): string => {
    const paths = this.written.filter((path) => openingOf(path) === opening).map(withoutPlaceholder);
    const counts = this.candidates.map((folder) => paths.filter((path) => this.tree.exists(tidy(folder, path))).length);
    return this.candidates[counts.indexOf(Math.max(...counts))] ?? ".";
  });
}

const openingOf = (path: string): string => OPENING.exec(path)?.[0] ?? "";
