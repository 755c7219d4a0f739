import { createRequire } from "node:module";

/** Loads a library at the moment that a page needs it, which `import` could only do by making every writer async. */
export const require = createRequire(import.meta.url);
