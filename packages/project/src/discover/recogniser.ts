import { resolve } from "node:path";
import { stampOf } from "@docgenrc/core/build";
import { describeError, hasExtension, type Report } from "@docgenrc/core/plugin";
import { type InstalledDialect, readsHeaders } from "./dialects.js";
import { guessFunctionCount } from "./marked-share.js";
import { MarkFinder } from "./marks.js";
import { isHeader, isLua } from "./paths.js";
import { CLEAR_MARK, MIN_EVIDENCE, MIN_MARKED_SHARE } from "./thresholds.js";
import type { Tree } from "./tree.js";
import { type Scores, type Share, weighEvidence } from "./weigh.js";

/** What is known of one version of a file. */
interface ScanResult {
  stamp: string;
  /** The dialects whose declared marks it has. */
  marked: string[];
  /** The evidence of each dialect that was asked. */
  scores: Map<string, number>;
}

/** What a watcher keeps between runs. */
export type ScanCache = Map<string, ScanResult>;

export interface RecogniserOptions {
  report: Report;
  cache?: ScanCache | undefined;
  onProgress?: ((activity: string) => void) | undefined;
}

/** The files that have a dialect's comments. */
export type Recognised = Share<InstalledDialect>;

/** Asks the dialects which sources they recognise. Each is asked once about each file, and only if it may be in use. */
export class Recogniser {
  readonly #scans = new Map<string, ScanResult | undefined>();
  readonly #marks = new MarkFinder();
  readonly #dialects: InstalledDialect[];

  constructor(
    private readonly tree: Tree,
    dialects: InstalledDialect[],
    private readonly options: RecogniserOptions,
  ) {
    this.#dialects = dialects.filter(({ fallback }) => !fallback);
  }

  /** The dialects that may be in use: those that declare no marks, and those whose marks are more than strays. */
  async likelyDialects(paths: string[]): Promise<InstalledDialect[]> {
    const likely: InstalledDialect[] = [];
    for (const dialect of this.#dialects) if (await this.#isLikely(dialect, paths)) likely.push(dialect);
    return likely;
  }

  /** The dialects that have a mark in any of the sources, however few. If none has, they all may read one. */
  async possibleDialects(paths: string[]): Promise<InstalledDialect[]> {
    const hasMark = (dialect: InstalledDialect): boolean => this.#markedFiles(dialect, paths).length > 0;
    const mayRead = (dialect: InstalledDialect): boolean =>
      dialect.marks ? hasMark(dialect) : paths.some((path) => this.#readersOf(path).includes(dialect));
    const possible = this.#dialects.some(mayRead) ? this.#dialects.filter(mayRead) : this.#dialects;
    await Promise.all(possible.map((dialect) => dialect.load()));
    return possible;
  }

  /** Gives each file to one of these dialects, the main one first. */
  recognise(paths: string[], dialects: InstalledDialect[]): Recognised[] {
    const evidence = new Map<string, Scores<InstalledDialect>>();
    for (const path of paths) {
      const scores: Scores<InstalledDialect> = new Map();
      for (const dialect of this.#readersOf(path)) {
        const score = dialects.includes(dialect) ? this.scoreOf(dialect, path) : 0;
        if (score > 0) scores.set(dialect, score);
      }
      evidence.set(path, scores);
    }
    // A dialect of modules leaves a drop-in's files alone, as their pages may be published.
    return weighEvidence(evidence, (rival, holder) => !rival.publicApi || readsHeaders(rival) || holder.publicApi);
  }

  isReadable(path: string): boolean {
    return this.#scan(path) !== undefined;
  }

  /** Whether a dialect that was asked found its comments in the file. */
  hasEvidence(path: string): boolean {
    return [...(this.#scans.get(path)?.scores.values() ?? [])].some((score) => score > 0);
  }

  /** The evidence that a loaded dialect finds in the file. */
  scoreOf(dialect: InstalledDialect, path: string): number {
    const scores = this.#scan(path)?.scores;
    if (!scores || !dialect.plugin) return 0;
    const score = scores.get(dialect.name) ?? this.#ask(dialect, path);
    scores.set(dialect.name, score);
    return score;
  }

  async #isLikely(dialect: InstalledDialect, paths: string[]): Promise<boolean> {
    if (!dialect.marks) return paths.some((path) => hasExtension(path, dialect.extensions));
    const files = this.#markedFiles(dialect, paths);
    if (files.length === 0) return false;
    await dialect.load();
    const total = files.reduce((sum, path) => sum + this.scoreOf(dialect, path), 0);
    // Each module has a dialect of its own, however few its comments are.
    if (dialect.publicApi && !readsHeaders(dialect)) return total > 0;
    if (total < CLEAR_MARK || total >= MIN_EVIDENCE) return total >= CLEAR_MARK;
    const hasC = files.some((path) => /\.[ch]\b/i.test(path));
    const peers = files.some(isLua) ? paths.filter(isLua) : paths.filter((path) => hasC && isHeader(path));
    return total >= MIN_MARKED_SHARE * guessFunctionCount(peers, this.tree);
  }

  #markedFiles({ name }: InstalledDialect, paths: string[]): string[] {
    return paths.filter((path) => this.#scan(path)?.marked.includes(name));
  }

  /** A file that the user named may have any ending. */
  #readersOf(path: string): InstalledDialect[] {
    const readers = this.#dialects.filter(({ extensions }) => hasExtension(path, extensions));
    return readers.length > 0 ? readers : this.#dialects;
  }

  /** Undefined if the file cannot be read. */
  #scan(path: string): ScanResult | undefined {
    if (this.#scans.has(path)) return this.#scans.get(path);
    const { cache, onProgress } = this.options;
    onProgress?.(`looking at ${path}`);
    const stamp = cache ? stampOf(resolve(this.tree.root, path)) : "";
    let scan = cache?.get(path);
    if (scan?.stamp !== stamp) {
      const source = this.tree.source(path);
      scan = source && { stamp, marked: this.#marks.namesIn(source.text, this.#readersOf(path)), scores: new Map() };
    }
    this.#scans.set(path, scan);
    if (scan) cache?.set(path, scan);
    return scan;
  }

  #ask({ name, plugin }: InstalledDialect, path: string): number {
    const source = this.tree.source(path);
    try {
      return (source && plugin?.detect?.(source)) ?? 0;
    } catch (error) {
      const message = `dialect "${name}" failed while looking at this file: ${describeError(error)}`;
      this.options.report({ code: "plugin-failed", severity: "warning", location: { file: path }, message });
      return 0;
    }
  }
}
