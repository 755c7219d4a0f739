/** For each file, the evidence that each dialect found in it. Dialects that found none are left out. */
export type Evidence = Map<string, Map<string, number>>;

export interface Choice {
  dialect: string;
  files: string[];
  /** The sum over those files. */
  evidence: number;
}

/** One comment with a dialect's own mark. */
const CLEAR = 1;
/** Less than this in a whole repo is a stray comment, not a second dialect. */
const SECOND_DIALECT = 5;
/** How many times the evidence of the main dialect another needs to take a file from it. */
const MARGIN = 2;

/**
 * Gives each file to one dialect, the main one first. Several dialects open with the same marker, so a single file
 * says little: the repo's main dialect keeps every file that it can read, unless another clearly fits better.
 */
export function weighEvidence(evidence: Evidence): Choice[] {
  const totals = new Map<string, number>();
  for (const scores of evidence.values()) {
    for (const [dialect, score] of scores) totals.set(dialect, (totals.get(dialect) ?? 0) + score);
  }
  const ranked = [...totals].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1)).map(([dialect]) => dialect);
  const established = new Set([ranked[0]]);
  for (const choice of choose(evidence, ranked)) {
    const hasClearFile = choice.files.some((file) => (evidence.get(file)?.get(choice.dialect) ?? 0) >= CLEAR);
    if (hasClearFile && choice.evidence >= Math.min(SECOND_DIALECT, (totals.get(ranked[0] ?? "") ?? 0) / 10))
      established.add(choice.dialect);
  }
  return choose(evidence, ranked, established);
}

function choose(evidence: Evidence, ranked: string[], established?: Set<string | undefined>): Choice[] {
  const choices = new Map(ranked.map((dialect): [string, Choice] => [dialect, { dialect, files: [], evidence: 0 }]));
  for (const [file, scores] of evidence) {
    const readers = ranked.filter((dialect) => scores.has(dialect));
    const trusted = readers.filter((dialect) => established?.has(dialect) ?? true);
    // No comment is dropped: a file that only a rare dialect can read goes to that one.
    const [first, ...rivals] = trusted.length > 0 ? trusted : readers;
    if (first === undefined) continue;
    const score = (dialect: string): number => scores.get(dialect) ?? 0;
    const best = rivals.reduce(
      (holder, rival) => (score(rival) >= Math.max(CLEAR, MARGIN * score(holder)) ? rival : holder),
      first,
    );
    const choice = choices.get(best) as Choice;
    choice.files.push(file);
    choice.evidence += score(best);
  }
  return [...choices.values()].filter(({ files }) => files.length > 0);
}
