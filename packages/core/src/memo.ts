import { isDeepStrictEqual } from "node:util";

/** Gives the same result again while its inputs are equal, so that a live build sees what an edit left alone. */
export class Memo<Key extends object, Result> {
  private readonly kept = new WeakMap<Key, { inputs: readonly unknown[]; result: Result }>();

  of(key: Key, inputs: readonly unknown[], make: () => Result): Result {
    let kept = this.kept.get(key);
    if (kept && areEqual(kept.inputs, inputs)) kept.inputs = inputs;
    else {
      kept = { inputs, result: make() };
      this.kept.set(key, kept);
    }
    return kept.result;
  }
}

function areEqual(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index] || isDeepStrictEqual(value, b[index]));
}
