import { CODE_TOKEN } from "../code-tokens.js";

/** A token of a macro's use or of its replacement. */
export interface MacroToken {
  text: string;
  /** The white space before it. */
  space: "" | " " | "\n";
  comments: readonly MacroComment[];
  /** The macros whose replacement it comes from. They are not expanded again. */
  origin: Origin | undefined;
  /** It is written at the use, or is pasted from a token that is. */
  isFromUse: boolean;
  /** It was passed on as an argument, which a compiler would have expanded by then. */
  isPassedOn: boolean;
}

/** A comment before a token, or an `#if` line. */
export interface MacroComment {
  text: string;
  startsLine: boolean;
}

export interface Origin {
  macro: string;
  outer: Origin | undefined;
  depth: number;
}

export const NO_COMMENTS: readonly MacroComment[] = [];

/** A conditional among the arguments of a use is carried along like a comment. */
const CONDITIONAL = String.raw`(?<=\n[ \t]{0,80})#[ \t]*(?:if|ifdef|ifndef|elif|else|endif)\b.*`;
const COMMENT = String.raw`\/\*[^]*?(?:\*\/|$)|\/\/.*|${CONDITIONAL}`;
const LEXEME = new RegExp(String.raw`(\s*)(?:(${COMMENT})|(${CODE_TOKEN.source}))`, "gy");
const LINE_SPLICE = /[ \t]{0,200}\\[ \t]*(?:\n|$)/g;

/** The tokens of some code. Comments at its end come on a last token without text. */
export function readMacroTokens(code: string, isFromUse: boolean): MacroToken[] {
  const tokens: MacroToken[] = [];
  let comments: MacroComment[] | undefined;
  const spliced = code.replace(LINE_SPLICE, "\n");
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(spliced); match; match = LEXEME.exec(spliced)) {
    const { 1: blanks = "", 2: comment, 3: text = "" } = match;
    const startsLine = blanks.includes("\n");
    if (comment === undefined) {
      const space = startsLine ? "\n" : blanks === "" && !comments ? "" : " ";
      tokens.push({ text, space, comments: comments ?? NO_COMMENTS, origin: undefined, isFromUse, isPassedOn: false });
      comments = undefined;
    } else {
      comments ??= [];
      comments.push({ text: comment, startsLine });
    }
  }
  if (comments) tokens.push({ text: "", space: "", comments, origin: undefined, isFromUse, isPassedOn: false });
  return tokens;
}

/** A copy of a token. A spread would give V8 a slower shape, and an expansion makes little else. */
export function copyToken(token: MacroToken, origin = token.origin, isPassedOn = token.isPassedOn): MacroToken {
  const { text, space, comments, isFromUse } = token;
  return { text, space, comments, origin, isFromUse, isPassedOn };
}

export const opens = (text: string): boolean => text === "(" || text === "[" || text === "{";
export const closes = (text: string): boolean => text === ")" || text === "]" || text === "}";

/** The index of the bracket that closes the one at `start`; the length if none does. */
export function closingIndex(tokens: readonly { text: string }[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const text = tokens[at]?.text ?? "";
    if (opens(text)) depth++;
    else if (closes(text) && --depth === 0) return at;
  }
  return tokens.length;
}

/** The tokens that stand outside all brackets, with the outermost brackets themselves. */
export function outermost(tokens: readonly MacroToken[]): MacroToken[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    if (closes(text)) return --depth <= 0;
    return (opens(text) ? depth++ : depth) <= 0 && text !== "";
  });
}

/** The arguments between the brackets of a call. Only round brackets hide a comma. */
export function splitArguments(tokens: readonly MacroToken[]): MacroToken[][] {
  let argument: MacroToken[] = [];
  const all = [argument];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === "(") depth++;
    else if (token.text === ")") depth--;
    if (token.text !== "," || depth > 0) argument.push(token);
    else {
      argument = [];
      all.push(argument);
    }
  }
  return all;
}
