import { escapeHtml } from "../escape.js";

/** What is known about the names in a declaration. */
export interface Names {
  /** The name that it declares. */
  own: string | undefined;
  /** The documentation of a type, macro or constant, ready for an `href`. */
  find(name: string): { href: string; isType: boolean } | undefined;
}

interface Word {
  html: string;
  isKeyword: boolean;
}

const classed = (name: string, words: string): [string, Word][] =>
  words.split(/\s+/).map((word) => [word, { html: span(name, word), isKeyword: name === "keyword" }]);

const KNOWN_WORDS = new Map([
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
const LEXEMES = [
  String.raw`[A-Za-z_]\w*|(?:<\w+>\w+)+`,
  String.raw`\/\*[^]*?(?:\*\/|$)|\/\/.*`,
  String.raw`"(?:\\[^]|[^"\\\n])*"?|'(?:\\.\w*|[^'\\\n])'|<(?<=include ?<)[\w./-]+>`,
  String.raw`#(?<=(?:^|\n)[ \t]{0,40}#)[ \t]*[a-z]+`,
  String.raw`\d[\w.]*`,
];
const LEXEME = new RegExp(`(${LEXEMES.join("|")})`);
const DECLARATOR_END = /^[ \t]*[,;)[=:]/;
const NEEDS_ESCAPES = /[&<>"]/;

/** Highlights C, and with `names` links the documented ones. It is several times faster than highlight.js. */
export function highlightC(code: string, names?: Names): string {
  // Gaps and lexemes take turns. One call finds them all, which costs far less than a call for each.
  const parts = code.split(LEXEME);
  const needsEscapes = NEEDS_ESCAPES.test(code);
  let html = "";
  let afterType = false;
  for (let index = 1; index < parts.length; index += 2) {
    const gap = parts[index - 1] ?? "";
    const lexeme = parts[index] ?? "";
    html += needsEscapes ? escapeHtml(gap) : gap;
    const known = KNOWN_WORDS.get(lexeme);
    if (known) {
      html += known.html;
      afterType = !known.isKeyword;
      continue;
    }
    const otherClass = lexeme.charCodeAt(0) < 65 ? classOfOther(lexeme) : undefined;
    if (otherClass) html += span(otherClass, lexeme);
    else {
      const name = needsEscapes ? escapeHtml(lexeme) : lexeme;
      const next = parts[index + 1] ?? "";
      const isOwn = lexeme === names?.own;
      const found = isOwn ? undefined : names?.find(lexeme);
      if (isOwn) html += `<b>${name}</b>`;
      else if (found && !(found.isType && isDeclarator(gap, afterType, next, index === parts.length - 2))) {
        html += `<a href="${found.href}">${name}</a>`;
      } else if (lexeme.endsWith("_t")) html += `<span class="type">${name}</span>`;
      else html += next.startsWith("(") || next.startsWith(" (") ? `<span class="title">${name}</span>` : name;
    }
    afterType = otherClass === undefined;
  }
  return html + escapeHtml(parts[parts.length - 1] ?? "");
}

/** Undefined for a name that starts with a placeholder, such as `<T>_new`. */
function classOfOther(lexeme: string): string | undefined {
  switch (lexeme[0]) {
    case "/":
      return "comment";
    case "#":
      return "meta";
    case '"':
    case "'":
      return "string";
    case "<":
      return lexeme.endsWith(">") ? "string" : undefined;
    default:
      return "number";
  }
}

/** In `struct list *list`, the second name is no type. */
function isDeclarator(gap: string, afterType: boolean, next: string, isLast: boolean): boolean {
  if (!gap.endsWith("*") && !(afterType && gap.trim() === "")) return false;
  return DECLARATOR_END.test(next) || (isLast && next.trim() === "");
}

function span(name: string, text: string): string {
  return `<span class="${name}">${escapeHtml(text)}</span>`;
}
