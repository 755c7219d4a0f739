import { isDeepStrictEqual } from "node:util";
import type { Diagnostic, Report } from "../diagnostics.js";

/** What earlier builds made of each symbol and description of one input, so that a save redoes only what it touched. */
export class JoinCache {
  private readonly kept = new WeakMap<object, { inputs: unknown[]; result: unknown; diagnostics: Diagnostic[] }>();

  /** The result of `make`, whose diagnostics are reported again whenever it is reused. */
  of<Result>(key: object, inputs: unknown[], report: Report, make: (report: Report) => Result): Result {
    let kept = this.kept.get(key);
    if (kept?.inputs.every((input, at) => isSame(input, inputs[at]))) kept.inputs = inputs;
    else {
      const diagnostics: Diagnostic[] = [];
      kept = { inputs, result: make((diagnostic) => diagnostics.push(diagnostic)), diagnostics };
      this.kept.set(key, kept);
    }
    for (const diagnostic of kept.diagnostics) report(diagnostic);
    return kept.result as Result;
  }
}

/** A symbol may lead to its whole file, so only plain data is compared by value. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b || (!(a instanceof Object && "toEntry" in a) && isDeepStrictEqual(a, b));
}
