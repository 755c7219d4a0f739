import { resolveOptions } from "@docgenrc/core";
import { attempt, parseSource } from "@docgenrc/core/build";
import type { Dialect } from "@docgenrc/core/plugin";
import { isHeader, isLua } from "./paths.js";
import type { Survey } from "./survey.js";

/** A rough count that needs no scan. */
export function guessFunctionCount(paths: string[], survey: Survey): number {
  let count = 0;
  for (const path of paths) {
    count += survey.source(path)?.text.match(isLua(path) ? /\bfunction\b/g : /\)\s*;/g)?.length ?? 0;
  }
  return count;
}

export interface MarkedFile {
  path: string;
  dialect: Dialect;
  evidence: number;
}

/** Whether at least a tenth of the public functions have a marked comment, in the header or at the definition. */
export async function isTenthMarked(files: MarkedFile[], shown: ReadonlySet<string>, survey: Survey): Promise<boolean> {
  const headers = [...shown].filter(isHeader);
  const guess = guessFunctionCount(headers, survey);
  // The common case is clear without reading a declaration.
  const evidence = files.reduce((sum, file) => sum + (shown.has(file.path) ? Math.floor(file.evidence) : 0), 0);
  if (evidence > 0 && evidence * 2 >= guess) return true;

  let declared: Set<string> | undefined;
  const declaredFunctions = (dialect: Dialect): Set<string> => {
    const inFile = (path: string): string[] => {
      const source = survey.source(path);
      const declarations = (source && attempt(() => dialect.publicDeclarations?.(source))) ?? [];
      return declarations.flatMap(({ kind, name }) => (kind === "function" ? name : []));
    };
    declared ??= new Set(headers.flatMap(inFile));
    return declared;
  };
  const marked = new Set<string>();
  for (const { path, dialect } of files.toSorted((a, b) => b.evidence - a.evidence)) {
    const source = survey.source(path);
    const options = await resolveOptions(dialect, undefined, []);
    for (const { kind, name, undocumented, hidden } of source
      ? parseSource(source, { dialect, options }, SILENT)
      : []) {
      if (kind !== "function" || name === undefined || undocumented) continue;
      if (shown.has(path) ? !hidden : declaredFunctions(dialect).has(name)) marked.add(name);
    }
    if (marked.size > 0 && marked.size * 5 >= guess) return true;
  }
  const [first] = files;
  if (!first) return false;
  const total = new Set([...declaredFunctions(first.dialect), ...marked]).size;
  return total > 0 ? marked.size * 10 >= total : files.some(({ path }) => shown.has(path));
}

const SILENT = { report(): void {} };
