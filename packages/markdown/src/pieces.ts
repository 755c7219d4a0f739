import type { EmphasisPiece, LinkPiece, Piece, Prose } from "@docgenrc/core";
import { escapeText, escapeUrl, longestRun, type Surroundings } from "./escape.js";
import type { MarkdownSyntax, Place } from "./syntax.js";

export interface PieceWriter {
  syntax: MarkdownSyntax;
  linkedAnchors: ReadonlySet<string>;
  /** Writes the prose inside a link or emphasis. */
  inner(prose: Prose, place: Place): string;
}

/** Enough of what was written to see the markers that may stand before a line's text. */
const TAIL_LENGTH = 80;
const PLAIN_CODE = /^[^\s`|]+$/;
const ONLY_MARKERS = /^[\s\d>*+.)-]*$/;

/** Writes prose whose strings are ready as they are. `after` is the character that will follow it. */
export function writeParts(prose: Prose, place: Place, writer: PieceWriter, after = ""): string {
  // Most headings, cells and labels are one part.
  const only = prose.length === 1 ? prose[0] : undefined;
  if (typeof only === "string") return only;
  if (only?.type === "code") return writeCode(only.text, place, writer.syntax);
  const parts = mergeNeighbours(prose);
  let written = "";
  let tail = "";
  parts.forEach((part, index) => {
    let markdown = part;
    if (typeof markdown !== "string") {
      const atLineStart = place === "paragraph" && ONLY_MARKERS.test(tail.slice(tail.lastIndexOf("\n") + 1));
      markdown = writePiece(
        markdown,
        tail.slice(-1),
        { place, atLineStart, next: firstOf(parts[index + 1] ?? after) },
        writer,
      );
      if (atLineStart && startsBlock(markdown, writer.syntax)) markdown = `<span></span>${markdown}`;
      if (tail.endsWith("`") && markdown.startsWith("`")) markdown = `<!-- -->${markdown}`;
    } else if (index < parts.length - 1) markdown = disarmEnd(markdown, parts[index + 1]);
    written += markdown;
    tail = (markdown.length < TAIL_LENGTH ? tail + markdown : markdown).slice(-TAIL_LENGTH);
  });
  return written;
}

/** What escapes cannot prevent: a link with `]:` in it passes for a definition, and in pandoc `[ ] ` for a check box. */
function startsBlock(markdown: string, { foreign }: MarkdownSyntax): boolean {
  if (/^\*?\[/.test(markdown)) return markdown.includes("]:");
  return foreign !== undefined && /^\\\[[ xX]\\\](?: |$)/.test(markdown);
}

function mergeNeighbours(prose: Prose): Prose {
  const merged: Prose = [];
  for (const part of prose) {
    const last = merged.at(-1);
    const isLiteral = typeof part !== "string" && (part.type === "text" || part.type === "code");
    if (part === "" || (isLiteral && part.text === "")) continue;
    if (isLiteral && typeof last === "object" && last.type === part.type) {
      merged[merged.length - 1] = { type: part.type, text: last.text + part.text };
    } else merged.push(part);
  }
  return merged;
}

/** A string's last character must not join the piece after it: `\` would escape it, `!` make a link an image. */
function disarmEnd(markdown: string, next: Prose[number] | undefined): string {
  if (typeof next !== "object") return markdown;
  if (next.type === "link" && markdown.endsWith("!") && !markdown.endsWith("\\!")) return `${markdown.slice(0, -1)}\\!`;
  let start = markdown.length;
  while (markdown[start - 1] === "\\") start--;
  return (markdown.length - start) % 2 === 1 ? `${markdown}\\` : markdown;
}

function firstOf(part: Prose[number] | undefined): string {
  if (typeof part !== "object") return part?.charAt(0) ?? "";
  return part.type === "text" ? part.text.charAt(0) : "*";
}

function writePiece(piece: Piece, previous: string, around: Surroundings, writer: PieceWriter): string {
  const { syntax } = writer;
  switch (piece.type) {
    case "text":
      return escapeText(piece.text, syntax, around);
    case "code":
      return writeCode(piece.text, around.place, syntax);
    case "emphasis":
      return writeEmphasis(piece, previous, around, writer);
    case "link":
      return writeLink(piece, around.place, writer);
    case "image":
      return `![${escapeText(piece.alt, syntax, { ...around, atLineStart: false })}](${escapeUrl(piece.url)})`;
    case "anchor":
      // Thousands of members have a place, and few are linked to.
      return piece.entryId && !writer.linkedAnchors.has(piece.id) ? "" : syntax.anchor(piece.id);
    case "math":
      return syntax.math(piece.tex.replaceAll("\n", " ").replaceAll("|", "\\vert ").trim(), piece.display ?? false);
    case "ref":
      return writer.inner(piece.content ?? [{ type: "code", text: piece.name ?? "" }], around.place);
  }
}

function writeCode(code: string, place: Place, syntax: MarkdownSyntax): string {
  if (PLAIN_CODE.test(code)) return `\`${code}\``;
  const oneLine = code.replaceAll("\n", " ");
  if (oneLine.trim() === "") return oneLine;
  if (syntax.foreign && oneLine.includes("|") && oneLine.includes("`")) {
    // kramdown would lose track of such a code span while it looks for a table.
    return `<code>${oneLine.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
  }
  // Only GitHub cuts a row into cells before it looks for code.
  const text = place === "cell" && !syntax.foreign ? oneLine.replaceAll("|", "\\|") : oneLine;
  const padded = /^[ `]|[ `]$/.test(text);
  // kramdown removes padding only inside two or more backticks.
  const ticks = "`".repeat(Math.max(longestRun(text, "`") + 1, padded ? 2 : 1));
  return padded ? `${ticks} ${text} ${ticks}` : ticks + text + ticks;
}

function writeEmphasis(piece: EmphasisPiece, previous: string, around: Surroundings, writer: PieceWriter): string {
  const place = around.place === "paragraph" ? "inner" : around.place;
  const onlyPieces = piece.content.every((part) => typeof part !== "string");
  const inner = onlyPieces ? writeParts(piece.content, place, writer, "*") : writer.inner(piece.content, place);
  const text = inner.trim();
  if (text === "") return inner;
  const before = inner.slice(0, inner.length - inner.trimStart().length);
  const after = inner.slice(before.length + text.length);
  // Stars work only where no reader can doubt which way they face.
  const starsWork = /^[\s(]?$/.test(before.at(-1) ?? previous) && /^[\s.,;:?)]?$/.test(after[0] ?? around.next);
  const [stars, tag] = piece.strong ? ["**", "strong"] : ["*", "em"];
  const marked = starsWork && !text.includes("*") ? stars + text + stars : `<${tag}>${text}</${tag}>`;
  return (around.atLineStart ? "" : before) + marked + after;
}

function writeLink({ url, content }: LinkPiece, place: Place, writer: PieceWriter): string {
  const [only] = content;
  const showsUrl = content.length === 1 && typeof only === "object" && only.type === "text" && only.text === url;
  if (showsUrl && /^(?:https?|ftps?):[^\s<>|\\`]+$/.test(url)) return `<${url}>`;
  return `[${writer.inner(content, place === "paragraph" ? "inner" : place)}](${escapeUrl(url)})`;
}
