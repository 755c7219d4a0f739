import {
  addHeading,
  attribute,
  decodeEntities,
  HTML_COLUMN,
  matchAt,
  readBlockTag,
  readTag,
} from "@docgenrc/comment-prose";
import { code, text as literal, type Piece } from "@docgenrc/core/plugin";
import { HTML_TAGS } from "@docgenrc/core/prose";
import { enterCallout, putListing } from "./lines.js";
import { idRef } from "./links.js";
import type { GtkDocReader } from "./reader.js";

/** A tag that has a closer somewhere after it. The reader stands at its end. */
interface Element {
  start: number;
  name: string;
  attributes: string;
}

type ElementReader = (reader: GtkDocReader, element: Element) => void;

/** An element that is one piece, made from the text within it. */
const inline =
  (toPiece: (reader: GtkDocReader, inner: string, element: Element) => Piece): ElementReader =>
  (reader, element) => {
    const closer = `</${element.name}>`;
    const end = reader.text.indexOf(closer, reader.at);
    const piece = toPiece(reader, reader.text.slice(reader.at, end), element);
    reader.put(element.start, end + closer.length, piece);
  };

const asCode = inline((_, inner) =>
  code(
    decodeEntities(
      inner
        .replace(/<\/?\w+>|<!-- -->/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    ),
  ),
);
const asEmphasis = inline((reader, inner, { start }) => ({ type: "emphasis", content: reader.phrase(inner, start) }));

const asLink = inline((reader, inner, { start, attributes }) => {
  const url = attribute(attributes, "url|xlink:href");
  const content = inner.trim() === "" ? [literal(url ?? "")] : reader.phrase(inner, start);
  return url ? { type: "link", url, content } : idRef(attribute(attributes, "linkend") ?? "", content);
});

const asListing: ElementReader = (reader, { start, name, attributes }) => {
  const closer = `</${name}>`;
  const language = attribute(attributes, "language")?.toLowerCase() ?? (name === "screen" ? undefined : "c");
  putListing(reader, start, reader.at, reader.text.indexOf(closer, reader.at), closer.length, language);
};

const asHeading: ElementReader = (reader, { start }) => {
  const end = reader.text.indexOf("</title>", reader.at);
  const title = reader.text.slice(reader.at, end);
  reader.skip(start, end + "</title>".length);
  if (reader.depth > 0) reader.flow.addPiece(literal(title));
  else addHeading(reader, { title, id: undefined, level: 2, end }, start);
};

const CALLOUT_COLUMN = HTML_COLUMN - 1;

const asCallout: ElementReader = (reader, { start, name }) => {
  reader.skip(start, reader.at);
  if (reader.depth === 0) enterCallout(reader, name, undefined, CALLOUT_COLUMN);
};

const asTerm = inline((reader, inner, { start }) => ({
  type: "emphasis",
  strong: true,
  content: reader.phrase(inner, start),
}));

const asTable: ElementReader = (reader, { start }) => {
  if (reader.depth === 0) readBlockTag(reader, start, "table");
  else reader.skip(start, reader.at);
};

const ELEMENTS = new Map<string, ElementReader>([
  ...["literal", "function", "type", "option", "filename"].map((name) => [name, asCode] as const),
  ["emphasis", asEmphasis],
  ["firstterm", asEmphasis],
  ["programlisting", asListing],
  ["screen", asListing],
  ["ulink", asLink],
  ["link", asLink],
  ["note", asCallout],
  ["warning", asCallout],
  ["title", asHeading],
  ["term", asTerm],
  ["informaltable", asTable],
]);

const AS_HTML = new Map([
  ["itemizedlist", "ul"],
  ["orderedlist", "ol"],
  ["variablelist", "ul"],
  ["varlistentry", "li"],
  ["listitem", "li"],
  ["para", "p"],
  ["simpara", "p"],
]);

const TAG = /<(\/?)([a-z][\w-]*)((?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/iy;
/** An empty comment, and a picture's alternative to its `img`. */
const SHOWS_NOTHING = /<!--\s*-->|<source\s+srcset=[^<>]*>/y;

function lastCloser(reader: GtkDocReader, name: string): number {
  reader.closers ??= new Map(
    Array.from(reader.text.matchAll(/<\/([\w-]+)>/g), (closer) => [closer[1] ?? "", closer.index]),
  );
  return reader.closers.get(name) ?? -1;
}

/** DocBook and HTML. Any other pair of tags leaves only its text, and a lone `<word>` stays visible. */
export function readDocBook(reader: GtkDocReader, start: number): void {
  const { text, state } = reader;
  if (matchAt(SHOWS_NOTHING, text, start)) {
    reader.skip(start, SHOWS_NOTHING.lastIndex);
    return;
  }
  const [tag, slash, name = "", attributes = "", closesItself] = matchAt(TAG, text, start) ?? [];
  if (tag === undefined || HTML_TAGS.has(name.toLowerCase())) {
    readTag(reader, start);
    return;
  }
  const end = start + tag.length;
  const url = closesItself && name === "ulink" ? attribute(attributes, "url") : undefined;
  const isPaired = slash ? state.opened.has(name) : !closesItself && lastCloser(reader, name) >= end;
  if (url) reader.put(start, end, { type: "link", url, content: [literal(url)] });
  else if (!isPaired) reader.put(start, end, literal(tag));
  else {
    state.opened.add(name);
    reader.at = end;
    readPairedTag(reader, { start, name, attributes }, slash === "/");
  }
}

const AFTER_TERM = /(?<=<\/term>\s{0,100})/y;

function readPairedTag(reader: GtkDocReader, element: Element, isCloser: boolean): void {
  const { start, name } = element;
  const html = reader.depth === 0 ? AS_HTML.get(name) : undefined;
  const read = ELEMENTS.get(name);
  // The item of a term goes on with the item that the term has opened.
  if (html === "li" && !isCloser && matchAt(AFTER_TERM, reader.text, start)) readBlockTag(reader, start, "p");
  else if (html) readBlockTag(reader, start, isCloser ? `/${html}` : html);
  else if (read && !isCloser) read(reader, element);
  else {
    reader.skip(start, reader.at);
    const { flow } = reader;
    const callout = read === asCallout ? flow.open.findLastIndex(({ column }) => column === CALLOUT_COLUMN) : -1;
    if (callout < 0) return;
    flow.endProse();
    flow.open.length = callout;
  }
}
