import type { TagKeyword } from "./declaration.js";

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(" "));

export const TYPE_WORDS = setOf("void char short int long float double signed unsigned _Bool _Complex __int128");

/** Words that are neither a type nor a name. */
export const QUALIFIERS = setOf(
  "typedef extern static inline register auto const volatile restrict _Atomic _Noreturn _Thread_local " +
    "__inline __inline__ __restrict __restrict__ __extension__ __thread __const __volatile__",
);

/** Words whose brackets say nothing about the name. */
export const ATTRIBUTES = setOf("__attribute__ __attribute __declspec _Alignas alignas __asm__ __asm asm _Pragma");

export const TYPE_OPERATORS = setOf("typeof __typeof__ __typeof _Atomic _BitInt decltype");

/** Words that start a statement which declares nothing. */
export const STATEMENT_WORDS = setOf(
  "if else for while do switch case return goto break continue _Static_assert static_assert",
);

export const TAG_KEYWORDS: ReadonlyMap<string, TagKeyword> = new Map([
  ["struct", "struct"],
  ["union", "union"],
  ["enum", "enum"],
]);

const OTHER_KEYWORDS = setOf("default sizeof alignof bool true false nullptr constexpr thread_local typeof_unqual");

const KEYWORDS = [
  ...TYPE_WORDS,
  ...QUALIFIERS,
  ...ATTRIBUTES,
  ...TYPE_OPERATORS,
  ...STATEMENT_WORDS,
  ...TAG_KEYWORDS.keys(),
];
const RESERVED = new Set([...KEYWORDS, "class", "namespace", "template", "using", "operator"]);
const ALL_KEYWORDS = new Set([...KEYWORDS, ...OTHER_KEYWORDS]);

export const isKeyword = (word: string): boolean => ALL_KEYWORDS.has(word);

/** Whether the word means something to the reader of declarations. */
export const isReserved = (word: string): boolean => RESERVED.has(word);

/** For a macro that was not expanded, its spelling is all that tells it from a name. */
export const looksLikeMacro = (word: string): boolean => word.startsWith("__") || !/[a-z]/.test(word);

export const looksLikeAttribute = (word: string): boolean =>
  /^__|(?:^|_)(?:aligned|packed|deprecated|unused|attribute)(?:_|$)/i.test(word);

const PARAMETER_MACRO = /^_*(?:OF|ARGS?|Z_ARG|ANSI_ARGS)?_*$|(?:^|_)(?:P|PARA?MS|PROTO|PROTOTYPE)_*$/;
const OPENS_WITH_PARAMETER =
  /^ ?(?:(?:void|char|short|int|long|float|double|signed|unsigned|const|struct|union|enum)\b|(?!sizeof\b)[A-Za-z_]\w*(?:[ *]+[a-z]| ?\*[ *]*(?:,|$)))/;

/** Whether `macro((list))` is a parameter list, as in `int f OF((int x))`, and no attribute. */
export function wrapsParameters(macro: string, list: string): boolean {
  if (PARAMETER_MACRO.test(macro)) return !/^ ?\d/.test(list);
  return looksLikeMacro(macro) && !/attr|align/i.test(macro) && OPENS_WITH_PARAMETER.test(list);
}

/** Such as `GIT_BEGIN_DECL`, `__END_DECLS` and `EXTERN_C_BEGIN`. */
export const isLinkageMacro = (word: string): boolean =>
  /(?:BEGIN|START|END)_(?:C_)?(?:DECLS?|EXTERN_C)_*$|EXTERN_C_(?:BEGIN|START|END)$/.test(word);

/** The directives that open a conditional, and those that start a further branch of one. */
export const OPENS = setOf("if ifdef ifndef");
export const BRANCHES = setOf("else elif elifdef elifndef");
