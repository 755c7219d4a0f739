import { escapeHtml } from "../escape.js";

/** What is known about the names in a declaration. */
export interface Names {
  /** The name that it declares. */
  own: string | undefined;
  /** The documentation of a type, macro or constant, ready for an `href`. */
  find(name: string): { href: string; isType: boolean } | undefined;
}

const classed = (name: string, words: string): [string, string][] => words.split(/\s+/).map((word) => [word, name]);

const WORD_CLASSES = new Map([
  ...classed(
    "keyword",
    `alignas alignof asm auto break case const constexpr continue default do else enum extern for goto if inline
    register restrict return sizeof static static_assert struct switch thread_local typedef typeof union volatile while
    _Alignas _Alignof _Atomic _Generic _Noreturn _Static_assert _Thread_local __attribute__ __inline __restrict`,
  ),
  ...classed("type", "bool char double float int long short signed unsigned void _Bool _Complex FILE va_list"),
  ...classed("literal", "NULL false nullptr true"),
]);

// A comment or string that is never closed runs to the end, so that nothing is scanned twice.
const LEXEME = new RegExp(
  [
    String.raw`([A-Za-z_]\w*|(?:<\w+>\w+)+)`,
    String.raw`(\/\*[^]*?(?:\*\/|$)|\/\/.*)`,
    String.raw`("(?:\\[^]|[^"\\\n])*"?|'(?:\\.\w*|[^'\\\n])'|(?<=include ?)<[\w./-]+>)`,
    String.raw`((?<=(?:^|\n)[ \t]{0,40})#[ \t]*[a-z]+)`,
    String.raw`\d[\w.]*`,
  ].join("|"),
  "g",
);
const CALL = / ?\(/y;
const DECLARATOR_END = /[ \t]*(?:[,;)[=:]|$)/y;

/** Highlights C, and with `names` links the documented ones. It is several times faster than highlight.js. */
export function highlightC(code: string, names?: Names): string {
  let html = "";
  let done = 0;
  let afterType = false;
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(code); match; match = LEXEME.exec(code)) {
    const [lexeme, word, comment, string, directive] = match;
    const gap = code.slice(done, match.index);
    done = LEXEME.lastIndex;
    html += escapeHtml(gap);
    if (word === undefined) {
      html += span(comment ? "comment" : string ? "string" : directive ? "meta" : "number", lexeme);
      afterType = false;
      continue;
    }
    const wordClass = WORD_CLASSES.get(word);
    // In `struct list *list`, the second name is no type.
    const isDeclarator = gap.endsWith("*") || (afterType && gap.trim() === "");
    html += wordClass
      ? span(wordClass, word)
      : writeName(word, isDeclarator && follows(DECLARATOR_END, code, done), follows(CALL, code, done), names);
    afterType = wordClass !== "keyword";
  }
  return html + escapeHtml(code.slice(done));
}

function writeName(name: string, isDeclarator: boolean, isCalled: boolean, names: Names | undefined): string {
  if (name === names?.own) return `<b>${escapeHtml(name)}</b>`;
  const found = names?.find(name);
  if (found && !(found.isType && isDeclarator)) return `<a href="${found.href}">${escapeHtml(name)}</a>`;
  if (name.endsWith("_t")) return span("type", name);
  return isCalled ? span("title", name) : escapeHtml(name);
}

function follows(pattern: RegExp, code: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(code);
}

function span(name: string, text: string): string {
  return `<span class="${name}">${escapeHtml(text)}</span>`;
}
