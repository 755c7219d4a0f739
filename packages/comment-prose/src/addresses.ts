import { text as literal, type Piece } from "@docgenrc/core/plugin";
import type { ProseReader } from "./reader.js";
import { matchAt, runStart, withoutClosingPunctuation } from "./text.js";

const SCHEME = /(?<=([a-z]*))[:.]/iy;
const ADDRESS = /[^\s<>"`]+/y;

export const linkTo = (url: string, shown = url): Piece => ({ type: "link", url, content: [literal(shown)] });

/** `scheme://…` and `www.…` */
export function readAddress(reader: ProseReader, at: number): void {
  const start = runStart(reader, SCHEME, at);
  const written = matchAt(ADDRESS, reader.text, start)?.[0] ?? "";
  const url = withoutClosingPunctuation(withinEmphasis(reader, start, written));
  const end = start + url.length;
  if (end <= at + 3) return;
  if (url.startsWith("www.")) reader.put(start, end, linkTo(`http://${url}`, url));
  else reader.put(start, end, /^(?:https?|ftp):/.test(url) ? linkTo(url) : { type: "text", text: url, noLink: true });
}

const LAST_OPENER = /(?<=(?:^|[\s(])(\*{1,3}|__?|~~)(?:[^\s*_~](?:(?!\n\n)[^*~]){0,200})?)/y;

/** A word ends where the emphasis around it closes. */
export function withinEmphasis({ text }: ProseReader, start: number, word: string): string {
  const opener = /[*~]|_\W*$/.test(word) ? matchAt(LAST_OPENER, text, start)?.[1] : undefined;
  const end = opener === undefined ? -1 : word.lastIndexOf(opener);
  return end > 0 && !/^\w/.test(word.slice(end + (opener?.length ?? 0))) ? word.slice(0, end) : word;
}

const MAILBOX = /(?<=([\w.+-]{0,64}))@/y;
const DOMAIN = /@[\w-]{1,63}(?:\.[\w-]{1,63})+/y;

export function readEmail(reader: ProseReader, at: number): void {
  if (!matchAt(DOMAIN, reader.text, at)) return;
  const start = runStart(reader, MAILBOX, at);
  const end = DOMAIN.lastIndex;
  reader.put(start, end, { type: "text", text: reader.text.slice(start, end), noLink: true });
}
