import type { Declaration } from "./declaration.js";
import type { Extent } from "./extent.js";

/** A word, a literal, one punctuation mark, a pair of brackets with all between, or many rows of bulk data. */
export interface Token extends Extent {
  type: "word" | "literal" | "mark" | "group" | "rows";
  /** Of a group, the opening bracket. */
  text: string;
  /** What a group holds. Empty for a function's body and an initialiser, which are never read. */
  inner: Token[];
  /** A blank line, a doc comment or a `#define` stands before it. */
  isSetOff: boolean;
  conditions: readonly string[];
  /** A whole statement of a plain shape, read at once. The token stands for its `;`. */
  declaration: Declaration | undefined;
}

const OPENER_OF = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);

/** A bracket without a partner stays a mark, so that it costs only its own statement. */
export function pairBrackets(flat: Token[]): Token[] {
  const tokens: Token[] = [];
  const open: number[] = [];
  const openerAtTop = (): Token | undefined => (open.length > 0 ? tokens[open[open.length - 1] ?? 0] : undefined);

  for (let index = 0, token = flat[0]; token; token = flat[++index]) {
    const mark = token.type === "mark" ? token.text : "";
    if (mark === "(" || mark === "[" || mark === "{") open.push(tokens.length);
    else if (mark === ")" || mark === "]" || mark === "}") {
      if (mark === "}") while (open.length > 0 && openerAtTop()?.text !== "{") open.pop();
      const opener = openerAtTop();
      if (opener && opener.text === OPENER_OF.get(mark)) {
        opener.type = "group";
        opener.end = token.end;
        opener.inner = tokens.splice((open.pop() ?? 0) + 1);
        continue;
      }
    }
    tokens.push(token);
  }
  return tokens;
}

export const isGroup = (token: Token | undefined, opener: string): boolean =>
  token?.type === "group" && token.text === opener;

/** The index of the first token with that text; -1 if there is none. */
export function indexOfText(tokens: Token[], text: string): number {
  for (let index = 0; index < tokens.length; index++) if (tokens[index]?.text === text) return index;
  return -1;
}

/** The runs of tokens between commas. */
export function splitAtCommas(tokens: Token[]): Token[][] {
  const runs: Token[][] = [];
  let start = 0;
  for (let index = 0; index <= tokens.length; index++) {
    if (index < tokens.length && tokens[index]?.text !== ",") continue;
    if (index > start) runs.push(tokens.slice(start, index));
    start = index + 1;
  }
  return runs;
}

export function extentOf(tokens: Token[]): Extent {
  return { start: tokens[0]?.start ?? 0, end: tokens[tokens.length - 1]?.end ?? 0 };
}

/** What follows the `=` of a declarator or an enum value. */
export function valueIn(run: Token[]): Extent | undefined {
  const equals = indexOfText(run, "=");
  return equals >= 0 && equals < run.length - 1 ? extentOf(run.slice(equals + 1)) : undefined;
}
