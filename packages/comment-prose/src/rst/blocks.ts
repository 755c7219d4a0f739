import type { Block, Section } from "@docgenrc/core/plugin";
import { dedent } from "@docgenrc/core/prose";
import { Flow } from "../flow.js";
import { openDirective, startsDirective } from "./directives.js";
import { openField } from "./fields.js";
import { Lines } from "./lines.js";
import { type RstFields, RstOutput } from "./output.js";
import type { RstStyle } from "./style.js";
import { readDrawnTable } from "./tables.js";

const ITEM = /^(?:[-*•]|(#)\.|(\d{1,9})[.)])[ \t]+/;
const TABLE_RULE = /^(?:\+[-=+]{2,}\+|=+(?: +|\t+)=[=\s]*)$/;
const UNDERLINE = /^ *([-=~^#*+"])\1{2,}$/;
const MAY_OPEN_BLOCK = /^[-*•#\d.+=~^:|>"]/;
/** A longer line above a deeper one is a sentence that hangs, and no term. */
const TERM = /^(?:\S+ ){0,5}\S*[^\s.,]$/;
/** One column is a slip more often than a block. */
const CODE_INDENT = 2;
/** The margin of text that hangs from a label, until a second line shows it. */
const UNKNOWN = Number.POSITIVE_INFINITY;

export const startsRstItem = (words: string): boolean => ITEM.test(words);

/** Whether the second line is the underline of a heading. */
export const isRstHeading = (words: string, below: string): boolean =>
  words !== "" && UNDERLINE.test(below) && below.trim().length * 2 >= words.trim().length;

/** Reads a text into blocks. Its parameters, results and tags go to `fields`. */
export function readRst(text: string, fields: RstFields, style: RstStyle): Block[] {
  const lines = new Lines(text);
  const reader = new RstReader(lines, fields, style);
  for (; lines.index < lines.length; lines.index++) {
    const words = lines.at(lines.index).trim();
    if (words === "") reader.output.endParagraph();
    else reader.readLine(words, lines.indentOf(lines.index), lines.at(lines.index - 1) === "");
  }
  return reader.take();
}

/** Reads reStructuredText line by line, so that a dialect can take some lines for itself. */
export class RstReader {
  readonly output: RstOutput;
  /** Where the text of the line above starts. */
  private margin = UNKNOWN;
  private readonly underlines: string[] = [];

  constructor(
    private readonly lines: Lines,
    fields: RstFields,
    private readonly style: RstStyle,
  ) {
    this.output = new RstOutput(style, fields);
  }

  get isEmpty(): boolean {
    return this.output.paragraph === "" && this.output.flow.isEmpty;
  }

  get isInList(): boolean {
    return this.output.flow.open.length > 0;
  }

  /** The blocks that were read since the last call. */
  take(): Block[] {
    const { output } = this;
    output.leave(0);
    this.margin = UNKNOWN;
    const { blocks } = output.flow;
    if (blocks.length === 0) return [];
    output.flow = new Flow();
    return blocks;
  }

  /** After a blank line, what is indented deeper than the text above it is code, unless it is a list. */
  readIndentedCode(words: string, indent: number): boolean {
    if (indent < this.margin + CODE_INDENT || ITEM.test(words) || startsDirective(words)) return false;
    return this.readCode(this.lines.index, this.margin);
  }

  /** Takes the lines from `start` on that are indented deeper than `margin`, if there are any. */
  readCode(start: number, margin: number): boolean {
    const end = this.lines.endOfIndented(start, margin);
    if (end > start) this.output.addCode(dedent(this.lines.take(start, end)), this.style.language);
    return end > start;
  }

  /** The words that follow a head or a label on its line, which has that indent. */
  readOpening(words: string, indent: number): void {
    const isList = ITEM.test(words) && ITEM.test(this.lines.at(this.lines.index + 1).trimStart());
    if (isList) this.readItem(words, this.lines.indentOf(this.lines.index + 1));
    else if (words !== "") this.addWords(words.replace(/^- +/, ""), indent);
  }

  readLine(words: string, indent: number, isAfterBlank: boolean): void {
    const { output } = this;
    if (isAfterBlank) output.flow.leave(indent);
    if (MAY_OPEN_BLOCK.test(words) && this.readBlock(words, indent)) return;
    if (output.paragraph === "" && this.readHeading(words)) return;
    if (!this.style.isLoose && this.readTerm(words, indent)) return;
    this.margin = indent;
    this.addWords(words, indent);
  }

  /** A line that ends in `::` leads in the code that is indented under it. */
  private addWords(words: string, indent: number): void {
    const { lines, output } = this;
    const below = lines.index + 1;
    if (!words.endsWith("::") || lines.endOfIndented(below, indent) === below) output.addWords(words);
    else {
      output.addWords(words === "::" ? "" : `${words.slice(0, -2).trimEnd()}:`);
      this.readCode(below, indent);
    }
  }

  private readBlock(words: string, indent: number): boolean {
    const { output, lines } = this;
    const sign = words[0];
    if (sign === "." || sign === ":") {
      const rest = sign === "." ? openDirective(output, lines, words, indent) : openField(output, words, indent);
      if (rest === undefined) return false;
      this.margin = UNKNOWN;
      this.readOpening(rest, indent);
      return true;
    }
    if (TABLE_RULE.test(words)) return this.readTable();
    if (UNDERLINE.test(words)) {
      // It is the line above a heading, or it only parts two paragraphs.
      const isOverline = lines.at(lines.index + 2).trim() === words;
      return output.paragraph === "" && (isOverline || !this.style.isLoose);
    }
    if (sign === "|" || sign === ">") return !this.style.isLoose && this.readShapedLines(words, indent);
    return this.readItem(words, indent);
  }

  /** A line that starts with `| ` keeps to itself, and `>>> ` opens a session with an interpreter. */
  private readShapedLines(words: string, indent: number): boolean {
    const { output, lines } = this;
    if (words === "|" || words.startsWith("| ")) {
      output.endParagraph();
      output.addWords(words.slice(1).trim());
    } else if (words.startsWith(">>> ") && output.paragraph === "") {
      output.addCode(dedent(lines.take(lines.index, lines.blankFrom(lines.index))), undefined);
    } else return false;
    this.margin = indent;
    return true;
  }

  private readItem(words: string, indent: number): boolean {
    const marker = ITEM.exec(words);
    if (!marker) return false;
    const { output } = this;
    const { flow, paragraph } = output;
    const number = marker[2] === undefined ? undefined : Number(marker[2]);
    // A sentence may well wrap before a number.
    const isMidSentence = paragraph !== "" && !paragraph.endsWith(":");
    if ((number ?? 1) !== 1 && isMidSentence && !flow.open.some(({ ordered }) => ordered)) return false;
    output.leave(this.style.isLoose ? indent - 1 : indent);
    flow.startItem(indent, marker[1] !== undefined || number !== undefined, number);
    this.margin = indent + marker[0].length;
    this.addWords(words.slice(marker[0].length), this.margin);
    return true;
  }

  /** A term with its definition right under it, and indented, is an item of a list. */
  private readTerm(words: string, indent: number): boolean {
    const { output, lines } = this;
    const startsParagraph = output.paragraph === "" || indent <= (output.flow.open.at(-1)?.column ?? -1);
    if (!startsParagraph || lines.indentOf(lines.index + 1) <= indent) return false;
    if (!TERM.test(words) || words.endsWith("::")) return false;
    output.leave(indent);
    // A label such as "Parameters:" only leads in what follows.
    if (!words.endsWith(":")) output.flow.startItem(indent, false);
    output.addWords(words.endsWith(":") ? words : `${words}:`);
    return true;
  }

  private readHeading(words: string): boolean {
    const { lines, underlines, output } = this;
    const below = lines.at(lines.index + 1);
    if (!isRstHeading(words, below)) return false;
    const sign = below.slice(-1);
    if (!underlines.includes(sign)) underlines.push(sign);
    const level = underlines.indexOf(sign) + 1;
    const section: Section = { type: "section", heading: output.inline(words), level, blocks: [] };
    output.leave(0);
    output.addBlock(section);
    this.margin = UNKNOWN;
    lines.index++;
    return true;
  }

  /** A table ends at a blank line, unless its columns are ruled with `=` and its last rule is yet to come. */
  private readTable(): boolean {
    const { lines, output } = this;
    const rule = lines.at(lines.index).trim();
    let end = lines.blankFrom(lines.index);
    if (rule.startsWith("=") && lines.at(end - 1).trim() !== rule) {
      let last = end;
      while (last < lines.length && !TABLE_RULE.test(lines.at(last).trim())) last++;
      if (lines.at(last).trim() === rule) end = last + 1;
    }
    const drawing = dedent(lines.take(lines.index, end));
    const rows = this.style.isLoose ? undefined : readDrawnTable(drawing.split("\n"));
    if (rows) output.addTable(rows);
    else output.addCode(drawing, undefined);
    return true;
  }
}
