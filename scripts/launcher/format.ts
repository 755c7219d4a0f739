/**
 * Each package holds its code twice: as ES modules, and as one script that the commands load in their place. Node takes
 * longer to load a dozen ES modules than docgen takes to document a small project, and cannot keep their bytecode.
 */
export const SCRIPT_FILE = "dist/launch-script.cjs";

export type Exports = Record<string, unknown>;

/** What a script evaluates to. It gives a loader for each subpath in the package's `exports`. */
export type ScriptFunction = (
  require: (specifier: string) => unknown,
  importFile: (specifier: string) => Promise<unknown>,
  importMetaUrl: string,
) => Record<string, (() => Exports) | undefined>;
