import { createRequire } from "node:module";

/** Loads a library at the moment that a page needs it, which `import` could only do by making every writer async. */
export const require = createRequire(import.meta.url);

export function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= create();
    return value;
  };
}

/** The characters of input whose results are kept, in each of two generations. */
const GENERATION_SIZE = 4_000_000;

/** Remembers recent results of a pure function, for repeated text and for the next run of watch mode. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  let recent = new Map<string, Result>();
  let older = new Map<string, Result>();
  let size = 0;
  return (text) => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    const result = older.get(text) ?? compute(text);
    if (size > GENERATION_SIZE) [older, recent, size] = [recent, new Map(), 0];
    recent.set(text, result);
    size += text.length;
    return result;
  };
}
