import { formatLocation } from "../diagnostics.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { findLuaType } from "../symbols/lua-types.js";
import type { NameQuery } from "../symbols/table.js";
import type { Bearer } from "./address-book.js";
import type { Question } from "./lookups.js";
import type { Destination, Spot } from "./outline.js";

const isSamePlace = (a: Destination, b: Destination): boolean => a.file === b.file && a.anchor === b.anchor;

export const ENTRY: Question<IdentifiedEntry> = { ask: ({ entries }, id) => entries.get(id) };

export const PLACE_OF_ENTRY: Question<Destination> = {
  ask: ({ book }, id) => book.byEntry.get(id),
  agree: isSamePlace,
};

/** The key is the JSON of a page's path and a wished id. */
export const PLACE_ON_PAGE: Question<Destination> = {
  ask({ book }, key) {
    const [path, id]: [string, string | null] = JSON.parse(key);
    return book.findOnPage(path, id ?? undefined);
  },
  agree: isSamePlace,
};

export const ANCHOR: Question<Spot> = {
  ask: ({ book }, id, fromFile) => book.findAnchor(id, fromFile),
  agree: (a, b) => isSamePlace(a, b) && a.title === b.title,
};

export const HEADING: Question<Spot> = { ...ANCHOR, ask: ({ book }, id, fromFile) => book.findHeading(id, fromFile) };

/** The key is the JSON of a path and a fragment. */
export const PLACE_OF_DOCUMENT: Question<Destination> = {
  ask({ book }, key) {
    const [path, fragment]: [string, string] = JSON.parse(key);
    return book.documents.find(path, fragment);
  },
  agree: isSamePlace,
};

export const WORD_IN_CODE: Question<Bearer> = {
  ask: ({ book }, word, fromFile) => book.findInCode(word, fromFile),
  agree: (a, b) =>
    isSamePlace(a.destination, b.destination) && a.entry?.id === b.entry?.id && a.entry?.kind === b.entry?.kind,
};

/** The key is a type's name, a blank, and the module in which it is used. */
export const LUA_TYPE: Question<Bearer> = {
  ask({ book }, key) {
    const blank = key.indexOf(" ");
    const entry = findLuaType(book.symbols, key.slice(0, blank), key.slice(blank + 1));
    return entry && book.bearerOf(entry);
  },
  agree: WORD_IN_CODE.agree,
};

/** A name, and the page and source in which it stands. */
export type NameKey = [query: NameQuery, pagePath: string, file?: string];

/** A place, or else why there is none. */
export interface NameAnswer {
  place?: Destination;
  entryId?: string;
  title?: string;
  /** Where the entries stand that it could mean. */
  rivals?: string[];
  /** Where it is declared without a comment. */
  declaredAt?: string;
  /** It is declared, and is not expected to have a comment. */
  isOption?: boolean;
}

/** The key is the JSON of a `NameKey`. */
export const NAME: Question<NameAnswer> = {
  ask({ book }, key) {
    const [query, pagePath, file]: NameKey = JSON.parse(key);
    const answer = book.findByName(query, pagePath, file ?? undefined);
    if ("found" in answer) {
      const { destination, entry, title } = answer.found;
      return {
        place: { file: destination.file, anchor: destination.anchor, page: undefined },
        entryId: entry?.id,
        title,
      };
    }
    if (answer.rivals.length > 0)
      return { rivals: [...new Set(answer.rivals.map(({ location }) => formatLocation(location)))] };
    const declared = book.symbols.hiddenNamed(query.name).filter(({ undocumented }) => undocumented);
    if (declared.some(({ kind }) => kind === "option")) return { isOption: true };
    return { declaredAt: declared[0] && formatLocation(declared[0].location) };
  },
  agree: (a, b) => JSON.stringify(a) === JSON.stringify(b),
};

export const FILE_EXISTS: Question<boolean> = { ask: ({ files }, path) => files?.exists(path) };

export const FILE_TEXT: Question<string> = { ask: ({ files }, path) => files?.include(path) };

export const FILE_BYTES: Question<Uint8Array> = {
  ask: ({ files }, path) => files?.readBytes(path),
  agree: (a, b) => Buffer.compare(a, b) === 0,
};
