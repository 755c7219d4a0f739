import type { Piece, Prose, ProseBlock } from "@docgenrc/core/plugin";
import { phraseReadsAsText, readPhrase, readProse, readsAsText } from "@docgenrc/core/prose";
import { escapeHtml } from "../escape.js";
import { BLOCK_END } from "../site/search-index.js";
import { writeBlockNodes } from "./block-nodes.js";
import { writeCodeRun } from "./code-run.js";
import { writeAnchor, writeInlineNodes } from "./inline-nodes.js";
import { currentSource, type PageState } from "./state.js";

// Nearly all prose is plain strings between pieces, and is written here at once. The rest goes by core's tree.

/** `bare` leaves out the `p` of a lone paragraph, as an item of a tight list does. */
export function writeProseBlock({ prose, headings, role }: ProseBlock, state: PageState, bare: boolean): void {
  const { markup } = state;
  const opener = role === "label" ? '<p class="label">' : bare ? "" : "<p>";
  const closer = opener === "" ? "" : "</p>";
  if (readsAsText(prose)) {
    markup.html += opener;
    writeParts(prose, state);
    markup.html += closer;
  } else {
    const nodes = readProse(prose);
    const only = nodes.length === 1 ? nodes[0] : undefined;
    if (only?.type === "paragraph" && opener !== "<p>") {
      const outer = markup.begin(opener);
      writeInlineNodes(only.content, state);
      markup.end(outer, closer);
    } else {
      writeBlockNodes(nodes, headings && new Map(headings.map(({ line, anchor }) => [line, anchor])), state);
      markup.endComment();
    }
  }
  if (!bare) markup.html += "\n";
  if (state.searchItem) state.searchItem.text += BLOCK_END;
}

/** Writes a heading, a cell or the inside of a link, between `opener` and `closer`. */
export function writePhrase(opener: string, prose: Prose, closer: string, state: PageState): void {
  const { markup } = state;
  if (phraseReadsAsText(prose)) {
    markup.html += opener;
    writeParts(prose, state);
    markup.html += closer;
    return;
  }
  const outer = markup.begin(opener);
  writeInlineNodes(readPhrase(prose), state);
  markup.end(outer, closer);
}

function writeParts(prose: Prose, state: PageState): void {
  const { markup } = state;
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index] ?? "";
    let words = "";
    const mayStartRun = typeof part !== "string" && (typeof prose[index + 1] === "object" || prose[index + 1] === " ");
    const run = mayStartRun ? writeCodeRun(prose, index, state) : 0;
    if (run > 0) index += run - 1;
    else if (typeof part === "string") {
      words = part;
      markup.html += escapeHtml(words);
    } else if (part.type === "code") {
      words = part.text;
      markup.html += `<code>${escapeHtml(words)}</code>`;
    } else if (part.type === "text") {
      words = part.text.includes("\n") ? part.text.replaceAll("\n", " ") : part.text;
      markup.html += escapeHtml(words);
    } else writePiece(part, state);
    if (state.searchItem) state.searchItem.text += words;
  }
}

function writePiece(piece: Piece, state: PageState): void {
  if (piece.type === "emphasis") {
    writePhrase(piece.strong ? "<strong>" : "<em>", piece.content, piece.strong ? "</strong>" : "</em>", state);
  } else if (piece.type === "link" && phraseReadsAsText(piece.content)) {
    const href = state.urls.link(piece.url, currentSource(state));
    if (href !== undefined) state.markup.html += `<a href="${escapeHtml(href)}">`;
    writeParts(piece.content, state);
    if (href !== undefined) state.markup.html += "</a>";
  } else if (piece.type === "anchor") writeAnchor(piece, state);
  else {
    const outer = state.markup.begin("");
    writeInlineNodes(readPhrase([piece]), state);
    state.markup.end(outer, "");
  }
}
