import {
  type AnchorPiece,
  joinProse,
  type LinkPiece,
  type Piece,
  type Prose,
  type ProseBlock,
  plainText,
  splitProse,
  text,
} from "@docgenrc/core";
import { escapeHtml } from "../escape.js";
import { parse } from "../prose/parse.js";
import type { OpenTag, Token } from "../prose/token.js";
import { BLOCK_END } from "../site/search-index.js";
import { writeCode, writeMath } from "./code.js";
import { currentSource, DEPRECATED_BADGE, type PageState } from "./state.js";
import { openHeading, openTag, writeImage } from "./tags.js";

const HEADING = /^h[1-6]$/;
const ENDS_SENTENCE = /^(?:p|li|t[dh]|d[dt]|h[1-6]|summary)$/;

/** `bare` leaves out the `p` of a lone paragraph, as an item of a tight list does. */
export function writeProseBlock({ prose, headings, role }: ProseBlock, state: PageState, bare = false): void {
  const { markdown, pieces } = joinProse(prose);
  const tokens = parse(markdown, "document");
  const anchors = headings && new Map(headings.map(({ line, anchor }) => [line, anchor]));
  if ((bare || role === "label") && isOneParagraph(tokens)) {
    const [opener, closer] = role === "label" ? ['<p class="label">', "</p>"] : ["", ""];
    state.markup.enclose(opener, closer, () => writeTokens(tokens.slice(1, -1), pieces, anchors, state));
  } else {
    writeTokens(tokens, pieces, anchors, state);
    state.markup.endComment();
  }
  if (!bare) state.markup.add("\n");
  if (state.passage) state.passage.text += BLOCK_END;
}

/** Writes a heading, a cell or the inside of a link, between `opener` and `closer`. */
export function writePhrase(opener: string, prose: Prose, closer: string, state: PageState): void {
  const { markup } = state;
  if (prose.every((part) => typeof part !== "string")) {
    markup.add(opener);
    for (const piece of prose) writePiece(piece, state);
    markup.add(closer);
    return;
  }
  const { markdown, pieces } = joinProse(prose);
  markup.enclose(opener, closer, () => writeTokens(parse(markdown, "phrase"), pieces, undefined, state));
}

function isOneParagraph(tokens: readonly Token[]): boolean {
  const isTag = (token: Token | undefined, type: string): boolean =>
    typeof token === "object" && token.type === type && "tag" in token && token.tag === "p";
  return isTag(tokens[0], "open") && tokens.findIndex((token) => isTag(token, "close")) === tokens.length - 1;
}

function writeTokens(
  tokens: readonly Token[],
  pieces: readonly Piece[],
  anchors: ReadonlyMap<number | undefined, string> | undefined,
  state: PageState,
): void {
  tokens.forEach((token, index) => {
    if (typeof token === "string") {
      for (const part of splitProse(token, pieces)) {
        if (typeof part === "string") writeText(part, state);
        else writePiece(part, state);
      }
    } else if (token.type === "open" && HEADING.test(token.tag)) {
      const words = tokens.slice(index + 1, index + 4).find((next) => typeof next === "string");
      startHeading(token, anchors?.get(token.line), words ?? "", state);
    } else writeMarkup(token, pieces, state);
  });
}

function writeMarkup(token: Exclude<Token, string>, pieces: readonly Piece[], state: PageState): void {
  switch (token.type) {
    case "open":
      openTag(token, pieces, state);
      return;
    case "close":
      state.markup.close(token.tag);
      if (state.passage && ENDS_SENTENCE.test(token.tag)) state.passage.text += BLOCK_END;
      return;
    case "checkbox":
      state.markup.add(
        `<input type="checkbox" disabled ${token.checked ? 'checked aria-label="Done"' : 'aria-label="To do"'}>`,
      );
      return;
    case "code-block":
      writeCode({ ...token, text: withPiecesAsText(token.text, pieces) }, state);
      return;
    case "math":
      writeMath(token, state);
      return;
  }
}

/** No piece is meant to stand in code, but the author's own U+E000 has become one. */
function withPiecesAsText(code: string, pieces: readonly Piece[]): string {
  return splitProse(code, pieces)
    .map((part) => (typeof part === "string" ? part : plainText([part])))
    .join("");
}

function startHeading(token: OpenTag, anchor: string | undefined, words: string, state: PageState): void {
  const { page, project, headingTexts } = state;
  openHeading(token, anchor, words, state);
  // Under a symbol, a heading of the author's only divides that symbol's text.
  if (anchor === undefined || !state.passage || state.passage.isSymbol) return;
  state.passage = project.search.addHeading(page, headingTexts.get(anchor) ?? "", anchor);
}

function writeText(words: string, state: PageState): void {
  state.markup.add(escapeHtml(words));
  if (state.passage) state.passage.text += words;
}

function writePiece(piece: Piece, state: PageState): void {
  switch (piece.type) {
    case "text":
      writeText(piece.text.replaceAll("\n", " "), state);
      return;
    case "code":
      state.markup.add("<code>");
      writeText(piece.text, state);
      state.markup.add("</code>");
      return;
    case "emphasis":
      writePhrase(piece.strong ? "<strong>" : "<em>", piece.content, piece.strong ? "</strong>" : "</em>", state);
      return;
    case "link":
      writeLink(piece, state);
      return;
    case "image":
      writeImage(new Map(Object.entries({ src: piece.url, alt: piece.alt })), state);
      return;
    case "anchor":
      writeAnchor(piece, state);
      return;
    case "math":
      writeMath(piece, state);
      return;
    case "ref":
      writePhrase("", piece.content ?? [text(piece.name ?? "")], "", state);
      return;
  }
}

function writeLink({ url, content }: LinkPiece, state: PageState): void {
  const href = state.markup.isInside("a") ? undefined : state.urls.link(url, currentSource(state));
  if (href === undefined) writePhrase("", content, "", state);
  else writePhrase(`<a href="${escapeHtml(href)}">`, content, "</a>", state);
}

function writeAnchor({ id, entryId }: AnchorPiece, state: PageState): void {
  const entry = state.project.entry(entryId);
  state.markup.add(`<span id="${escapeHtml(id)}"></span>${entry?.deprecated ? `${DEPRECATED_BADGE} ` : ""}`);
  if (entry?.name !== undefined) state.passage = state.project.search.addEntry(state.page, entry, id);
}
