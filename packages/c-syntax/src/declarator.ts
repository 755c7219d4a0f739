import { MAX_DEPTH } from "./declaration.js";
import { isGroup, splitAtCommas, type Token } from "./tokens.js";
import {
  ATTRIBUTES,
  isReserved,
  looksLikeAttribute,
  looksLikeMacro,
  QUALIFIERS,
  TAG_KEYWORDS,
  TYPE_OPERATORS,
  TYPE_WORDS,
  wrapsParameters,
} from "./words.js";

/** The name that some tokens declare. */
export interface Declarator {
  name?: Token;
  /** The brackets that hold the parameters. */
  params?: Token;
  /** The parameters are those of a function that it points to. */
  isPointer?: boolean;
  /** Where the type before it ends. */
  start?: number;
}

export interface DeclaratorContext {
  /** The type came earlier, as for `b` in `int a, b`. */
  isTyped: boolean;
  /** In a struct or a parameter list, where `int WRAP(name)` is no function. */
  isInner: boolean;
}

/** A word, and the brackets that follow it. */
interface Term {
  word: Token;
  call?: Token;
  isArray: boolean;
}

/** Finds the name among the macros around it. The tokens hold no `,` and no `=`. */
export function findDeclarator(all: Token[], context: DeclaratorContext, depth = 0): Declarator {
  const tokens = withoutAttributes(all);
  const bracketed = depth < MAX_DEPTH ? findBracketed(tokens, context, depth) : undefined;
  if (bracketed) return bracketed;

  const typeEnd = findTypeEnd(tokens);
  const isTyped = typeEnd > 0 || context.isTyped;
  const terms = readTerms(tokens, typeEnd);
  const named =
    isTyped && terms.length < 2
      ? terms[0]
      : (pickFunction(terms, isTyped) ?? pickWord(isTyped ? terms : afterTypeName(terms)));
  if (!named) return {};
  if (named.call && context.isInner && !holdsParameters(named.call)) return { name: lastWord(named.call.inner) };
  return { name: named.word, params: named.call, start: named.word.start };
}

/** Also takes the macro off a parameter list: `f OF((int x))` becomes `f (int x)`. */
function withoutAttributes(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  let followsAttribute = false;
  for (let index = 0, token = tokens[0]; token; token = tokens[++index]) {
    const isArguments = followsAttribute && token.text === "(";
    followsAttribute = token.type === "word" && ATTRIBUTES.has(token.text);
    if (followsAttribute || isArguments || (token.text === "[" && isGroup(token.inner[0], "["))) continue;
    const list = token.inner.length === 1 && token.text === "(" ? token.inner[0] : undefined;
    if (list?.text === "(" && endsInParameterMacro(kept, list)) kept[kept.length - 1] = list;
    else kept.push(token);
  }
  return kept;
}

/** The tokens are a type, a name or `(*name)`, and a macro that wraps the list. */
function endsInParameterMacro(tokens: Token[], list: Token): boolean {
  const macro = tokens.at(-1);
  const name = tokens.at(-2);
  if (tokens.length < 3 || macro?.type !== "word" || !name) return false;
  const isName = name.type === "word" ? !isReserved(name.text) : isGroup(name, "(");
  return isName && wrapsParameters(macro.text, list.inner.map(({ text }) => text).join(" "));
}

/** `(*name)(…)`, `(CALL name)(…)`, `WRAP(name)(…)` and `(*name)[…]`. */
function findBracketed(tokens: Token[], { isInner }: DeclaratorContext, depth: number): Declarator | undefined {
  for (let index = 0, token = tokens[0]; token; token = tokens[++index]) {
    if (token.type !== "group" || token.text !== "(" || TYPE_OPERATORS.has(tokens[index - 1]?.text ?? "")) continue;
    const next = tokens[index + 1];
    if (startsWithPointer(next) || (isGroup(next, "(") && isGroup(tokens[index + 2], "("))) continue;
    if (!startsWithPointer(token) && !isGroup(next, "(") && !isGroup(next, "[")) continue;

    const isList = token.inner.some(({ text }) => text === ",");
    const inner = isList
      ? { name: lastWord(token.inner) }
      : findDeclarator(token.inner, { isTyped: true, isInner }, depth + 1);
    if (inner.params) return { name: inner.name, params: inner.params, isPointer: inner.isPointer, start: token.start };
    const isPointer = token.inner.some(({ text }) => text === "*" || text === "^");
    const before = tokens[index - 1];
    const isWrapped = !isPointer && before?.type === "word" && index > 1 && !TYPE_WORDS.has(before.text);
    const start = isWrapped ? before.start : token.start;
    return { name: inner.name, params: isGroup(next, "(") ? next : undefined, isPointer, start };
  }
  return undefined;
}

