import { addTo } from "../collections.js";

const NONE: readonly never[] = [];

/** Sorts the bearers of one name by scope, once, so that many references to many namesakes stay linear. */
export class Namesakes<Bearer> {
  private readonly sorted = new WeakMap<readonly Bearer[], Map<string, Map<unknown, readonly Bearer[]>>>();

  constructor(
    private readonly kindOf: (bearer: Bearer) => string | undefined,
    /** Whatever stands for the scopes that hold it, such as its file and its page. */
    private readonly scopesOf: (bearer: Bearer) => unknown[],
  ) {}

  /** The bearers in the scope (null for anywhere) whose kind comes first in `kinds`. */
  within(bearers: readonly Bearer[], kinds: readonly string[] | undefined, scope: unknown): readonly Bearer[] {
    let byKinds = this.sorted.get(bearers);
    if (!byKinds) {
      byKinds = new Map();
      this.sorted.set(bearers, byKinds);
    }
    const key = kinds?.join() ?? "*";
    const byScope = byKinds.get(key) ?? this.sort(bearers, kinds);
    byKinds.set(key, byScope);
    return byScope.get(scope) ?? NONE;
  }

  private sort(bearers: readonly Bearer[], kinds: readonly string[] | undefined): Map<unknown, Bearer[]> {
    const byScope = new Map<unknown, Bearer[]>();
    for (const bearer of bearers) {
      if (kinds && !kinds.includes(this.kindOf(bearer) ?? "")) continue;
      for (const scope of [...this.scopesOf(bearer), null]) if (scope !== undefined) addTo(byScope, scope, bearer);
    }
    for (const [scope, inScope] of kinds ? byScope : []) {
      const best = kinds?.find((kind) => inScope.some((bearer) => this.kindOf(bearer) === kind));
      byScope.set(
        scope,
        inScope.filter((bearer) => this.kindOf(bearer) === best),
      );
    }
    return byScope;
  }
}
