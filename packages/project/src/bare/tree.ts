import { resolve } from "node:path";
import { findSources } from "@docgenrc/core";
import { type Report, readSource } from "@docgenrc/core/build";
import { Places } from "./places.js";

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
  ) {
    this.places = new Places(files, () => undefined);
  }

  static async list(root: string, report: Report): Promise<Tree> {
    const { paths, folders, skipped } = await findSources(["."], {
      root,
      extensions: [""],
      report: (fault) => (fault.code === "no-match" ? undefined : report(fault)),
    });
    return new Tree(root, paths, folders, skipped);
  }

  /** A file that cannot be read says nothing. */
  textOf(path: string): string {
    const text = this.#texts.get(path) ?? readSource(path, { root: this.root, report() {} })?.text ?? "";
    this.#texts.set(path, text);
    this.consulted.add(resolve(this.root, path));
    return text;
  }
}
