import { posix } from "node:path";
import type { FileContext } from "@docgenrc/c-docs";
import type { Declaration } from "@docgenrc/c-syntax";
import { countRstMarks } from "@docgenrc/comment-prose";
import type { CodeBlock } from "@docgenrc/core/plugin";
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

export type Successors = Map<string | undefined, string | undefined>;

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
  /** The order of the parameters of each declaration that a comment has asked about. */
  readonly successors = new Map<Declaration, Successors>();
  private rstLead: number | undefined = undefined;
  private readonly searched = new Map<string, string[]>();

  constructor(private readonly file: FileContext<DoxygenOptions>) {
    this.tree = new ProjectTree(file.project);
    this.including = [file.path];
  }

  /** Whether the source has more marks of reStructuredText than of Doxygen, so that a doubtful comment is in that too. */
  get isInRst(): boolean {
    if (this.rstLead === undefined) {
      const { text } = this.file;
      this.rstLead = countRstMarks(text) - (text.match(DOXYGEN_MARK)?.length ?? 0);
    }
    return this.rstLead > 0;
  }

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

  private filesAt(place: string): string[] {
    const { tree, searched } = this;
    if (!searched.has(place)) searched.set(place, tree.isFile(place) ? [place] : tree.filesUnder(place, () => true));
    return searched.get(place) ?? [];
  }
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
