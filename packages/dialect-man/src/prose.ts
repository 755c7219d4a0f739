// A man page shows names only by their font. This tells them from emphasis.

import { code, text as literal, type Piece, type Prose } from "@docgenrc/core/plugin";
import type { Span } from "./escapes.js";

/** What may follow the name of a function: its brackets, or the section of its own page. */
const BRACKETS = /^\((?:\d\w*)?\)/;
const ONE_NAME = /^[A-Za-z_][\w.:-]*$/;
const ORDINARY_WORDS = /^[A-Za-z][a-z'’-]*(?:,? [A-Za-z][a-z'’-]*)*[.,:;!?]?$|^(?:NOT|MUST|NOTE|WARNING)\b[A-Z ]*:?$/;
const IN_CODE = /^\S+$|[_*(=<#]|^(?:struct|enum|union|const|unsigned) \w+$/;
/** A function that is named in the running font, with its section: `open_db(3)`. */
const CALL_OR_ADDRESS = /(\b[A-Za-z][^\W_]*_\w+\(3?\)|https?:\/\/[^\s<>"]*[\w/])/;

/** A formatter prints these as the quotation marks that they stand for. */
const TYPED_QUOTES = /``([^`']{1,200})(?:''|``)/g;

/** `codeWords` are the words of the page's synopsis, such as the names of parameters. A function's ends in `(`. */
export function toProse(written: readonly Span[], codeWords: ReadonlySet<string>): Prose {
  const spans = merged(written);
  const prose: Prose = [];
  for (const [index, span] of spans.entries()) {
    const words = span.text.trim();
    if (span.url !== undefined) prose.push({ type: "link", url: span.url, content: [literal(words || span.url)] });
    else if (span.font === "roman" || words === "") addRunningText(span.text, codeWords, prose);
    else {
      const next = spans[index + 1];
      const brackets = (next && ONE_NAME.test(span.text.trimStart()) && BRACKETS.exec(next.text)?.[0]) || "";
      if (next) next.text = next.text.slice(brackets.length);
      if (span.text.startsWith(" ")) prose.push(literal(" "));
      prose.push(markedPiece(words + brackets, span, codeWords));
      if (span.text.endsWith(" ")) prose.push(literal(" "));
    }
  }
  return prose;
}

/** `(3)` leads to another page, so one of this page's own functions is shown with empty brackets. */
function asCode(words: string, codeWords: ReadonlySet<string>): Piece {
  const name = words.replace(/\(\d\w*\)$/, "");
  return code(name !== words && codeWords.has(`${name}(`) ? `${name}()` : words);
}

function markedPiece(words: string, { font }: Span, codeWords: ReadonlySet<string>): Piece {
  const isCode =
    font === "code" ||
    codeWords.has(words) ||
    codeWords.has(`${words}(`) ||
    (IN_CODE.test(words) && !ORDINARY_WORDS.test(words));
  return isCode
    ? asCode(words, codeWords)
    : { type: "emphasis", strong: font === "bold" || undefined, content: [literal(words)] };
}

function addRunningText(words: string, codeWords: ReadonlySet<string>, prose: Prose): void {
  for (const [index, part] of words.split(CALL_OR_ADDRESS).entries()) {
    if (part === "") continue;
    if (index % 2 === 0) prose.push(literal(part));
    else
      prose.push(part.includes("/") ? { type: "link", url: part, content: [literal(part)] } : asCode(part, codeWords));
  }
}

/** Neighbours of one font as one span, with single spaces, and none at either end. */
function merged(written: readonly Span[]): Span[] {
  const spans: Span[] = [];
  for (const span of written) {
    const last = spans.at(-1);
    if (span.text === "" && span.url === undefined) continue;
    if (last?.font === span.font && last.url === undefined && span.url === undefined) last.text += span.text;
    else spans.push({ ...span });
  }
  return spans.map((span, index) => {
    const text = span.text.replace(/\s+/g, " ").replace(TYPED_QUOTES, "“$1”");
    const started = index === 0 ? text.trimStart() : text;
    return { ...span, text: index === spans.length - 1 ? started.trimEnd() : started };
  });
}
