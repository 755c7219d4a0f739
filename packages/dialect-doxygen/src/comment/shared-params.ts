import { fileStateOf } from "./file-state.js";
import type { DoxygenState } from "./state.js";

const PARAM_NAME = /[@\\]param\s*(?:\[[a-z, ]*\]\s*)?[*&]*(\w+)/gi;

/** From each parameter of the declaration beside the comment to the next. */
function successorsIn({ file, comment }: DoxygenState): Map<string | undefined, string | undefined> | undefined {
  const declaration = file.declarationBeside(comment);
  return declaration && fileStateOf(file).successorsIn(declaration);
}

/** In `@param a, b text`, the `b` is a name if it is next in the signature and has no `@param` of its own. */
export function sharesText(state: DoxygenState, name: string, word: string): boolean {
  if (successorsIn(state)?.get(name) !== word) return false;
  state.paramNames ??= new Set(Array.from(state.text.matchAll(PARAM_NAME), (match) => match[1]));
  return !state.paramNames.has(word);
}

export function isParam(state: DoxygenState, name: string): boolean {
  return successorsIn(state)?.has(name) ?? false;
}
