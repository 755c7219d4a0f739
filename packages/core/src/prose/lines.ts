import { type Container, type Cursor, continueContainer, indentAt, openContainer, skipColumns } from "./containers.js";
import { closesFence, type Fence, openingFence } from "./fence.js";

type LineKind =
  "blank" | "text" | "heading" | "underline" | "rule" | "html" | "fence-start" | "fenced" | "fence-end" | "indented";

/** One line of a Markdown document, as CommonMark's block rules read it. */
export interface MarkdownLine {
  kind: LineKind;
  /** The whole line. */
  raw: string;
  /** The line less the markers and indentation of its containers. */
  content: string;
  /** The quotes and list items around it, outermost first. */
  containers: readonly Container[];
  /** How many of those start on this line. */
  opened: number;
  /** The line belongs to the same paragraph, code or HTML block as the line above. */
  continues: boolean;
}

type Leaf =
  { type: "paragraph" | "indented" } | { type: "fence"; fence: Fence } | { type: "html"; end: RegExp | undefined };

const PARAGRAPH: Leaf = { type: "paragraph" };
const INDENTED: Leaf = { type: "indented" };

/** Deeper markers are read as text, which keeps the cost of a line bounded. */
const MAX_DEPTH = 32;
const MAY_OPEN_CONTAINER = /[ \t]{0,4}[-+*>\d]/y;
const STARTS_AS_WORD = /^[A-Za-z]/;
const STARTS_AS_CODE = /^ {4,}\S/;
const RULE = /^(?:\*[ \t]*\*[ \t]*\*[* \t]*|-[ \t]*-[ \t]*-[- \t]*|_[ \t]*_[ \t]*_[_ \t]*)$/;
const UNDERLINE = /^(?:=+|-+)[ \t]*$/;
const HEADING = /^#{1,6}(?:[ \t]|$)/;
const HTML_BLOCK =
  /^<\/?(?:blockquote|center|details|div|d[dlt]|figure|h[1-6r]|li|[ou]l|p|summary|table|t[dhr])(?:[ \t>/]|$)/i;

export function scanMarkdown(markdown: string): MarkdownLine[] {
  let containers: readonly Container[] = [];
  let leaf: Leaf | undefined;

  return markdown.split("\n").map((raw): MarkdownLine => {
    const plain = containers.length === 0 ? readPlainLine(raw, leaf, containers) : undefined;
    if (plain) {
      leaf = plain.kind === "text" ? PARAGRAPH : plain.kind === "indented" ? INDENTED : undefined;
      return plain;
    }

    const cursor: Cursor = { line: raw, at: 0, column: 0, spare: 0 };
    let matched = 0;
    for (const container of containers) {
      if (!continueContainer(container, cursor)) break;
      matched++;
    }
    const allMatched = matched === containers.length;
    const inner = allMatched && leaf && continueLeaf(leaf, cursor);
    if (inner) {
      if (inner.ends) leaf = undefined;
      return { kind: inner.kind, raw, content: rest(cursor), containers, opened: 0, continues: true };
    }

    const inParagraph = leaf === PARAGRAPH;
    const fresh = openContainers(cursor, MAX_DEPTH - matched, inParagraph && allMatched);
    const lazy = inParagraph && fresh.length === 0;
    const start = startLeaf(cursor, lazy, allMatched);
    const continues =
      (lazy && (start.kind === "text" || start.kind === "underline")) ||
      (start.kind === "indented" && leaf === INDENTED && allMatched && fresh.length === 0);
    if (!continues && (!allMatched || fresh.length > 0)) containers = [...containers.slice(0, matched), ...fresh];
    leaf = start.leaf;
    return { kind: start.kind, raw, content: rest(cursor), containers, opened: fresh.length, continues };
  });
}

/** Most lines stand in no container, and their first characters tell what they are. */
function readPlainLine(
  raw: string,
  leaf: Leaf | undefined,
  containers: readonly Container[],
): MarkdownLine | undefined {
  if (leaf !== undefined && leaf !== PARAGRAPH && leaf !== INDENTED) return undefined;
  if (raw === "") return { kind: "blank", raw, content: raw, containers, opened: 0, continues: false };
  if (STARTS_AS_WORD.test(raw)) {
    return { kind: "text", raw, content: raw, containers, opened: 0, continues: leaf === PARAGRAPH };
  }
  if (leaf === PARAGRAPH || !STARTS_AS_CODE.test(raw)) return undefined;
  return { kind: "indented", raw, content: raw.slice(4), containers, opened: 0, continues: leaf === INDENTED };
}

function rest({ line, at, spare }: Cursor): string {
  return " ".repeat(spare) + line.slice(at);
}

function continueLeaf(leaf: Leaf, cursor: Cursor): { kind: LineKind; ends: boolean } | undefined {
  if (leaf.type === "fence") {
    const ends = closesFence(rest(cursor), leaf.fence) && indentAt(cursor) < 4;
    return { kind: ends ? "fence-end" : "fenced", ends };
  }
  if (leaf.type !== "html") return undefined;
  if (leaf.end) return { kind: "html", ends: leaf.end.test(cursor.line) };
  return rest(cursor).trim() === "" ? undefined : { kind: "html", ends: false };
}

function openContainers(cursor: Cursor, room: number, interrupts: boolean): Container[] {
  const opened: Container[] = [];
  MAY_OPEN_CONTAINER.lastIndex = cursor.at;
  if (!MAY_OPEN_CONTAINER.test(cursor.line)) return opened;
  while (opened.length < room && !RULE.test(rest(cursor).trimStart())) {
    const container = openContainer(cursor, interrupts && opened.length === 0);
    if (!container) break;
    opened.push(container);
  }
  return opened;
}

function startLeaf(cursor: Cursor, inParagraph: boolean, allMatched: boolean): { kind: LineKind; leaf?: Leaf } {
  const text = rest(cursor).trimStart();
  if (text === "") return { kind: "blank" };
  if (indentAt(cursor) >= 4) {
    if (inParagraph) return { kind: "text", leaf: PARAGRAPH };
    skipColumns(cursor, 4);
    return { kind: "indented", leaf: INDENTED };
  }
  if (inParagraph && allMatched && UNDERLINE.test(text)) return { kind: "underline" };
  if (HEADING.test(text)) return { kind: "heading" };
  if (RULE.test(text)) return { kind: "rule" };
  const fence = openingFence(text);
  if (fence) return { kind: "fence-start", leaf: { type: "fence", fence } };
  const end = text.startsWith("<!--") ? /-->/ : /^<pre(?:[ \t>]|$)/i.test(text) ? /<\/pre>/i : undefined;
  if (end?.test(text)) return { kind: "html" };
  if (end || HTML_BLOCK.test(text)) return { kind: "html", leaf: { type: "html", end } };
  return { kind: "text", leaf: PARAGRAPH };
}

export function isCodeLine({ kind }: MarkdownLine): boolean {
  return kind === "fenced" || kind === "fence-start" || kind === "fence-end" || kind === "indented";
}
