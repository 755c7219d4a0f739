import type { Piece } from "@docgenrc/core/plugin";
import type { InlineNode } from "@docgenrc/core/prose";
import { escapeHtml } from "../escape.js";
import { currentSource, type PageState } from "./state.js";

type Part = Piece | InlineNode;

/**
 * Code with links in it, such as a member with its type, comes as several parts, and is shown as one. This writes such a
 * run if one starts at `start`, and tells how many parts it took.
 */
export function writeCodeRun(parts: readonly Part[], start: number, state: PageState): number {
  if (codeOf(parts[start]) === undefined) return 0;
  // After a member's anchor, the spaces between the parts are code too.
  const before = start > 0 ? parts[start - 1] : undefined;
  const isMember = typeof before === "object" && before.type === "anchor";
  let end = start + 1;
  while (end < parts.length && codeOf(parts[isMember && parts[end] === " " ? end + 1 : end]) !== undefined) end++;
  if (end - start < 2) return 0;
  const { markup, searchItem } = state;
  const mayLink = !markup.isInside("a");
  markup.html += "<code>";
  for (let index = start; index < end; index++) {
    const part = parts[index];
    const code = codeOf(part) ?? " ";
    const isLink = mayLink && typeof part === "object" && part.type === "link";
    const href = isLink ? state.urls.link(part.url, currentSource(state)) : undefined;
    markup.html += href === undefined ? escapeHtml(code) : `<a href="${escapeHtml(href)}">${escapeHtml(code)}</a>`;
    if (searchItem) searchItem.text += code;
  }
  markup.html += "</code>";
  return end - start;
}

function codeOf(part: Part | undefined): string | undefined {
  if (typeof part !== "object") return undefined;
  const shown = part.type === "link" && part.content.length === 1 ? part.content[0] : part;
  return typeof shown === "object" && shown.type === "code" ? shown.text : undefined;
}