function startsWithPointer(token: Token | undefined): boolean {
  const first = token?.text === "(" ? token.inner[0]?.text : undefined;
  return first === "*" || first === "^";
}

/** The index after the last token that can only be part of a type. */
function findTypeEnd(tokens: Token[]): number {
  let end = 0;
  for (let index = 0, token = tokens[0]; token; token = tokens[++index]) {
    const { text } = token;
    if (TYPE_WORDS.has(text) || text === "*" || text === "&" || text === ">" || text === "{") end = index + 1;
    else if (TYPE_OPERATORS.has(text) && isGroup(tokens[index + 1], "(")) end = index + 2;
    else if (TAG_KEYWORDS.has(text)) end = index + (isGroup(tokens[index + 2], "(") ? 3 : 2);
  }
  return end;
}

function readTerms(tokens: Token[], from: number): Term[] {
  const terms: Term[] = [];
  for (let index = from; index < tokens.length; index++) {
    const word = tokens[index];
    if (word?.type !== "word" || QUALIFIERS.has(word.text)) continue;
    const next = tokens[index + 1];
    const call = isGroup(next, "(") ? next : undefined;
    if (!call || !holdsOnlyLiterals(call)) terms.push({ word, call, isArray: isGroup(next, "[") });
  }
  return terms;
}

/** The call whose brackets can only be a parameter list. */
function pickFunction(terms: Term[], isTyped: boolean): Term | undefined {
  // With no type before it, a call stands for one, as in `API(const char *) f(void)`.
  const calls = terms.filter(({ call }, index) => call && (isTyped || index > 0) && holdsParameters(call));
  return calls.find(({ word }) => !looksLikeMacro(word.text)) ?? (isTyped ? calls[0] : calls.at(-1));
}

/** Where no keyword gives the type, the first word that is no macro does; or else the first word. */
function afterTypeName(terms: Term[]): Term[] {
  const words = terms.filter(({ word }, index) => index === terms.length - 1 || !looksLikeAttribute(word.text));
  const typeAt = words.findIndex(({ word }) => !looksLikeMacro(word.text));
  const after = words.slice(typeAt + 1);
  const isName = after.some(({ word, call }) => !looksLikeAttribute(word.text) && !(call && looksLikeMacro(word.text)));
  if (typeAt >= 0 && isName) return after;
  return (words.length > 1 ? words : terms).slice(1);
}

/** How likely a word is to be the declared name. The first row that fits gives its rank. */
const NAME_RANKS: readonly { name: string; fits(term: Term): boolean; rank: number }[] = [
  { name: "an attribute with arguments", fits: ({ word, call }) => !!call && looksLikeAttribute(word.text), rank: 0 },
  { name: "an attribute", fits: ({ word }) => looksLikeAttribute(word.text), rank: 1 },
  { name: "a macro call", fits: ({ word, call }) => !!call && looksLikeMacro(word.text), rank: 2 },
  { name: "a macro", fits: ({ word }) => looksLikeMacro(word.text), rank: 3 },
  {
    name: "a call on macros alone, such as align(SIZE)",
    fits: ({ call }) => call?.inner.every(({ text }) => looksLikeMacro(text)) === true,
    rank: 4,
  },
  { name: "any other word", fits: () => true, rank: 5 },
];

/** The array among the terms, or else the last of those that rank highest as a name. */
function pickWord(terms: Term[]): Term | undefined {
  let best: Term | undefined;
  let bestRank = 0;
  for (const term of terms) {
    if (term.isArray) return term;
    const rank = NAME_RANKS.find((row) => row.fits(term))?.rank ?? 0;
    if (rank < bestRank) continue;
    best = term;
    bestRank = rank;
  }
  return best;
}

/** The likeliest name among words that may be attributes. */
export function pickName(tokens: Token[]): Token | undefined {
  const terms = readTerms(withoutAttributes(tokens), 0);
  return pickWord(terms.filter(({ call }) => !call))?.word;
}

export function holdsOnlyLiterals({ inner }: Token): boolean {
  return inner.some(({ type }) => type === "literal") && inner.every(({ type }) => type !== "word");
}

function holdsParameters({ inner }: Token): boolean {
  if (inner.length === 0) return true;
  if (
    inner.some(({ type, text }) => type === "literal" || text === "sizeof") &&
    !inner.some(({ text }) => text === "=")
  ) {
    return false;
  }
  return splitAtCommas(inner).some(([first, second]) => {
    if (!first || first.type === "group") return false;
    return second !== undefined || first.text === "..." || TYPE_WORDS.has(first.text);
  });
}

const lastWord = (tokens: Token[]): Token | undefined => tokens.findLast(({ type }) => type === "word");
