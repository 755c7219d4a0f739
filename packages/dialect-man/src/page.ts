import { Flow } from "@docgenrc/comment-prose";
import { type Block, text as literal, type Prose, paragraph, type Section } from "@docgenrc/core/plugin";
import { dedent, expandTabs } from "@docgenrc/core/prose";
import type { NumberedLine, WrittenExample } from "@docgenrc/written-docs";
import { EscapeReader, type Span, textOf } from "./escapes.js";
import { toProse } from "./prose.js";

const TAB_WIDTH = 8;
const STATEMENT = /[;{}]$|^#include/m;

/** A man page, as the macros of man(7) or mdoc(7) build it. */
export class ManPage {
  readonly escapes = new EscapeReader();
  /** The section of the manual, such as `3`. */
  manualSection = "";
  /** What the lines under NAME and SYNOPSIS print. A line is empty where a paragraph ends. */
  readonly name: NumberedLine[] = [];
  readonly synopsis: NumberedLine[] = [];
  /** All other sections. */
  readonly sections: Section[] = [];
  readonly examples: WrittenExample[] = [];
  /** The line of the source that is being read. */
  line = 0;
  /** How many lists or indents are open. */
  depth = 0;
  /** No space or line end is to stand before the next text. */
  joinsNext = false;

  private flow = new Flow();
  private spans: Span[] = [];
  /** The lines of code so far, while text is not filled. */
  private code: NumberedLine[] | undefined;
  /** Where printed lines go in place of blocks. */
  private heads: NumberedLine[] | undefined = [];
  private readonly codeWords = new Set<string>();
  /** The label of the item that has begun, until its text does. */
  private label: Prose | undefined;

  startSection(title: string): void {
    this.finish();
    const key = title.toUpperCase();
    this.heads = key === "NAME" ? this.name : key === "SYNOPSIS" ? this.synopsis : undefined;
    this.flow = new Flow();
    if (!this.heads) this.sections.push({ type: "section", heading: [literal(title)], blocks: this.flow.blocks });
  }

  startSubsection(title: Span[]): void {
    this.finish();
    const section: Section = { type: "section", heading: this.prose(title), blocks: [] };
    this.flow = new Flow();
    this.flow.blocks = section.blocks;
    if (!this.heads) this.sections.at(-1)?.blocks.push(section);
  }

  /** Ends all that is open. */
  finish(): void {
    this.fill();
    this.depth = 0;
    this.leaveItem();
    this.escapes.changeFont("R");
  }

  prose(spans: readonly Span[]): Prose {
    return toProse(spans, this.codeWords);
  }

  /** Adds what one line prints. With `joinsNext`, no space or line end follows it. */
  print(spans: Span[], joinsNext = false): void {
    const lines = this.heads ?? this.code;
    const last = lines?.at(-1);
    if (last && this.joinsNext) last.text += textOf(spans);
    else if (lines) lines.push({ line: this.line, text: textOf(spans) });
    else {
      if (!this.joinsNext) this.spans.push({ text: " ", font: "roman" });
      for (const span of spans) this.spans.push(span);
    }
    if (lines === this.synopsis) for (const word of textOf(spans).match(/\w+\(?/g) ?? []) this.codeWords.add(word);
    this.joinsNext = joinsNext;
  }

  endParagraph(): void {
    (this.heads ?? this.code)?.push({ line: this.line, text: "" });
    this.joinsNext = false;
    if (textOf(this.spans).trim() !== "") {
      const prose = this.prose(this.spans);
      this.flow.addBlock({ type: "prose", prose: this.label ? [...this.label, literal(" "), ...prose] : prose });
      this.label = undefined;
    }
    this.spans = [];
  }

  /** In a prototype or in code, each line is on its own already. */
  breakLine(): void {
    if (!this.heads && !this.code) this.endParagraph();
  }

  /** Ends the paragraph, and a label that no text has followed. */
  private endText(): void {
    this.endParagraph();
    if (this.label) this.flow.addBlock(paragraph(...this.label));
    this.label = undefined;
  }

  addBlock(block: Block): void {
    this.endText();
    this.flow.addBlock(block);
  }

  /** Ends the item at the current depth, if one is open. */
  leaveItem(): void {
    this.endText();
    if (!this.code) this.flow.leave(this.depth);
  }

  /** A label that is a bullet or a number only tells the kind of list. Labels with no text between share one item. */
  startItem(spans: Span[]): void {
    const words = textOf(spans).trim();
    if (this.heads || this.code) {
      this.endParagraph();
      this.print(spans);
      return;
    }
    const number = /^[([]?(\d{1,3})(?:[.)\]])$/.exec(words)?.[1];
    const isMarker = number !== undefined || /^[-*•o+·–—]?$/.test(words);
    const label = isMarker ? undefined : [...this.prose(spans), ...(/[:.]$/.test(words) ? [] : [COLON])];
    if (label && this.label && this.spans.length === 0 && this.flow.open.at(-1)?.column === this.depth) {
      if (this.label.at(-1) === COLON) this.label.pop();
      this.label.push(literal(", "), ...label);
      return;
    }
    this.leaveItem();
    this.flow.startItem(this.depth, number !== undefined, number === undefined ? undefined : Number(number));
    this.label = label;
  }

  /** From here on, lines keep their shape. */
  stopFilling(): void {
    if (this.heads || this.code) return;
    this.endText();
    this.code = [];
  }

  fill(): void {
    const { code = [] } = this;
    this.code = undefined;
    const first = code.find(({ text }) => text.trim() !== "");
    if (!first) return;
    const text = dedent(code.map((line) => expandTabs(line.text, TAB_WIDTH)));
    const language = this.manualSection.includes("lua") ? "lua" : STATEMENT.test(text) ? "c" : undefined;
    this.addBlock({ type: "code-block", text, language });
    this.examples.push({ code: text, language, line: first.line });
  }

  get isFilling(): boolean {
    return this.code === undefined;
  }
}

const COLON = literal(":");
