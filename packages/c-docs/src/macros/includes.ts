import { posix } from "node:path";
import { type HeaderSummary, summarizeHeader } from "@docgenrc/c-syntax";
import { groupBy, type SharedContext } from "@docgenrc/core/plugin";
import { findHeaders, isHeaderPath } from "./find-headers.js";

/** The macro names and `#include`s of a file. Undefined if it is missing. */
export function summaryOf({ include }: SharedContext, path: string): HeaderSummary | undefined {
  const text = include(path);
  return text === undefined ? undefined : summarizeHeader(text);
}

/** The `a.h` that a build makes of `a.h.in`. */
const builtPath = (path: string): string => path.replace(/(?<=\.h)\.\w+$/, "");

function headersByName({ shared, sourcePaths }: SharedContext): ReadonlyMap<string, string[]> {
  const paths = new Set([...sourcePaths().filter(isHeaderPath), ...shared(findHeaders).paths]);
  return groupBy([...paths], (path) => posix.basename(builtPath(path)));
}

/** The paths that an `#include` in a folder may mean. No compiler's options are known, so its name must tell. */
export function includeCandidates({ shared }: Pick<SharedContext, "shared">, folder: string, name: string): string[] {
  const beside = posix.join(folder, name);
  const ending = `/${posix.normalize(name).replace(/^(?:\.\.\/)+/, "")}`;
  const known = shared(headersByName).get(posix.basename(name)) ?? [];
  const fitting = known.filter((path) => `/${builtPath(path)}`.endsWith(ending));
  const exact = fitting.find((path) => builtPath(path) === beside);
  if (exact !== undefined) return [exact];
  const nearest = fitting.toSorted((a, b) => sharedLength(b, beside) - sharedLength(a, beside)).slice(0, 1);
  if (nearest.length > 0) return [beside, ...nearest];

  const above: string[] = [];
  for (let outer = folder; outer !== "." && posix.basename(outer) !== ".."; ) {
    outer = posix.dirname(outer);
    above.push(posix.join(outer, name), posix.join(outer, "include", name));
    if (outer === "/") break;
  }
  const mayBeUnlisted = !isHeaderPath(name) || folder.startsWith("..") || !shared(findHeaders).isComplete;
  return mayBeUnlisted ? [beside, ...above] : [beside];
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The file that an `#include` means. The argument is its folder and its name, on a line each. */
function includedFile(context: SharedContext, request: string): string | undefined {
  const [folder = "", name = ""] = request.split("\n");
  return includeCandidates(context, folder, name).find((path) => context.shared(summaryOf, path));
}

function includedBy({ shared }: SharedContext, path: string): string[] {
  const names = shared(summaryOf, path)?.includes ?? [];
  return names.flatMap((name) => shared(includedFile, `${posix.dirname(path)}\n${name}`) ?? []);
}

/** The files, and all that they include, directly or not. The nearest come first. */
export function withIncluded({ shared }: SharedContext, paths: readonly string[]): Set<string> {
  const reached = new Set(paths);
  for (const path of reached) for (const included of shared(includedBy, path)) reached.add(included);
  return reached;
}
