import type { Declarator } from "./declarator.js";
import type { Statement } from "./statements.js";
import { isGroup, splitAtCommas, type Token } from "./tokens.js";
import { isReserved, looksLikeMacro, QUALIFIERS, TYPE_WORDS } from "./words.js";

/** The name of a definition that leaves out its result type, as old C may: `main() {…}`. */
export function findUntypedFunction({ tokens, functionBody, isOldStyle }: Statement, text: string): Declarator {
  const name = tokens.at(-2);
  const params = tokens.at(-1);
  if (!functionBody || name?.type !== "word" || isReserved(name.text) || !params || !isGroup(params, "(")) return {};
  if (!tokens.slice(0, -2).every((token) => QUALIFIERS.has(token.text))) return {};

  const runs = splitAtCommas(params.inner);
  if (runs.some(([first]) => first?.type !== "word" && first?.text !== "...")) return {};
  // `TEST(suite, name) {…}` looks the same, but its words are no parameters: nothing declares or uses them.
  const isFunction =
    isOldStyle ||
    !looksLikeMacro(name.text) ||
    runs.every(isTyped) ||
    usesAll(runs, text.slice(functionBody.start, functionBody.end));
  return isFunction ? { name, params, start: name.start } : {};
}

const isTyped = (run: Token[]): boolean =>
  run.length > 1 || run.some(({ text }) => text === "..." || TYPE_WORDS.has(text));

function usesAll(runs: Token[][], body: string): boolean {
  const words = new Set(body.match(/\b[a-z]\w*/g));
  return runs.every((run) => run.length === 1 && words.has(run[0]?.text ?? ""));
}
