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
import type { GtkReader, GtkReading } from "./reader.js";

/** A tag that has a closer somewhere after it. The reader stands at its end. */
interface Element {
  start: number;
  name: string;
  attributes: string;
}

type ElementReader = (reader: GtkReader, element: Element) => void;

/** An element that is one piece, made from the text within it. */
const inline =
  (toPiece: (reader: GtkReader, inner: string, element: Element) => Piece): ElementReader =>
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
]);

const AS_HTML = new Map([
  ["itemizedlist", "ul"],
  ["orderedlist", "ol"],
  ["listitem", "li"],
  ["para", "p"],
  ["simpara", "p"],
]);

const TAG = /<(\/?)([a-z][\w-]*)((?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/iy;
/** An empty comment, and a picture's alternative to its `img`. */
const SHOWS_NOTHING = /<!--\s*-->|<source\s+srcset=[^<>]*>/y;

function lastCloser(reading: GtkReading, text: string, name: string, depth: number): number {
  if (depth > 0) return text.lastIndexOf(`</${name}>`);
  reading.closers ??= new Map(Array.from(text.matchAll(/<\/([\w-]+)>/g), (closer) => [closer[1] ?? "", closer.index]));
  return reading.closers.get(name) ?? -1;
}

/** DocBook and HTML. Any other pair of tags leaves only its text, and a lone `<word>` stays visible. */
export function readDocBook(reader: GtkReader, start: number): void {
  const { text, reading, depth } = reader;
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
  const isPaired = slash ? reading.opened.has(name) : !closesItself && lastCloser(reading, text, name, depth) >= end;
  if (url) reader.put(start, end, { type: "link", url, content: [literal(url)] });
  else if (!isPaired) reader.put(start, end, literal(tag));
  else {
    reading.opened.add(name);
    reader.at = end;
    readPairedTag(reader, { start, name, attributes }, slash === "/");
  }
}

function readPairedTag(reader: GtkReader, element: Element, isCloser: boolean): void {
  const { start, name } = element;
  const html = reader.depth === 0 ? AS_HTML.get(name) : undefined;
  const read = ELEMENTS.get(name);
  if (html) readBlockTag(reader, start, isCloser ? `/${html}` : html);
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
