/** Keeps results from one build to the next, for as long as all that they were made from is the same. */
export class Reuser {
  private earlier = new Map<string, { inputs: readonly unknown[]; result: unknown }>();
  private current: typeof this.earlier = new Map();

  /** What the last build did not ask for is forgotten. */
  startBuild(): this {
    this.earlier = this.current;
    this.current = new Map();
    return this;
  }

  reuse<Result>(key: string, inputs: readonly unknown[], make: () => Result): Result {
    let kept = this.earlier.get(key);
    if (!kept || !areIdentical(kept.inputs, inputs)) kept = { inputs, result: make() };
    this.current.set(key, kept);
    return kept.result as Result;
  }
}

/** `make()`, or with a reuser its last result if `inputs` give the same values as then. */
export function reusing<Result>(
  reuser: Reuser | undefined,
  key: string,
  inputs: () => readonly unknown[],
  make: () => Result,
): Result {
  return reuser ? reuser.reuse(key, inputs(), make) : make();
}

export function areIdentical(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
