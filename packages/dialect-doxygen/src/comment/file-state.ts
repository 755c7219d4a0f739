import { posix } from "node:path";
import type { FileContext } from "@docgenrc/c-docs";
import type { Declaration } from "@docgenrc/c-syntax";
import { countRstMarks } from "@docgenrc/comment-prose";
import { type CodeBlock, once, oncePerKey } from "@docgenrc/core/plugin";
import type { DoxygenOptions } from "../options.js";
import { ProjectTree } from "../project-tree.js";

const DOXYGEN_MARK = /[@\\](?:brief|param|returns?)\b/g;

/** The file that `@skip` and `@until` walk through. */
export interface Excerpt {
  path: string;
  lines: string[];
  next: number;
  /** The code that was last shown of it. */
  block: CodeBlock | undefined;
}

/** What lasts from one comment of a source to the next. Most sources never need it. */
export class FileState {
  readonly tree: ProjectTree;
  /** For each open `@cond`, whether it holds. */
  readonly conds: boolean[] = [];
  /** The files that are being read as a part of a comment. */
  readonly including: string[];
  /** How many have been, which files that include each other twice would double at each step. */
  includedCount = 0;
  excerpt: Excerpt | undefined = undefined;
  /** From each parameter of a declaration to the next. */
  readonly successorsIn = oncePerKey(
    ({ params = [] }: Declaration) => new Map(params.map(({ name }, index) => [name, params[index + 1]?.name])),
  );

  constructor(private readonly file: FileContext<DoxygenOptions>) {
    this.tree = new ProjectTree(file.project);
    this.including = [file.path];
  }

  /** Whether the source has more marks of reStructuredText than of Doxygen, so that a doubtful comment is in that too. */
  readonly isInRst = once(() => countRstMarks(this.file.text) > (this.file.text.match(DOXYGEN_MARK)?.length ?? 0));

  /** The path that ends in `name` under one of `places`; else in the base folder, or beside the source. */
  find(written: string, places: readonly string[] = []): string | undefined {
    const { tree, file } = this;
    const name = posix.normalize(written);
    const within = (folders: readonly string[]): string | undefined =>
      folders.map((folder) => posix.join(folder, name)).find((path) => tree.isFile(path));
    const isMeant = (path: string): boolean => `/${path}`.endsWith(`/${name}`);
    return (
      within(places) ??
      places.flatMap((place) => this.filesAt(place)).find(isMeant) ??
      within([file.options.baseFolder ?? ".", posix.dirname(file.path)])
    );
  }

  private readonly filesAt = oncePerKey((place: string) =>
    this.tree.isFile(place) ? [place] : this.tree.filesUnder(place, () => true),
  );
}

const states = new WeakMap<object, FileState>();

export function fileStateOf(file: FileContext<DoxygenOptions>): FileState {
  // An included file has a context of its own, but counts its unknown words with its includer's.
  let state = states.get(file.countUnknown);
  if (!state) {
    state = new FileState(file);
    states.set(file.countUnknown, state);
  }
  return state;
}
