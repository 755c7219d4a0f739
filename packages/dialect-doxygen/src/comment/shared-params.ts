import type { Declaration } from "@docgenrc/c-syntax";
import type { Reading } from "./reading.js";

const PARAM_NAME = /[@\\]param\s*(?:\[[a-z, ]*\]\s*)?[*&]*(\w+)/gi;

type Successors = Map<string | undefined, string | undefined>;
const successors = new WeakMap<Declaration, Successors>();

function successorsIn(declaration: Declaration): Successors {
  const params = declaration.params ?? [];
  const next = successors.get(declaration) ?? new Map(params.map(({ name }, index) => [name, params[index + 1]?.name]));
  successors.set(declaration, next);
  return next;
}

/** In `@param a, b text`, the `b` is a name if it is next in the signature and has no `@param` of its own. */
export function sharesText(reading: Reading, name: string, word: string): boolean {
  const declaration = reading.file.declarationBeside(reading.comment);
  if (!declaration || successorsIn(declaration).get(name) !== word) return false;
  reading.paramNames ??= new Set(Array.from(reading.text.matchAll(PARAM_NAME), (match) => match[1]));
  return !reading.paramNames.has(word);
}

export function isParam(reading: Reading, name: string): boolean {
  const declaration = reading.file.declarationBeside(reading.comment);
  return declaration !== undefined && successorsIn(declaration).has(name);
}
