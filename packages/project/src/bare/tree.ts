import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { findSources } from "@docgenrc/core";
import { attempt, type Report, readSource } from "@docgenrc/core/build";
import { folderOf, nameOf } from "../discover/paths.js";
import { BUILD_FILE } from "./build-files.js";
import { Places } from "./places.js";

const BUILD_FOLDER_DEPTH = 3;
const BUILD_TREE_MARK = /^(?:CMakeCache\.txt|meson-private|config\.status|\.git)$/;

/** The files of a project, of every kind, less those that are ignored, vendored or built. */
export class Tree {
  readonly places: Places;
  /** The build and settings files that were read, absolute: a change in one could change the choice. */
  readonly consulted = new Set<string>();
  readonly #texts = new Map<string, string>();

  private constructor(
    readonly root: string,
    /** Sorted bytewise. */
    readonly files: string[],
    /** Absolute. */
    readonly folders: string[],
    readonly skipped: string[],
    projectName: string | undefined,
  ) {
    this.places = new Places(files, projectName);
  }

  static async list(root: string, projectName: string | undefined, report: Report): Promise<Tree> {
    const { paths, folders, skipped } = await findSources(["."], {
      root,
      extensions: [""],
      report: (fault) => (fault.code === "no-match" ? undefined : report(fault)),
    });
    return new Tree(root, paths, folders, skipped, projectName);
  }

  /** Those that speak for the project. A folder called `build` may hold its build files, rather than a build. */
  buildFiles(): string[] {
    const inBuildFolder = this.skipped.includes("build") ? this.#filesBelow("build", BUILD_FOLDER_DEPTH) : [];
    return [...this.files, ...inBuildFolder].filter(
      (path) => BUILD_FILE.test(nameOf(path)) && this.places.isOwn(folderOf(path)),
    );
  }

  #filesBelow(folder: string, depth: number): string[] {
    const entries = attempt(() => readdirSync(resolve(this.root, folder), { withFileTypes: true })) ?? [];
    if (entries.some(({ name }) => BUILD_TREE_MARK.test(name))) return [];
    return entries.flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return depth > 0 ? this.#filesBelow(path, depth - 1) : [];
      return entry.isFile() ? path : [];
    });
  }

  /** A file that cannot be read says nothing. */
  textOf(path: string): string {
    const text = this.#texts.get(path) ?? readSource(path, { root: this.root, report() {} })?.text ?? "";
    this.#texts.set(path, text);
    this.consulted.add(resolve(this.root, path));
    return text;
  }
}
