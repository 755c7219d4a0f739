import type { EmphasisPiece, LinkPiece, Piece, Prose } from "@docgenrc/core/plugin";
import { codeElement, escapeText, escapeUrl, inertTex, longestRun, type Surroundings } from "./escape.js";
import type { InlineContext, MarkdownSyntax } from "./syntax.js";

export interface PieceWriter {
  syntax: MarkdownSyntax;
  linkedAnchors: ReadonlySet<string>;
  /** Writes the prose inside a link or emphasis. */
  inner(prose: Prose, place: InlineContext): string;
}

const PLAIN_CODE = /^[^\s`|]+$/;
const ONLY_MARKERS = /^[\s\d>*+.)-]*$/;

/** Writes prose whose strings are ready as they are. `after` is the character that will follow it. */
export function writeParts(prose: Prose, place: InlineContext, writer: PieceWriter, after = ""): string {
  // Most headings, cells and labels are one part.
  const only = prose.length === 1 ? prose[0] : undefined;
  if (typeof only === "string") return only;
  if (only?.type === "code") return writeCode(only.text, place, writer.syntax);
  const parts = needsMerging(prose) ? mergeNeighbours(prose) : prose;
  let written = "";
  /** The last part that was not empty. */
  let last = "";
  let atLineStart = place === "paragraph";
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] ?? "";
    const next = index + 1 < parts.length ? parts[index + 1] : undefined;
    let markdown: string;
    if (typeof part === "string") {
      markdown = typeof next === "object" ? disarmEnd(part, next) : part;
      const lineStart = next !== undefined && part.includes("\n") ? part.lastIndexOf("\n") + 1 : 0;
      if (lineStart > 0) atLineStart = place === "paragraph" && ONLY_MARKERS.test(part.slice(lineStart));
      else if (atLineStart && next !== undefined) atLineStart = ONLY_MARKERS.test(part);
    } else if (part.type === "code") {
      markdown = writeCode(part.text, place, writer.syntax);
      if (last.endsWith("`") && markdown.startsWith("`")) markdown = `<!-- -->${markdown}`;
      if (atLineStart) atLineStart = !markdown.endsWith("`") && markdown.trim() === "";
    } else {
      markdown =
        part.type === "link"
          ? writeLink(part, place, writer)
          : writePiece(part, last.slice(-1), { place, atLineStart, next: firstOf(next ?? after) }, writer);
      if (atLineStart && startsBlock(markdown, writer.syntax)) markdown = `<span></span>${markdown}`;
      if (markdown.startsWith("`") && last.endsWith("`")) markdown = `<!-- -->${markdown}`;
      if (atLineStart && next !== undefined) atLineStart = ONLY_MARKERS.test(markdown);
    }
    written += markdown;
    if (markdown !== "") last = markdown;
  }
  return written;
}

/** What escapes cannot prevent: a link with `]:` in it passes for a definition, and in pandoc `[ ] ` for a check box. */
function startsBlock(markdown: string, { foreign }: MarkdownSyntax): boolean {
  if (markdown.includes("]:") && /^\*?\[/.test(markdown)) return true;
  return foreign !== undefined && /^\\\[[ xX]\\\](?: |$)/.test(markdown);
}

function needsMerging(prose: Prose): boolean {
  let previous = "";
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index] ?? "";
    if (part === "") return true;
    const isLiteral = typeof part !== "string" && (part.type === "text" || part.type === "code");
    if (isLiteral && (part.text === "" || part.type === previous)) return true;
    previous = isLiteral ? part.type : "";
  }
  return false;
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
function disarmEnd(markdown: string, next: Piece): string {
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
      return syntax.math(inertTex(piece.tex), piece.display ?? false, around.place);
    case "ref":
      return writer.inner(piece.content ?? [{ type: "code", text: piece.name ?? "" }], around.place);
  }
}

function writeCode(code: string, place: InlineContext, syntax: MarkdownSyntax): string {
  if (syntax.foreign?.activeInCode?.test(code)) return codeElement(code.replaceAll("\n", " "));
  if (PLAIN_CODE.test(code)) return `\`${code}\``;
  const oneLine = code.replaceAll("\n", " ");
  if (oneLine.trim() === "") return oneLine;
  // kramdown would lose track of such a code span while it looks for a table.
  if (syntax.foreign && oneLine.includes("|") && oneLine.includes("`")) return codeElement(oneLine);
  const text =
    place === "cell" && (!syntax.foreign || syntax.foreign.cutsRowsFirst) ? oneLine.replaceAll("|", "\\|") : oneLine;
  const padded = /^[ `]|[ `]$/.test(text);
  // kramdown removes padding only inside two or more backticks.
  const ticks = "`".repeat(Math.max(longestRun(text, "`") + 1, padded ? 2 : 1));
  return padded ? `${ticks} ${text} ${ticks}` : ticks + text + ticks;
}

const isPiece = (part: string | Piece): boolean => typeof part !== "string";

function writeEmphasis(piece: EmphasisPiece, previous: string, around: Surroundings, writer: PieceWriter): string {
  const place = around.place === "paragraph" ? "inner" : around.place;
  const onlyPieces = piece.content.every(isPiece);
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

function writeLink(link: LinkPiece, place: InlineContext, writer: PieceWriter): string {
  const own = writer.syntax.foreign?.link?.(link);
  if (own !== undefined) return own;
  const { url, content } = link;
  const only = content[0];
  const showsUrl = content.length === 1 && typeof only === "object" && only.type === "text" && only.text === url;
  if (showsUrl && /^(?:https?|ftps?):[^\s<>|\\`]+$/.test(url)) return `<${url}>`;
  return `[${writer.inner(content, place === "paragraph" ? "inner" : place)}](${escapeUrl(url)})`;
}
