import { resolve } from "node:path";
import { describeError, hasExtension, type Report, readSource, type Source, stampOf } from "@docgenrc/core";
import type { Detector } from "./detectors.js";
import { MarkFinder } from "./marks.js";

/** What is known of one version of a file. */
interface Sighting {
  stamp: string;
  /** The dialects whose declared marks it has. */
  marked: string[];
  /** It has a comment that several dialects could read. */
  hasDocComment: boolean;
  /** The evidence of each dialect that was asked. */
  scores: Map<string, number>;
}

/** What a watcher keeps between runs. */
export type EvidenceCache = Map<string, Sighting>;

export interface SurveyJob {
  root: string;
  encoding: string | undefined;
  cache?: EvidenceCache | undefined;
  onProgress?: ((activity: string) => void) | undefined;
}

const DOC_COMMENT = /\/\*[*!]\s/;

/** Looks at sources for the dialects, and reads each at most once. */
export class Survey {
  readonly #sightings = new Map<string, Sighting | undefined>();
  readonly #sources = new Map<string, Source | undefined>();
  readonly #faulty = new Set<string>();
  readonly #marks = new MarkFinder();

  constructor(
    private readonly job: SurveyJob,
    private readonly detectors: Detector[],
    private readonly report: Report,
  ) {}

  addSource(source: Source): void {
    this.#sources.set(source.path, source);
    this.#sightings.set(source.path, this.#sight(source, ""));
  }

  /** Undefined if the file cannot be read. */
  look(path: string): Sighting | undefined {
    if (this.#sightings.has(path)) return this.#sightings.get(path);
    const { root, cache, onProgress } = this.job;
    onProgress?.(`looking at ${path}`);
    const stamp = cache ? stampOf(resolve(root, path)) : "";
    let sighting = cache?.get(path);
    if (sighting?.stamp !== stamp) {
      const source = this.source(path);
      sighting = source && this.#sight(source, stamp);
    }
    this.#sightings.set(path, sighting);
    if (sighting) cache?.set(path, sighting);
    return sighting;
  }

  /** The dialects, loaded or not, that read such a file. One that the user named may have any ending. */
  readersOf(path: string): Detector[] {
    const readers = this.detectors.filter(({ extensions }) => hasExtension(path, extensions));
    return readers.length > 0 ? readers : this.detectors;
  }

  /** The evidence that a loaded dialect finds in the file. */
  scoreOf(detector: Detector, path: string): number {
    const scores = this.look(path)?.scores;
    if (!scores || !detector.dialect) return 0;
    const score = scores.get(detector.name) ?? this.#ask(detector, path);
    scores.set(detector.name, score);
    return score;
  }

  /** The sources that a build need not read again. It reads one with a warning itself, and so reports that. */
  reusable(paths: string[]): Map<string, Source> {
    const reusable = new Map<string, Source>();
    // A watcher's build must stamp a file before it is read.
    for (const path of this.job.cache ? [] : paths) {
      const source = this.#sources.get(path);
      if (source && !this.#faulty.has(path)) reusable.set(path, source);
    }
    return reusable;
  }

  source(path: string): Source | undefined {
    if (this.#sources.has(path)) return this.#sources.get(path);
    const { root, encoding } = this.job;
    const report: Report = (fault) => {
      this.#faulty.add(path);
      if (fault.severity === "error") this.report(fault);
    };
    const source = readSource(path, { root, encoding, report });
    this.#sources.set(path, source);
    return source;
  }

  #sight({ path, text }: Source, stamp: string): Sighting {
    const marked = this.#marks.namesIn(text, this.readersOf(path));
    return { stamp, marked, hasDocComment: DOC_COMMENT.test(text), scores: new Map() };
  }

  #ask({ name, dialect }: Detector, path: string): number {
    const source = this.source(path);
    try {
      return (source && dialect?.detect?.(source)) ?? 0;
    } catch (error) {
      const message = `dialect "${name}" failed while looking at this file: ${describeError(error)}`;
      this.report({ code: "plugin-failed", severity: "warning", location: { file: path }, message });
      return 0;
    }
  }
}
