import { matchEnd } from "./characters.js";
import {
  ATTRIBUTES,
  looksLikeAttribute,
  looksLikeMacro,
  TAG_KEYWORDS,
  TYPE_OPERATORS,
  TYPE_WORDS,
  wrapsParameters,
} from "./words.js";

/** A word with the brackets after it, or one mark. */
interface Term {
  /** With the space before it. */
  written: string;
  word: string;
  /** What the brackets hold. */
  inner: string | undefined;
}

const PLAIN = /^(?:const )?(?:(?:struct|enum|union) \w+|(?:unsigned )?(?:char|int|long|short)|\w+) ?\**$/;
const STORAGE =
  /^(?:typedef|extern|static|register|_Noreturn|_Thread_local|thread_local|__thread|__extension__|_*inline_*)$/;
const QUALIFIER = /^(?:_*(?:const|volatile|restrict)_*|CONST|_Atomic|complex|imaginary)$/;
const INTEGER = /^_*(?:int\d*|long_?long|long|short|char)$/i;
const DECORATION =
  /API|EXPORT|IMPORT|EXTERN|DECL|CALL$|INLINE|PUBLIC|VISIB|DLL|NORETURN|(?:^|_)(?:FUNC|STATIC|FAR|IN|OUT)$/;

/** The type that opens a declaration, less storage classes and the macros that their spelling or place gives away. */
export function bareType(written: string, mayUnwrap = true): string {
  if (PLAIN.test(written)) return STORAGE.test(written) ? "" : written;
  const terms = readTerms(written.replace(/\[\[[^[\]]*\]\]|"C(?:\+\+)?"/g, ""));
  // In C++ and across `#if` lines, place tells nothing.
  if (/[<:#]/.test(written)) return join(terms);

  const hasKeyword = terms.some(isKeywordType);
  const named = hasKeyword ? undefined : likeliestType(terms);
  if (mayUnwrap && named?.inner !== undefined && wrapsType(named.word, named.inner)) {
    named.written = ` ${bareType(named.inner.trim(), false)}`;
  }
  return join(terms.filter((term, index) => term === named || belongsToType(term, terms[index - 1]?.word ?? "")));
}

/** Of the code between `(` and the name of a pointer, the stars and qualifiers. */
export function barePointer(written: string): string {
  return written === "*" ? written : join(readTerms(written).filter((term) => belongsToType(term, "")));
}

/** Of the code after a name, the brackets and the bit width, up to the next declarator or the value. */
export function bareSuffix(written: string): string {
  let suffix = "";
  for (let at = 0; at < written.length; ) {
    const mark = written.charAt(at);
    if (mark === "," || mark === ";" || mark === "=") break;
    if (mark === ":") return `${suffix} : ${bitWidth(written.slice(at + 1))}`;
    const end = mark === "(" || mark === "[" ? groupEnd(written, at) : termEnd(written, at);
    if (mark === "(" || mark === ")" || (mark === "[" && written[at + 1] !== "[")) suffix += written.slice(at, end);
    else if (written[end - 1] === ")") suffix += wrappedParameters(written.slice(at, end));
    at = end;
  }
  return suffix;
}

/** The `(int x)` of `OF((int x))`. Empty for any other call. */
function wrappedParameters(call: string): string {
  const [, macro, list = ""] = /^(\w+) ?\( ?\((.*)\) ?\)$/.exec(call) ?? [];
  return macro !== undefined && wrapsParameters(macro, list) ? `(${list.trim()})` : "";
}

const bitWidth = (written: string): string => written.replace(/ __attribute.*|;$/, "").trim();

const join = (terms: Term[]): string =>
  terms
    .map(({ written }) => written)
    .join("")
    .trim();

function isKeywordType({ word, inner }: Term): boolean {
  return TYPE_WORDS.has(word) || TAG_KEYWORDS.has(word) || (inner !== undefined && TYPE_OPERATORS.has(word));
}

function belongsToType(term: Term, wordBefore: string): boolean {
  if (term.word === "" || term.word === "…" || isKeywordType(term) || QUALIFIER.test(term.word)) return true;
  return TAG_KEYWORDS.has(wordBefore) || (TYPE_WORDS.has(wordBefore) && INTEGER.test(term.word));
}

/** The last of the words before any `*` that are least like a macro. */
function likeliestType(terms: Term[]): Term | undefined {
  let best: Term | undefined;
  for (const term of terms) {
    if (term.word === "" && best) break;
    if (term.word === "" || QUALIFIER.test(term.word)) continue;
    if (!best || rankAsType(term) >= rankAsType(best)) best = term;
  }
  return best;
}

/** How likely a word is to be the type. The first row that fits gives its rank. */
const TYPE_RANKS: readonly { name: string; fits(term: Term): boolean; rank: number }[] = [
  {
    name: "an attribute with arguments",
    fits: ({ word, inner }) => inner !== undefined && (/^[\d\s,]*$|"/.test(inner) || looksLikeAttribute(word)),
    rank: 0,
  },
  { name: "a macro around a type", fits: ({ word, inner }) => inner !== undefined && wrapsType(word, inner), rank: 4 },
  { name: "any other call", fits: ({ inner }) => inner !== undefined, rank: 2 },
  { name: "a name that types have", fits: ({ word }) => /^__(?:[us]|[lb]e|u?int)\d|_t$/.test(word), rank: 6 },
  {
    name: "an attribute or export macro",
    fits: ({ word }) => looksLikeAttribute(word) || DECORATION.test(word),
    rank: 1,
  },
  { name: "a macro", fits: ({ word }) => looksLikeMacro(word), rank: 3 },
  { name: "any other word", fits: () => true, rank: 5 },
];

const rankAsType = (term: Term): number => TYPE_RANKS.find((row) => row.fits(term))?.rank ?? 0;

/** `API(int)` stands for `int`, but `LIST(item)` is a type of its own. */
const wrapsType = (word: string, inner: string): boolean => inner === "void" || DECORATION.test(word);

/** Leaves out storage classes and the compilers' own attributes. */
function readTerms(text: string): Term[] {
  const terms: Term[] = [];
  for (let done = 0; done < text.length; ) {
    const start = text[done] === " " ? done + 1 : done;
    const end = termEnd(text, start);
    const code = text.slice(start, end);
    const word = /^[\w$\u00a1-\uffff]*/.exec(code)?.[0] ?? "";
    const inner = word !== "" && word !== code ? code.slice(code.indexOf("(") + 1, -1) : undefined;
    const isKept = code.trim() !== "" && !STORAGE.test(word) && !ATTRIBUTES.has(word);
    if (isKept) terms.push({ written: text.slice(done, end), word, inner });
    done = end;
  }
  return terms;
}

const WORD = /[\w$\u00a1-\uffff]+( ?\()?/y;

function termEnd(text: string, start: number): number {
  WORD.lastIndex = start;
  const word = WORD.exec(text);
  if (!word) return start + 1;
  return word[1] ? groupEnd(text, WORD.lastIndex - 1) : WORD.lastIndex;
}

const BRACKET = /[()[\]]/g;

/** The offset after the bracket that closes the one at `start`. */
export function groupEnd(text: string, start: number): number {
  let depth = 0;
  for (let end = matchEnd(BRACKET, text, start); end >= 0; end = matchEnd(BRACKET, text, end)) {
    if (text[end - 1] === "(" || text[end - 1] === "[") depth++;
    else if (--depth === 0) return end;
  }
  return text.length;
}
