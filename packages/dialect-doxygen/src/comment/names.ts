import { CALLABLE, matchAt, NAME, refTo, runStart } from "@docgenrc/comment-prose";
import { code, type Location, type Piece, type Prose, type RefPiece } from "@docgenrc/core/plugin";
import { isMarkdown } from "./markdown-file.js";
import type { DoxygenReader } from "./reader.js";

/** Empty, or the types of parameters. */
export const BRACKETS = /(?:\([\w *,.]{0,200}\))?/.source;
const PLAIN_NAME = /^\w+$/;
const SYMBOL = new RegExp(String.raw`[A-Za-z_]\w*(?:(?:::|[.#])[A-Za-z_]\w*)*${BRACKETS}`, "y");
const NO_NAME =
  /^(?:(?:include|if|ifdef|ifndef|else|elif|endif|define|undef|pragma|error|warning|line)(?:e?d|s)?|[\da-fA-F]{6})(?:\(|$)/;

/** `Type::field()` as core names it: `Type.field`. */
export const targetName = (written: string): string =>
  written
    .replace(/^(?:#|::)/, "")
    .replace(/\(.*/s, "")
    .replace(/::|#/g, ".");

export function reference(written: string, location: Location | undefined, label?: Prose, fallback?: Prose): RefPiece {
  if (PLAIN_NAME.test(written)) return refTo(written, undefined, label, fallback, location);
  const name = targetName(written);
  const shown = written.replace(/^(?:#|::)/, "");
  const content = label ?? (shown === name ? undefined : [code(shown)]);
  return refTo(name, written.endsWith(")") ? CALLABLE : undefined, content, fallback, location);
}

/** What `@ref` writes: where a name is two things, it means the page, section or group. */
export function topicReference(written: string, location: Location, label: Prose | undefined): RefPiece {
  const ref = reference(written, location, label);
  if (!ref.kinds) ref.prefersTopic = true;
  return ref;
}

/** A word that links if it is a documented name, and is code either way. */
export const bareName = (word: string): Piece => (NAME.test(word) ? reference(word, undefined) : code(word));

const HASH_NAME = new RegExp(String.raw`(?<![\w&#/])#${SYMBOL.source}`, "y");
const PLAIN_WORD = /^[a-z]+$/;

/** `#name` */
export function readHashName(reader: DoxygenReader, start: number): void {
  HASH_NAME.lastIndex = start;
  if (!HASH_NAME.test(reader.text)) return;
  const end = HASH_NAME.lastIndex;
  const written = reader.text.slice(start + 1, end);
  if (NO_NAME.test(written)) return;
  // A plain word may be no symbol at all, and then keeps its `#`.
  const fallback = PLAIN_WORD.test(written) ? [code(`#${written}`)] : undefined;
  reader.put(start, end, reference(written, reader.locate(start), undefined, fallback));
}

const SCOPE = /(?<=(\w*)):/y;

/** `::name` and `Type::field` */
export function readScopedName(reader: DoxygenReader, at: number): void {
  const { text } = reader;
  const start = runStart(reader, SCOPE, at);
  // The groups of an IPv6 address are no names.
  if (/^(?:\d|[a-f]+\d[\da-f]*:)/i.test(text.slice(start, at + 1)) || !matchAt(SYMBOL, text, at + 2)) return;
  const end = SYMBOL.lastIndex;
  reader.put(start, end, reference(text.slice(start, end), reader.locate(start)));
}

/** `%name` never links. `%s` and `%lu` are more likely formats. */
export function readPercent(reader: DoxygenReader, start: number): void {
  const { text } = reader;
  const written = /[\w%]/.test(text.charAt(start - 1)) ? undefined : matchAt(SYMBOL, text, start + 1)?.[0];
  if (!written || /^(?:[hlzjt]*[a-zA-Z]|PRI\w+)(?:\(|$)/.test(written)) return;
  reader.put(start, start + 1 + written.length, { type: "text", text: written, noLink: true });
}

const UNDERSCORED = /(?:__\w+__|_(?=[A-Z\d]+_+[A-Z\d])[A-Z\d_]+_)(?!\w|\(\)|::)/y;

/** As in Doxygen, `__func__` and `_RING_H_` hold no emphasis. In a Markdown file, two underscores are bold. */
export function readUnderscore(reader: DoxygenReader, start: number): void {
  if (isMarkdown(reader.state.file.path) && reader.text[start + 1] === "_") return;
  const name = matchAt(UNDERSCORED, reader.text, start)?.[0];
  if (name) reader.put(start, start + name.length, { type: "text", text: name });
}
