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
interface Part {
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
  const parts = readParts(written.replace(/\[\[[^[\]]*\]\]|"C(?:\+\+)?"/g, ""));
  // In C++ and across `#if` lines, place tells nothing.
  if (/[<:#]/.test(written)) return join(parts);

  const hasKeyword = parts.some(isKeywordType);
  const named = hasKeyword ? undefined : likeliestType(parts);
  if (mayUnwrap && named?.inner !== undefined && wrapsType(named.word, named.inner)) {
    named.written = ` ${bareType(named.inner.trim(), false)}`;
  }
  return join(parts.filter((part, index) => part === named || belongsToType(part, parts[index - 1]?.word ?? "")));
}

/** Of the code between `(` and the name of a pointer, the stars and qualifiers. */
export function barePointer(written: string): string {
  return written === "*" ? written : join(readParts(written).filter((part) => belongsToType(part, "")));
}

/** Of the code after a name, the brackets and the bit width, up to the next declarator or the value. */
export function bareSuffix(written: string): string {
  let suffix = "";
  for (let at = 0; at < written.length; ) {
    const mark = written.charAt(at);
    if (mark === "," || mark === ";" || mark === "=") break;
    if (mark === ":") return `${suffix} : ${bitWidth(written.slice(at + 1))}`;
    const end = mark === "(" || mark === "[" ? groupEnd(written, at) : partEnd(written, at);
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

const join = (parts: Part[]): string =>
  parts
    .map(({ written }) => written)
    .join("")
    .trim();

function isKeywordType({ word, inner }: Part): boolean {
  return TYPE_WORDS.has(word) || TAG_KEYWORDS.has(word) || (inner !== undefined && TYPE_OPERATORS.has(word));
}

function belongsToType(part: Part, wordBefore: string): boolean {
  if (part.word === "" || part.word === "…" || isKeywordType(part) || QUALIFIER.test(part.word)) return true;
  return TAG_KEYWORDS.has(wordBefore) || (TYPE_WORDS.has(wordBefore) && INTEGER.test(part.word));
}

/** The last of the words before any `*` that are least like a macro. */
function likeliestType(parts: Part[]): Part | undefined {
  let best: Part | undefined;
  for (const part of parts) {
    if (part.word === "" && best) break;
    if (part.word === "" || QUALIFIER.test(part.word)) continue;
    if (!best || rankAsType(part) >= rankAsType(best)) best = part;
  }
  return best;
}

function rankAsType({ word, inner }: Part): number {
  if (inner !== undefined) {
    if (/^[\d\s,]*$|"/.test(inner) || looksLikeAttribute(word)) return 0;
    return wrapsType(word, inner) ? 4 : 2;
  }
  if (/^__(?:[us]|[lb]e|u?int)\d|_t$/.test(word)) return 6;
  if (looksLikeAttribute(word) || DECORATION.test(word)) return 1;
  return looksLikeMacro(word) ? 3 : 5;
}

/** `API(int)` stands for `int`, but `LIST(item)` is a type of its own. */
const wrapsType = (word: string, inner: string): boolean => inner === "void" || DECORATION.test(word);

/** Leaves out storage classes and the compilers' own attributes. */
function readParts(text: string): Part[] {
  const parts: Part[] = [];
  for (let done = 0; done < text.length; ) {
    const start = text[done] === " " ? done + 1 : done;
    const end = partEnd(text, start);
    const code = text.slice(start, end);
    const word = /^[\w$\u00a1-\uffff]*/.exec(code)?.[0] ?? "";
    const inner = word !== "" && word !== code ? code.slice(code.indexOf("(") + 1, -1) : undefined;
    const isKept = code.trim() !== "" && !STORAGE.test(word) && !ATTRIBUTES.has(word);
    if (isKept) parts.push({ written: text.slice(done, end), word, inner });
    done = end;
  }
  return parts;
}

const WORD = /[\w$\u00a1-\uffff]+( ?\()?/y;

function partEnd(text: string, start: number): number {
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
