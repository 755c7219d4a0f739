/** For each file, the evidence that each dialect found in it. Dialects that found none are left out. */
export type Evidence = Map<string, Map<string, number>>;

export interface Choice {
  dialect: string;
  files: string[];
  /** The sum over those files. */
  evidence: number;
}

/** Whether a dialect may take a file from a more widely used one that has a clear mark in it. */
type MayTake = (rival: string, holder: string) => boolean;

/** One comment with a dialect's own mark. */
export const CLEAR = 1;
/** Less than this in a whole repo is a stray comment, not a second dialect. */
export const SECOND_DIALECT = 5;
/** How many times the evidence of the main dialect another needs to take a file from it. */
const MARGIN = 2;

/**
 * Gives each file to one dialect, the main one first. Several dialects open with the same marker, so a single file
 * says little: the repo's main dialect keeps every file that it can read, unless another clearly fits better.
 * A file is in no choice if only a dialect that the repo does not use could make something of it.
 */
export function weighEvidence(evidence: Evidence, mayTake: MayTake = () => true): Choice[] {
  const totals = new Map<string, number>();
  for (const scores of evidence.values()) {
    for (const [dialect, score] of scores) totals.set(dialect, (totals.get(dialect) ?? 0) + score);
  }
  const byTotal = [...totals].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
  const ranked = byTotal.map(([dialect]) => dialect);
  const enough = Math.min(SECOND_DIALECT, (byTotal[0]?.[1] ?? 0) / 10);
  const inUse = choose(evidence, ranked, () => true, mayTake)
    .filter(({ dialect, files }) => {
      const clear = files.map((file) => evidence.get(file)?.get(dialect) ?? 0).filter((score) => score >= CLEAR);
      return dialect === ranked[0] || clear.reduce((sum, score) => sum + score, 0) >= enough;
    })
    .map(({ dialect }) => dialect);
  return choose(evidence, ranked, (dialect) => inUse.includes(dialect), mayTake);
}

function choose(
  evidence: Evidence,
  ranked: string[],
  isInUse: (dialect: string) => boolean,
  mayTake: MayTake,
): Choice[] {
  const choices = new Map(ranked.map((dialect): [string, Choice] => [dialect, { dialect, files: [], evidence: 0 }]));
  for (const [file, scores] of evidence) {
    const score = (dialect: string): number => scores.get(dialect) ?? 0;
    const usual = ranked.filter((dialect) => scores.has(dialect) && isInUse(dialect));
    const [first, ...rivals] = usual.length > 0 ? usual : ranked.filter((dialect) => score(dialect) >= CLEAR);
    if (first === undefined) continue;
    const beats = (rival: string, holder: string): boolean =>
      score(rival) >= Math.max(CLEAR, MARGIN * score(holder)) && (score(holder) < CLEAR || mayTake(rival, holder));
    const best = rivals.reduce((holder, rival) => (beats(rival, holder) ? rival : holder), first);
    const choice = choices.get(best) as Choice;
    choice.files.push(file);
    choice.evidence += score(best);
  }
  return [...choices.values()].filter(({ files }) => files.length > 0);
}
