import { type CommentReading, Flow } from "@docgenrc/comment-prose";
import type { Block, Callout, Section } from "@docgenrc/core/plugin";
import type { Lines } from "./lines.js";
import { readMarks } from "./marks.js";

const ITEM = /^(?:[-*•]|(#)\.|(\d{1,9})[.)]) +/;
const DIRECTIVE = /^\.\. +(?:_([^:]+):$|([\w:-]+)::(?: +(.*))?$)/;
const DIRECTIVE_OPTION = /^ *:[\w-]+:(?: |$)/;
const TABLE_RULE = /^(?:\+[-=+]{2,}\+|=+(?: +|\t+)=[=\s]*)$/;
const UNDERLINE = /^ *([-=~^#*])\1{2,}$/;
const MAY_OPEN_BLOCK = /^[-*•#\d.+=~^]/;
const CALLOUTS = new Map<string, Pick<Callout, "kind" | "title">>([
  ["note", { kind: "note" }],
  ["warning", { kind: "warning" }],
  ["attention", { kind: "important", title: "Attention" }],
  ["tip", { kind: "tip" }],
]);
/** One column is a slip more often than a block. */
const CODE_INDENT = 2;
/** The margin of text that hangs from a label, until a second line shows it. */
const UNKNOWN = Number.POSITIVE_INFINITY;

export const startsItem = (words: string): boolean => ITEM.test(words);

/** Reads lines of reStructuredText into the blocks of one section after another. */
export class BlockReader {
  private flow = new Flow();
  private paragraph = "";
  /** Where the text of the line above starts. */
  private margin = UNKNOWN;
  private readonly underlines: string[] = [];

  constructor(
    private readonly lines: Lines,
    readonly reading: CommentReading,
  ) {}

  get isEmpty(): boolean {
    return this.paragraph === "" && this.flow.isEmpty;
  }

  get isInList(): boolean {
    return this.flow.open.length > 0;
  }

  /** The blocks that were read since the last call. */
  take(): Block[] {
    this.endParagraph();
    this.margin = UNKNOWN;
    const { blocks } = this.flow;
    if (blocks.length === 0) return [];
    this.flow = new Flow();
    return blocks;
  }

  endParagraph(): void {
    if (this.paragraph === "") return;
    this.flow.addBlock({ type: "prose", prose: readMarks(this.paragraph, this.reading) });
    this.paragraph = "";
  }

  /** After a blank line, what is indented deeper than the text above it is code, unless it is a list. */
  readIndentedCode(words: string, indent: number): boolean {
    if (indent < this.margin + CODE_INDENT || ITEM.test(words) || DIRECTIVE.test(words)) return false;
    return this.readCode(this.lines.index, this.margin, undefined);
  }

  /** Takes the lines from `start` on that are indented deeper than `margin`, if there are any. */
  readCode(start: number, margin: number, language: string | undefined): boolean {
    const end = this.lines.endOfIndented(start, margin);
    if (end > start) this.addCode(start, end, language);
    return end > start;
  }

  /** The words that follow a head or a label on its line, which has that indent. */
  readOpening(words: string, indent: number): void {
    const isList = ITEM.test(words) && ITEM.test(this.lines.at(this.lines.index + 1).trimStart());
    if (isList) this.readItem(words, this.lines.indentOf(this.lines.index + 1));
    else if (words !== "") this.addWords(words.replace(/^- +/, ""), indent);
  }

  readLine(words: string, indent: number, isAfterBlank: boolean): void {
    if (isAfterBlank) this.flow.leave(indent);
    if (MAY_OPEN_BLOCK.test(words) && this.readBlock(words, indent)) return;
    if (this.paragraph === "" && this.readHeading(words)) return;
    this.margin = indent;
    this.addWords(words, indent);
  }

  private addWords(words: string, indent: number): void {
    const { lines } = this;
    const codeEnd = words.endsWith("::") ? lines.endOfIndented(lines.index + 1, indent) : 0;
    const leadsInCode = codeEnd > lines.index + 1;
    const kept = !leadsInCode ? words : words === "::" ? "" : `${words.slice(0, -2).trimEnd()}:`;
    if (kept !== "") this.paragraph = this.paragraph === "" ? kept : `${this.paragraph} ${kept}`;
    if (leadsInCode) this.addCode(lines.index + 1, codeEnd, undefined);
  }

  private addCode(start: number, end: number, language: string | undefined): void {
    this.endParagraph();
    this.flow.addBlock({ type: "code-block", text: this.lines.takeCode(start, end), language });
  }

  private readBlock(words: string, indent: number): boolean {
    if (words[0] === ".") return this.readDirective(words, indent);
    if (TABLE_RULE.test(words)) return this.readTable();
    // A heading may have a line above it too.
    if (UNDERLINE.test(words)) return this.paragraph === "" && this.lines.at(this.lines.index + 2).trim() === words;
    return this.readItem(words, indent);
  }

  private readItem(words: string, indent: number): boolean {
    const marker = ITEM.exec(words);
    if (!marker) return false;
    const { flow } = this;
    const number = marker[2] === undefined ? undefined : Number(marker[2]);
    // A sentence may well wrap before a number.
    const isMidSentence = this.paragraph !== "" && !this.paragraph.endsWith(":");
    if ((number ?? 1) !== 1 && isMidSentence && !flow.open.some(({ ordered }) => ordered)) return false;
    this.endParagraph();
    flow.leave(indent - 1);
    flow.startItem(indent, marker[1] !== undefined || number !== undefined, number);
    this.margin = indent + marker[0].length;
    this.addWords(words.slice(marker[0].length), this.margin);
    return true;
  }

  private readHeading(words: string): boolean {
    const { lines, underlines } = this;
    const [underline = "", sign] = UNDERLINE.exec(lines.at(lines.index + 1)) ?? [];
    if (sign === undefined || underline.trim().length * 2 < words.length) return false;
    if (!underlines.includes(sign)) underlines.push(sign);
    const level = underlines.indexOf(sign) + 1;
    const section: Section = { type: "section", heading: readMarks(words, this.reading), level, blocks: [] };
    this.flow.leave(0);
    this.flow.addBlock(section);
    this.margin = UNKNOWN;
    lines.index++;
    return true;
  }

  /** A table ends at a blank line, unless its columns are ruled with `=` and its last rule is yet to come. */
  private readTable(): boolean {
    const { lines } = this;
    const rule = lines.at(lines.index).trim();
    let end = lines.index + 1;
    while (lines.at(end) !== "") end++;
    if (rule.startsWith("=") && lines.at(end - 1).trim() !== rule) {
      let last = end;
      while (last < lines.length && !TABLE_RULE.test(lines.at(last).trim())) last++;
      if (lines.at(last).trim() === rule) end = last + 1;
    }
    this.addCode(lines.index, end, undefined);
    return true;
  }

  private readDirective(words: string, indent: number): boolean {
    const [written, anchor, name = "", argument = ""] = DIRECTIVE.exec(words) ?? [];
    if (written === undefined) return false;
    const { lines, flow } = this;
    this.endParagraph();
    flow.leave(indent);
    const callout = CALLOUTS.get(name.toLowerCase());
    if (anchor !== undefined) flow.addBlock({ type: "prose", prose: [{ type: "anchor", id: anchor }] });
    else if (callout) {
      const blocks: Block[] = [];
      flow.addBlock({ type: "callout", kind: callout.kind, title: callout.title, blocks });
      flow.enter({ column: indent, blocks, ordered: false, isHtmlList: false });
      this.margin = UNKNOWN;
      this.readOpening(argument, indent);
    } else if (name === "code-block" || name === "code") {
      while (DIRECTIVE_OPTION.test(lines.at(lines.index + 1))) lines.index++;
      this.readCode(
        lines.index + 1,
        indent,
        argument === "" || argument === "none" ? undefined : argument.toLowerCase(),
      );
    } else this.addCode(lines.index, lines.endOfIndented(lines.index + 1, indent), undefined);
    return true;
  }
}
