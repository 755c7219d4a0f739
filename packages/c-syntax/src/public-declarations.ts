import { entryKind } from "./declaration.js";
import { createLocator } from "./locate.js";
import { outline } from "./outline.js";
import { scan } from "./scan.js";
import { isKeyword } from "./words.js";

export interface PublicDeclaration {
  kind: string;
  name: string;
  location: { file: string; line: number; column: number };
}

export const isHeader = (path: string): boolean => /\.h(?:\.in)?$/i.test(path);

/** The functions, types, variables and macros that a header offers, each name once. Other files offer none. */
export function publicDeclarations({ path, text }: { path: string; text: string }): PublicDeclaration[] {
  if (!isHeader(path)) return [];
  const locate = createLocator(text);
  const found = new Map<string, PublicDeclaration>();
  for (const declaration of outline(scan(text)).declarations) {
    const { name, start, isForward } = declaration;
    if (name === undefined || name.startsWith("_") || isForward || found.has(name)) continue;
    // `#define inline __inline` stands in for a compiler, and offers nothing.
    if (declaration.kind === "macro" && isKeyword(name)) continue;
    found.set(name, { kind: entryKind(declaration), name, location: { file: path, ...locate(start) } });
  }
  return [...found.values()];
}
