import { type Block, strong } from "@docgenrc/core/plugin";
import { dedent, indentOf } from "@docgenrc/core/prose";
import { isRule } from "./frames.js";
import { type OwnNames, readInline } from "./inline.js";
import { blankStart, closingFence, endOf, fenceAt, LIST_MARKER } from "./lines.js";
import { endOfShape, endsParagraph, isIndented } from "./shapes.js";

/** Deeper lists are text, so that time stays linear. */
const MAX_DEPTH = 8;
const MAX_HEADING_LENGTH = 60;
const TITLE_IN_RULE = /^ *={2,} (\w[^=]*) ={2,}$/;

/** As in `single-` and `file`, but not in `pre-` and `and post-`. */
const BROKEN_WORD = /-(?<=[a-z]-)\n *(?!(?:and|or)\b)(?=[a-z])/g;

export const readBlocks = (lines: readonly string[], own: OwnNames): Block[] => new BlockReader(lines, own, 0).read();

/** Finds the paragraphs, the lists and the lines that keep their shape. */
class BlockReader {
  private readonly blocks: Block[] = [];
  /** The indent of the latest text. Nothing is indented past the text before there is some. */
  private margin = Number.POSITIVE_INFINITY;

  constructor(
    private readonly lines: readonly string[],
    private readonly own: OwnNames,
    private readonly depth: number,
  ) {}

  read(): Block[] {
    for (let at = 0; at < this.lines.length; ) {
      const line = this.lines[at] ?? "";
      if (line === "") at++;
      else at = this.fence(at) ?? this.list(at) ?? this.shape(at) ?? this.rule(at) ?? this.paragraph(at);
    }
    return this.blocks;
  }

  // Each of these gives the index of the line after its block, or nothing if no such block starts at `start`.

  private fence(start: number): number | undefined {
    const end = closingFence(this.lines, start);
    if (end === undefined) return undefined;
    const language = fenceAt(this.lines[start] ?? "")?.language || undefined;
    this.blocks.push({ type: "code-block", text: dedent(this.lines.slice(start + 1, end)), language });
    return end + 1;
  }

  private shape(start: number): number | undefined {
    const { lines } = this;
    const end = endOfShape(lines, start, this.margin);
    if (end !== undefined) this.blocks.push({ type: "code-block", text: dedent(lines.slice(start, end)) });
    return end;
  }

  /** A rule parts paragraphs, and makes a heading of a short line above it or of words within it. */
  private rule(start: number): number | undefined {
    const line = this.lines[start] ?? "";
    if (isRule(line)) return start + 1;
    const isUnderlined = isRule(this.lines[start + 1] ?? "");
    const title = isUnderlined ? line.trim() : TITLE_IN_RULE.exec(line)?.[1];
    if (title === undefined || title.length > MAX_HEADING_LENGTH) return undefined;
    this.blocks.push({ type: "prose", prose: [strong(title)], role: "label" });
    this.margin = Number.POSITIVE_INFINITY;
    return start + (isUnderlined ? 2 : 1);
  }

  private paragraph(start: number): number {
    const { lines } = this;
    const end = endOf(lines, start + 1, (_, index) => this.continuesParagraph(index));
    const words = lines.slice(start, end).join("\n").trim().replace(BROKEN_WORD, "-").replace(/\s+/g, " ");
    this.blocks.push({ type: "prose", prose: readInline(words, this.own) });
    const indent = indentOf(lines[end - 1] ?? "");
    this.margin = end - start > 1 ? indent : Math.min(indent, this.margin);
    return end;
  }

  private continuesParagraph(index: number): boolean {
    if (endsParagraph(this.lines, index)) return false;
    const marker = this.markerAt(index);
    // A number that ends a sentence may happen to start a line.
    return !marker || (Number(marker[1]) > 1 && /[a-z,]$/.test(this.lines[index - 1] ?? ""));
  }

  private markerAt(index: number): RegExpExecArray | null {
    const line = this.lines[index] ?? "";
    return this.depth < MAX_DEPTH && !isRule(line) ? LIST_MARKER.exec(line) : null;
  }

  private list(start: number): number | undefined {
    const first = this.markerAt(start);
    if (!first) return undefined;
    const number = first[1] === undefined ? undefined : Number(first[1]);
    const items: Block[][] = [];
    let at = start;
    for (let marker: RegExpExecArray | null = first; marker; marker = this.markerAt(at)) {
      const expected = number === undefined ? undefined : String(number + items.length);
      if (items.length > 0 && marker[1] !== expected && marker[1] !== first[1]) break;
      const end = this.endOfItem(at);
      const lines = this.lines.slice(at, end);
      lines[0] = blankStart(marker.input, marker[0].length);
      items.push(new BlockReader(lines, this.own, this.depth + 1).read());
      at = end;
    }
    const ordered = number !== undefined;
    this.blocks.push(ordered ? { type: "list", ordered, start: number, items } : { type: "list", items });
    return at;
  }

  private endOfItem(start: number): number {
    const { lines } = this;
    const indent = indentOf(lines[start] ?? "");
    return endOf(lines, start + 1, (line, index) => {
      if (line === "") return true;
      const above = lines[index - 1] ?? "";
      if (LIST_MARKER.test(line)) return isIndented(line, indent);
      if (indentOf(line) <= indent) return /[a-z,]$/.test(above) && /^ *[a-z]/.test(line) && indentOf(line) === indent;
      // After a blank line, a line that alone is indented opens a paragraph of the text around the list.
      const below = lines[index + 1] ?? "";
      return above !== "" || below === "" || indentOf(below) > indent || LIST_MARKER.test(below);
    });
  }
}
