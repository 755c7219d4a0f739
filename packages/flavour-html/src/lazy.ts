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
