import { entryKind } from "./declaration.js";
import { createLocator } from "./locate.js";
import { outline } from "./outline.js";
import { scanSource } from "./scan.js";
import { isKeyword } from "./words.js";

export interface PublicDeclaration {
  kind: string;
  name: string;
  location: { file: string; line: number; column: number };
}

/** A template such as `config.h.in` counts too. */
export const isHeader = (path: string): boolean => /\.h(?:\.(?:in|cmake|cmake\.?in|meson))?$/i.test(path);

/** The functions, types, variables and macros that a header offers, each name once. Other files offer none. */
export function publicDeclarations(source: { path: string; text: string }): PublicDeclaration[] {
  const { path, text } = source;
  if (!isHeader(path)) return [];
  const locate = createLocator(text);
  const found = new Map<string, PublicDeclaration>();
  for (const declaration of outline(scanSource(source), { keepsBulk: false }).declarations) {
    const { name, start, isForward } = declaration;
    if (name === undefined || name.startsWith("_") || isForward || found.has(name)) continue;
    // `#define inline __inline` stands in for a compiler, and offers nothing.
    if (declaration.kind === "macro" && isKeyword(name)) continue;
    found.set(name, { kind: entryKind(declaration), name, location: { file: path, ...locate(start) } });
  }
  return [...found.values()];
}
