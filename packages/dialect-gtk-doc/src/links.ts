import { matchAt, readBracket, refTo, signPattern, symbolRef } from "@docgenrc/comment-prose";
import type { Prose, RefPiece } from "@docgenrc/core/plugin";
import { withDashes } from "./head.js";
import type { GtkDocReader } from "./reader.js";

const HASH_NAME = signPattern(/#(?<![&#]#|\{#)([A-Za-z_]\w*)(?:(::?)([A-Za-z](?:[\w-]*\w)?)|(\.[a-z_]\w*))?(?:\(\))?/);
const DIRECTIVE = /^(?:include|if|ifdef|ifndef|else|elif|endif|define|undef|pragma|error)(?:e?d|s)?$/;

/** `#Type`, `#T:property`, `#T::signal` and `#T.field` */
export function readHashName(reader: GtkDocReader, start: number): void {
  const [written, name = "", colons, part = "", field] = matchAt(HASH_NAME, reader.text, start) ?? [];
  if (written === undefined || DIRECTIVE.test(name)) return;
  const shown = written.slice(1);
  const target = colons ? withDashes(name, colons, part) : name + (field ?? "");
  // A plural, or a field that has no entry, leads to the type.
  const type = field ? name : !colons && name.endsWith("s") ? name.slice(0, -1) : undefined;
  reader.put(start, start + written.length, symbolRef(target, shown, type ? [symbolRef(type, shown)] : undefined));
}

/** A link by kind and short name, until all files are read and its C name can be found. */
export interface ShortLink extends RefPiece {
  name: string;
  fragment: string;
}

const FRAGMENTS =
  "method|func|ctor|class|struct|enum|flags|error|iface|type|alias|callback|const|signal|property|vfunc|id";
const SHORT_TARGET = String.raw`\[\x60?(${FRAGMENTS})@\x60?([\w.:-]+)(?:\(\))?(?:#[\w-]+)?\x60?\]`;
const SHORT_LINK = new RegExp(String.raw`(?:\[([^[\]]{1,300})\])??${SHORT_TARGET}`, "y");
const LABELLED_ID = /(?<!\w)\[([^[\]]{1,300})\]\[([A-Za-z][\w:.-]{2,})\]/y;

/** `[kind@Target]`, `[label][kind@Target]`, a Markdown link, or `[label][id]`. */
export function readLink(reader: GtkDocReader, start: number): void {
  const { text } = reader;
  const [written, label, fragment, name] = matchAt(SHORT_LINK, text, start) ?? [];
  if (written && fragment && name) {
    const content: Prose | undefined = label === undefined ? undefined : reader.phrase(label, start);
    const link: ShortLink = { type: "ref", name, content, optional: true, fragment };
    reader.put(start, start + written.length, link);
    return;
  }
  readBracket(reader, start);
  const [whole, words, id] = (reader.done <= start && matchAt(LABELLED_ID, text, start)) || [];
  if (whole && words && id) reader.put(start, start + whole.length, idRef(id, reader.phrase(words, start)));
}

/** gtk-doc's id for a symbol has dashes for its underscores. */
export function idRef(id: string, content: Prose): RefPiece {
  const name = id.replace(/:CAPS$|-struct$/, "").replaceAll("-", "_");
  return refTo(name, undefined, content, name === id ? undefined : [refTo(id, undefined, content)]);
}
