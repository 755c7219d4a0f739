import { text as literal, type Piece, type Prose } from "@docgenrc/core/plugin";
import { ANY_CODE } from "./code.js";
import { reference } from "./names.js";
import type { Reading } from "./reading.js";
import { decodeEntities, matchAt, runStart, withoutClosingPunctuation } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

const SCHEME = /(?<=([a-z]*))[:.]/iy;
const ADDRESS = /[^\s<>"`]+/y;

export const linkTo = (url: string, shown = url): Piece => ({ type: "link", url, content: [literal(shown)] });

/** `scheme://…` and `www.…` */
export function readAddress(tokeniser: Tokeniser, at: number): void {
  const start = runStart(tokeniser, SCHEME, at);
  const written = matchAt(ADDRESS, tokeniser.text, start)?.[0] ?? "";
  const url = withoutClosingPunctuation(withinEmphasis(tokeniser, start, written));
  const end = start + url.length;
  if (end <= at + 3) return;
  if (url.startsWith("www.")) tokeniser.put(start, end, linkTo(`http://${url}`, url));
  else
    tokeniser.put(start, end, /^(?:https?|ftp):/.test(url) ? linkTo(url) : { type: "text", text: url, noLink: true });
}

const LAST_OPENER = /(?<=(?:^|[\s(])(\*{1,3}|__?|~~)(?:[^\s*_~](?:(?!\n\n)[^*~]){0,200})?)/y;

/** A word ends where the emphasis around it closes. */
export function withinEmphasis({ text }: Tokeniser, start: number, word: string): string {
  const opener = /[*~]|_\W*$/.test(word) ? matchAt(LAST_OPENER, text, start)?.[1] : undefined;
  const end = opener === undefined ? -1 : word.lastIndexOf(opener);
  return end > 0 && !/^\w/.test(word.slice(end + (opener?.length ?? 0))) ? word.slice(0, end) : word;
}

const MAILBOX = /(?<=([\w.+-]{0,64}))@/y;
const DOMAIN = /@[\w-]{1,63}(?:\.[\w-]{1,63})+/y;

export function readEmail(tokeniser: Tokeniser, at: number): void {
  if (!matchAt(DOMAIN, tokeniser.text, at)) return;
  const start = runStart(tokeniser, MAILBOX, at);
  const end = DOMAIN.lastIndex;
  tokeniser.put(start, end, { type: "text", text: tokeniser.text.slice(start, end), noLink: true });
}

const DESTINATION = /[@\\]ref\s+[^\s()]+(?:\([^()\n]*\))?|<[^<>\n]*>|[^\s()`]+(?:\([^\s()]*\)[^\s()]*)?/.source;
const TITLE = /(?:\s+(?:"[^"]*"|'[^']*'|\([^()]*\)))?/.source;
const LABEL = /\[((?:[^[\]]|\[[^[\]]*\]){0,1000})\]/y;
const INLINE_TARGET = new RegExp(String.raw`\(\s*(${DESTINATION})${TITLE}\s*\)`, "y");
const DEFINED_TARGET = /\[([^[\]]*)\]/y;
/** `[0]: first` is text: a definition leads to something that looks like an address. */
const DEFINITION = new RegExp(
  String.raw`\[([^[\]\n]+)\]: *\n? *(?=[@\\]ref|<|\S*(?:[/#]|\w\.[a-z]))(${DESTINATION})${TITLE}$`,
  "my",
);
const DEFINITIONS = new RegExp(`${ANY_CODE}|^ *${DEFINITION.source}`, "gm");
const LEAVES_PARAGRAPH = /\n\n|\n *[@\\](?!ref)\w\w/;

const keyOf = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase();

/** A definition serves all of its own comment, the text above it too, and no other comment. */
function definitionOf(reading: Reading, label: string): string | undefined {
  if (!reading.definitions) {
    reading.definitions = new Map();
    const found = reading.text.includes("]:") ? Array.from(reading.text.matchAll(DEFINITIONS)) : [];
    for (const [, key, target] of found.reverse()) if (key && target) reading.definitions.set(keyOf(key), target);
  }
  return reading.definitions.size > 0 ? reading.definitions.get(keyOf(label)) : undefined;
}

const LIKE_DEFINITION = /\[[^[\]\n]+\]:/y;

/** Takes a definition off the page, and keeps Markdown from taking a line that only looks like one. */
export function readDefinition(tokeniser: Tokeniser, start: number): void {
  if (matchAt(DEFINITION, tokeniser.text, start)) {
    tokeniser.skip(start, DEFINITION.lastIndex);
    tokeniser.flow.endProse();
  } else if (matchAt(LIKE_DEFINITION, tokeniser.text, start)) tokeniser.put(start, start + 1, "\\[");
}

/** `[text](target)`, `[text][label]`, `[label]`, and each as an image. */
export function readBracket(tokeniser: Tokeniser, start: number): void {
  const { text, reading } = tokeniser;
  const label = matchAt(LABEL, text, start)?.[1];
  if (label === undefined) return;
  const labelEnd = start + label.length + 2;
  const inline = matchAt(INLINE_TARGET, text, labelEnd);
  const defined = inline ? null : matchAt(DEFINED_TARGET, text, labelEnd);
  const target = inline?.[1] ?? definitionOf(reading, defined?.[1] || label);
  if (target === undefined || LEAVES_PARAGRAPH.test(label) || label.split("`").length % 2 === 0) return;
  // `table[i](x)` is code, and no link.
  if (/\w/.test(text.charAt(start - 1)) && !(inline && /\/|^[@\\]ref/.test(target))) {
    if (inline) tokeniser.put(start, start + 1, "\\[");
    return;
  }
  const end = labelEnd + ((inline ?? defined)?.[0].length ?? 0);
  const url = decodeEntities(target.replace(/^<(.*)>$/, "$1"));
  if (text[start - 1] === "!" && start > tokeniser.done)
    tokeniser.put(start - 1, end, { type: "image", url, alt: label });
  else tokeniser.put(start, end, link(tokeniser, start, url, tokeniser.phrase(label, start)));
}

function link(tokeniser: Tokeniser, start: number, url: string, content: Prose): Piece {
  const name = /^[@\\]ref\s+(.+)|^#(\w+)$/.exec(url);
  if (!name) return { type: "link", url, content };
  return reference(name[1] ?? name[2] ?? "", tokeniser.locate(start), content.length > 0 ? content : undefined);
}
