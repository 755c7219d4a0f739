import { addTo } from "../collections.js";

const NONE: readonly never[] = [];
const ANYWHERE = Symbol("anywhere");

/** Whatever stands for a part of the project that holds a candidate: a source, a page, an input. */
type Area = unknown;

/** The one rule for choosing among candidates that share a name: the nearest area wins, and within it the best kind. */
export class Nearest<Candidate> {
  /** Each list of candidates is sorted into areas once, so that many references to many duplicates stay linear. */
  private readonly sorted = new WeakMap<readonly Candidate[], Map<string, Map<Area, readonly Candidate[]>>>();

  constructor(
    private readonly kindOf: (candidate: Candidate) => string | undefined,
    private readonly areasOf: (candidate: Candidate) => Area[],
  ) {}

  /**
   * In an area of `near` the first candidate wins. Otherwise this gives all that fit in the area `far`, or else
   * anywhere, and the caller decides whether several are ambiguous. `kinds` are those that fit, best first.
   */
  choose(
    candidates: readonly Candidate[],
    kinds: readonly string[] | undefined,
    near: readonly Area[],
    far?: Area,
  ): readonly Candidate[] {
    const only = candidates[0];
    if (only === undefined) return NONE;
    if (candidates.length === 1) return !kinds || kinds.includes(this.kindOf(only) ?? "") ? candidates : NONE;
    const byArea = this.byArea(candidates, kinds);
    for (const area of near) {
      const found = byArea.get(area);
      if (found) return found.slice(0, 1);
    }
    return byArea.get(far) ?? byArea.get(ANYWHERE) ?? NONE;
  }

  private byArea(candidates: readonly Candidate[], kinds: readonly string[] | undefined) {
    const byKinds = this.sorted.get(candidates) ?? new Map<string, Map<Area, readonly Candidate[]>>();
    const key = kinds?.join() ?? "*";
    const byArea = byKinds.get(key) ?? this.sort(candidates, kinds);
    this.sorted.set(candidates, byKinds.set(key, byArea));
    return byArea;
  }

  private sort(candidates: readonly Candidate[], kinds: readonly string[] | undefined): Map<Area, Candidate[]> {
    const rank = (candidate: Candidate): number => kinds?.indexOf(this.kindOf(candidate) ?? "") ?? 0;
    const byArea = new Map<Area, Candidate[]>();
    for (const candidate of candidates.filter((one) => rank(one) >= 0).sort((a, b) => rank(a) - rank(b))) {
      for (const area of [...this.areasOf(candidate), ANYWHERE]) {
        const best = byArea.get(area)?.[0] ?? candidate;
        if (area !== undefined && rank(best) === rank(candidate)) addTo(byArea, area, candidate);
      }
    }
    return byArea;
  }
}
