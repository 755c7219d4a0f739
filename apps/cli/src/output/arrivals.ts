import type { Finding } from "@docgenrc/project";

/** Remembers, over the runs of a watcher, in which one each finding appeared. */
export class Arrivals {
  private run = 0;
  /** For each kind of finding, the run that brought each instance. */
  private runsByKey = new Map<string, number[]>();

  /** The findings of the next run, the latest first, and those among them that the first run did not have. */
  next(findings: Finding[]): { latestFirst: Finding[]; fresh: Finding[] } {
    const runsByKey = new Map<string, number[]>();
    const dated = findings.map((finding) => {
      // Without the line, which an edit further up moves.
      const key = `${finding.code}\0${finding.location?.file}\0${finding.message}`;
      const runs = runsByKey.get(key) ?? [];
      const run = this.runsByKey.get(key)?.[runs.length] ?? this.run;
      runs.push(run);
      runsByKey.set(key, runs);
      return { finding, run };
    });
    this.runsByKey = runsByKey;
    this.run++;
    dated.sort((a, b) => b.run - a.run);
    return {
      latestFirst: dated.map(({ finding }) => finding),
      fresh: dated.filter(({ run }) => run > 0).map(({ finding }) => finding),
    };
  }
}
