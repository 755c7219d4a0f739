import { code, type Location, text as literal, type Prose, type RefPiece } from "@docgenrc/core";
import type { Found, Inline } from "./inline-state.js";
import { matchAt } from "./text.js";

const SYMBOL = /[A-Za-z_]\w*(?:(?:::|[.#])[A-Za-z_]\w*)*(?:\(\))?/y;
const CALLABLE = ["function", "macro", "type", "member", "variable"];
const DIRECTIVES = /^(?:include|if|ifdef|ifndef|else|elif|endif|define|undef|pragma|error|warning|line)(?:e?d|s)?$/;

/** `Type::field()` as core names it: `Type.field`. */
export const targetName = (written: string): string =>
  written
    .replace(/^(?:#|::)/, "")
    .replace(/\(.*/s, "")
    .replace(/::|#/g, ".");

/** A reference that warns if it leads nowhere. */
export function reference(written: string, location: Location, content?: Prose): RefPiece {
  const name = targetName(written);
  const shown = written.replace(/^(?:#|::)/, "");
  const label = content ?? (shown === name ? undefined : [code(shown)]);
  return { type: "ref", name, content: label, location };
}

export function callReference(written: string): RefPiece {
  return { type: "ref", name: targetName(written), kinds: CALLABLE, content: [code(written)], optional: true };
}

/** Where the run of characters that ends at `end` starts. */
function runStart({ text, done }: Inline, end: number, part: RegExp): number {
  let start = end;
  while (start > done && part.test(text.charAt(start - 1))) start--;
  return start;
}

/** `name()` */
export function readCall(inline: Inline, at: number): Found | undefined {
  const start = runStart(inline, at, /[\w.]/);
  const name = /^\.*([A-Za-z_][\w.]*)$/.exec(inline.text.slice(start, at))?.[1];
  if (!name || name.endsWith(".")) return undefined;
  return { start: at - name.length, end: at + 2, parts: [callReference(`${name}()`)] };
}

/** `#name` */
export function readHashLink(inline: Inline, start: number): Found | undefined {
  const { text } = inline;
  if (/[\w&#/]/.test(text.charAt(start - 1))) return undefined;
  const written = matchAt(SYMBOL, text, start + 1)?.[0];
  if (!written || DIRECTIVES.test(written) || /^[\da-f]{6}$/i.test(written)) return undefined;
  // A plain word may be no symbol at all, so it keeps its `#` until `combine` finds it.
  const content = /^[a-z]+$/.test(written) ? [code(`#${written}`)] : undefined;
  return { start, end: start + 1 + written.length, parts: [reference(written, inline.locate(start), content)] };
}

/** `::name` and `Type::field` */
export function readScopedName(inline: Inline, at: number): Found | undefined {
  const start = runStart(inline, at, /\w/);
  // The groups of an IPv6 address are no names.
  if (/^(?:\d|[a-f]+\d[\da-f]*:)/i.test(inline.text.slice(start, at + 1))) return undefined;
  const rest = matchAt(SYMBOL, inline.text, at + 2)?.[0];
  if (!rest) return undefined;
  const end = at + 2 + rest.length;
  return { start, end, parts: [reference(inline.text.slice(start, end), inline.locate(start))] };
}

/** `%name` never links. `%s` and `%lu` are more likely formats. */
export function readPercent({ text }: Inline, start: number): Found | undefined {
  const written = /[\w%]/.test(text.charAt(start - 1)) ? undefined : matchAt(SYMBOL, text, start + 1)?.[0];
  if (!written || /^(?:[hlzjt]*[a-zA-Z]|PRI\w+)$/.test(written)) return undefined;
  return { start, end: start + 1 + written.length, parts: [literal(written)] };
}

const URL_REST = /[^\s<>"\uE002\uE003]+/y;

export function readUrl(inline: Inline, at: number): Found | undefined {
  const start = runStart(inline, at, /[a-z]/i);
  const url = withoutClosingPunctuation(matchAt(URL_REST, inline.text, start)?.[0] ?? "");
  const end = start + url.length;
  if (end <= at + 3) return undefined;
  const isWeb = /^(?:https?|ftp):/.test(url);
  return { start, end, parts: [isWeb ? { type: "link", url, content: [literal(url)] } : literal(url)] };
}

const OPENER_OF = new Map(Object.entries({ ")": "(", "]": "[", "}": "{", '"': '"', "'": "'" }));

/** Closing brackets and quotes stay if the word opened them. */
export function withoutClosingPunctuation(word: string): string {
  let end = word.length;
  for (let steps = 0; end > 1 && steps < 16; steps++, end--) {
    const last = word.charAt(end - 1);
    const opener = OPENER_OF.get(last);
    if (opener === undefined ? !".,;:!?".includes(last) : isBalanced(word.slice(0, end), opener, last)) break;
  }
  return word.slice(0, end);
}

function isBalanced(word: string, opener: string, closer: string): boolean {
  const closers = word.split(closer).length - 1;
  return opener === closer ? closers % 2 === 0 : word.split(opener).length - 1 >= closers;
}

const MARKDOWN_LINK =
  /\[([^[\]]*)\]\(\s*(?:[@\\]ref\s+([^\s()]+(?:\(\))?)|([^\s()]+(?:\([^\s()]*\)[^\s()]*)?))(?:\s+"[^"]*")?\s*\)/y;

export function readMarkdownLink(inline: Inline, start: number): Found | undefined {
  const link = matchAt(MARKDOWN_LINK, inline.text, start);
  if (!link) return undefined;
  const [{ length }, label = "", target, url = ""] = link;
  const end = start + length;
  if (/[\uE002\uE003]/.test(target ?? url)) return undefined;
  // `table[i](x)` is code, and no link.
  if (!target && /\w/.test(inline.text.charAt(start - 1)) && !url.includes("/")) {
    return { start, end: start + 1, parts: ["\\["] };
  }
  if (inline.text[start - 1] === "!" && start > inline.done && !target) {
    return { start: start - 1, end, parts: [{ type: "image", url, alt: label }] };
  }
  const content = inline.readInner(label.replace(/\s+/g, " "), start);
  const location = inline.locate(start);
  const named = target ?? /^#\w+$/.exec(url)?.[0];
  return { start, end, parts: [named ? reference(named, location, content) : { type: "link", url, content }] };
}
