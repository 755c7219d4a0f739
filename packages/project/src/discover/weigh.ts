import { CLEAR_MARK, MIN_EVIDENCE, MIN_SECOND_DIALECT_SHARE, RIVAL_MARGIN } from "./thresholds.js";

/** The evidence that each dialect found in one file. Dialects that found none are left out. */
export type Scores<Dialect> = Map<Dialect, number>;

/** The files that go to one dialect. */
export interface Share<Dialect> {
  dialect: Dialect;
  files: string[];
  /** The sum over those files. */
  evidence: number;
}

/**
 * Gives each file to one dialect, the main one first. Several dialects open with the same marker, so a single file
 * says little: the project's main dialect keeps every file that it can read, unless another clearly fits better.
 * A file is in no share if only a dialect that the project does not use could make something of it.
 * `mayTake` says whether a dialect may take a file from a more widely used one that has a clear mark in it.
 */
export function weighEvidence<Dialect extends { name: string }>(
  evidence: Map<string, Scores<Dialect>>,
  mayTake: (rival: Dialect, holder: Dialect) => boolean = () => true,
): Share<Dialect>[] {
  const totals = new Map<Dialect, number>();
  for (const scores of evidence.values()) {
    for (const [dialect, score] of scores) totals.set(dialect, (totals.get(dialect) ?? 0) + score);
  }
  const ranked = [...totals].sort(([a, x], [b, y]) => y - x || (a.name < b.name ? -1 : 1)).map(([dialect]) => dialect);

  const bestFor = (scores: Scores<Dialect>, inUse: Dialect[]): Dialect | undefined => {
    const score = (dialect: Dialect): number => scores.get(dialect) ?? 0;
    const beats = (rival: Dialect, holder: Dialect): boolean =>
      score(rival) >= Math.max(CLEAR_MARK, RIVAL_MARGIN * score(holder)) &&
      (score(holder) < CLEAR_MARK || mayTake(rival, holder));
    const usual = inUse.filter((dialect) => scores.has(dialect));
    const [first, ...rivals] = usual.length > 0 ? usual : ranked.filter((dialect) => score(dialect) >= CLEAR_MARK);
    return first && rivals.reduce((holder, rival) => (beats(rival, holder) ? rival : holder), first);
  };
  const shareOut = (inUse: Dialect[]): Share<Dialect>[] => {
    const shares = ranked.map((dialect): Share<Dialect> => ({ dialect, files: [], evidence: 0 }));
    for (const [file, scores] of evidence) {
      const best = bestFor(scores, inUse);
      const share = shares.find(({ dialect }) => dialect === best);
      if (!share) continue;
      share.files.push(file);
      share.evidence += scores.get(share.dialect) ?? 0;
    }
    return shares.filter(({ files }) => files.length > 0);
  };

  const enough = Math.min(MIN_EVIDENCE, MIN_SECOND_DIALECT_SHARE * Math.max(...totals.values()));
  const isInUse = ({ dialect, files }: Share<Dialect>): boolean => {
    const clear = files.map((file) => evidence.get(file)?.get(dialect) ?? 0).filter((score) => score >= CLEAR_MARK);
    return dialect === ranked[0] || clear.reduce((sum, score) => sum + score, 0) >= enough;
  };
  const inUse = shareOut(ranked).filter(isInUse);
  return shareOut(inUse.map(({ dialect }) => dialect));
}
