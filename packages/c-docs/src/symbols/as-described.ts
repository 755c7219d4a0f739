// A declaration as its author's comments give it.

import { type Declaration, declarationText, outline, type Scan, scan, signatureOf } from "@docgenrc/c-syntax";
import type { Entry } from "@docgenrc/core/plugin";
import type { AsDescribed } from "../attach/items.js";
import { writeTypes } from "./symbol.js";

/** Gives the entry the prototype that its comment opens with, or the parameter names that stand in comments. */
export function writeAsDescribed(
  entry: Entry,
  { prototype, paramNames }: AsDescribed,
  main: Declaration,
  all: readonly Declaration[],
  source: Scan,
): void {
  const code = prototype ?? (paramNames && all.length === 1 ? withNames(main, paramNames, source.text) : undefined);
  const scanned = scan(code ?? "");
  const [declaration] = outline(scanned).declarations;
  if (!declaration) return;
  // A comment may be out of date. A macro has no types to tell, and callers use it as that function in every branch.
  const functions = prototype === undefined ? [] : all.filter(({ kind }) => kind === "function");
  if (functions.length > 0 && !functions.some((real) => typesOf(real, source) === typesOf(declaration, scanned)))
    return;
  entry.declaration = declarationText(scanned, declaration);
  if (all.length > 1 || main.kind === "macro") entry.condition = undefined;
  if (functions.length > 0 || main.kind !== "macro") writeTypes(entry, declaration, scanned);
}

function typesOf(declaration: Declaration, scanned: Scan): string {
  const { params = [], returns } = signatureOf(scanned, declaration) ?? {};
  return `${returns} ${params.map(({ type }) => type)}`.replace(/\s+/g, "");
}

function withNames({ start, end }: Declaration, names: ReadonlyMap<number, string>, text: string): string {
  let code = "";
  let done = start;
  for (const [at, name] of names) {
    code += text.slice(done, at) + (text[at - 1] === "*" ? "" : " ") + name;
    done = at;
  }
  return code + text.slice(done, end);
}
