/** A type as written, and the text after it. */
export interface TypedText {
  type: string;
  rest: string;
}

const PLAIN = /[^\s,:#@()[\]{}<>"'`]+/y;
const BLANKS = /[ \t]*/y;
/** A link of Vim's help, such as `|lua-guide|`, which is no further member of a union. */
const HELP_LINK = /\|[^\s|"']+\|(?=[\s.,;:)]|$)/y;
const CLOSER = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["<", ">"],
]);

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function endOfQuote(text: string, at: number): number {
  return Math.max(at, text.indexOf(text[at] as string, at + 1)) + 1;
}

/** The end of the bracket, quote or other character at `start`; -1 if a bracket stays open. */
export function endOfBracket(text: string, start: number): number {
  const closers: string[] = [];
  for (let at = start; at < text.length; at = skip(PLAIN, text, at)) {
    const character = text[at] as string;
    const closer = CLOSER.get(character);
    if (closer) closers.push(closer);
    else if (character === closers[closers.length - 1]) closers.pop();
    at = character === '"' || character === "'" ? endOfQuote(text, at) : at + 1;
    if (closers.length === 0) return at;
  }
  return -1;
}

/**
 * Where the type at `start` ends: at the first blank or comma outside brackets and quotes, except around a `|` and in
 * a function's results. -1 if a bracket stays open.
 */
function endOfType(text: string, start: number): number {
  let isInResults = false;
  let at = text.startsWith("async fun", start) ? start + "async ".length : start;
  for (at = skip(PLAIN, text, at); at < text.length; at = skip(PLAIN, text, at)) {
    const character = text[at] as string;
    if (CLOSER.has(character)) {
      const isCall = character === "(" && text.endsWith("fun", at);
      at = endOfBracket(text, at);
      if (at < 0) return -1;
      const next = skip(BLANKS, text, at);
      if (isCall && text[next] === ":") {
        isInResults = true;
        at = next;
      }
    } else if (character === '"' || character === "'" || character === "`") {
      at = endOfQuote(text, at);
    } else if (isInResults && (character === ":" || character === ",")) {
      const next = skip(BLANKS, text, at + 1);
      if (next === text.length || "#@".includes(text[next] as string)) return at;
      at = next;
    } else {
      const next = skip(BLANKS, text, at);
      const isInUnion = text[at - 1] === "|" || (text[next] === "|" && skip(HELP_LINK, text, next) === next);
      if (next === at || next === text.length || !isInUnion) return at;
      at = next;
    }
  }
  return at;
}

/** Undefined if a bracket stays open. */
export function splitTypedText(text: string): TypedText | undefined {
  const end = endOfType(text, 0);
  if (end < 0) return undefined;
  const type = text.slice(0, end);
  return { type: type.includes("\n") ? type.replace(/\s+/g, " ") : type, rest: text.slice(end).trimStart() };
}

/** Types that commas part, and the text after the last. */
export function splitTypeList(text: string): { types: string[]; rest: string } | undefined {
  const types: string[] = [];
  for (let rest = text; ; rest = rest.slice(1).trimStart()) {
    const split = splitTypedText(rest);
    if (!split) return undefined;
    if (split.type !== "") types.push(split.type);
    rest = split.rest;
    if (rest[0] !== ",") return { types, rest };
  }
}

const SEPARATOR = /^(?:#|@(?!\{)|:|--?(?=\s|$))\s*/;

/** The text after a type, less the mark that may part them. */
export function withoutSeparator(text: string): string {
  return text.replace(SEPARATOR, "");
}

const BUILT_IN = /^(?:any|boolean|function|integer|lightuserdata|nil|number|string|table|thread|userdata)\b/;

export function startsWithBuiltIn(text: string): boolean {
  return BUILT_IN.test(text);
}

/** The class of a type such as `Options?` or `Options|nil`. */
export const classOfType = (type: string | undefined): string | undefined =>
  /^\??([\w.-]+)(?:\?|\s?\|\s?nil)?$/.exec(type ?? "")?.[1];
