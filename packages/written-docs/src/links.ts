// Makes the links of a page work from the entry that its text goes to.

import { posix } from "node:path";
import {
  type CodeSymbol,
  type Context,
  type Description,
  isRelativeUrl,
  mapEntryProse,
  type Piece,
  type Prose,
  pathOfUrl,
  relativeUrl,
} from "@docgenrc/core/plugin";
import { isUnusualName } from "./prototype.js";
import { wordsOf } from "./words.js";

export interface Linking {
  /** The page's file. */
  path: string;
  symbol: CodeSymbol;
  /** The symbol's name and those of its parameters, which lead nowhere. */
  ownWords: ReadonlySet<string>;
  /** The last words of the names that the page describes. */
  pageNames: ReadonlySet<string>;
  context: Context;
}

/** `name`, `name()`, or `name(3)` as man pages write it. */
const NAME_OR_CALL = /^([A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)*)(\((?:\d\w*)?\))?$/;

export function withLinks(description: Description, linking: Linking): Description {
  const { body, params, returns, tags, brief } = description;
  const entry = { kind: "text", location: linking.symbol.location, body, params, returns, tags, summary: brief };
  const linked = mapEntryProse(entry, (part) => (typeof part === "string" ? undefined : linkPiece(part, linking)));
  return {
    ...description,
    body: linked.body,
    params: linked.params,
    returns: linked.returns,
    tags: linked.tags,
    brief: linked.summary,
  };
}

function linkPiece(piece: Piece, linking: Linking): Prose | undefined {
  if (piece.type === "text") return piece.noLink ? undefined : withOrdinaryWordsUnlinked(piece.text);
  if (piece.type === "code") return referenceTo(piece.text, [piece], linking);
  if ((piece.type !== "link" && piece.type !== "image") || !isLocal(piece.url)) return undefined;
  const url = fromSymbol(piece.url, linking);
  if (piece.type === "image") return [url === undefined ? { type: "text", text: piece.alt } : { ...piece, url }];
  const name = wordsOf(piece.content);
  const reference = referenceTo(name, piece.content, linking);
  // As in `[close](#close)`, a link to the page's part about another symbol.
  if (!reference && piece.url.startsWith("#") && linking.pageNames.has(name)) {
    return [{ type: "ref", name, content: piece.content, optional: true }];
  }
  return reference ?? (url === undefined ? piece.content : [{ ...piece, url }]);
}

/** It has a `_`, a digit or an inner capital. */
const UNUSUAL_WORD = /((?<![\w\\/@&$-])(?:[A-Za-z][a-z]*[A-Z\d_]|_)\w*)/;

/** Core would link an ordinary word that is also the name of a type, such as "archive". */
function withOrdinaryWordsUnlinked(words: string): Prose {
  const parts = words.split(UNUSUAL_WORD);
  return parts.flatMap(
    (text, index): Prose => (text ? [{ type: "text", text, noLink: index % 2 === 0 || undefined }] : []),
  );
}

const isLocal = (url: string): boolean => isRelativeUrl(url) || /^(?:#|\/(?!\/))/.test(url);

function referenceTo(words: string, content: Prose, { ownWords }: Linking): Prose | undefined {
  const [, name, brackets] = NAME_OR_CALL.exec(words) ?? [];
  if (name === undefined || ownWords.has(name) || !(brackets || isUnusualName(name))) return undefined;
  return [{ type: "ref", name, content, optional: true }];
}

/** The address as a comment beside the symbol would write it. Undefined if it is one of a site that is built elsewhere. */
function fromSymbol(url: string, { path, symbol, context }: Linking): string | undefined {
  const folder = url.startsWith("/") ? "." : posix.dirname(path);
  const file = url.startsWith("#") ? path : pathOfUrl(url, folder);
  if (!context.list(posix.dirname(file))?.includes(posix.basename(file))) return undefined;
  return relativeUrl(symbol.location.file, file) + url.slice(url.search(/#|$/));
}
