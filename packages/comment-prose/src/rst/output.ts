import type { Block, Description, Prose } from "@docgenrc/core/plugin";
import { Flow } from "../flow.js";
import { tableOf } from "../tables.js";
import { readInline } from "./inline.js";
import type { RstStyle } from "./style.js";
import type { Rows } from "./tables.js";

/** The parts of a description that fields and directives fill. */
export type RstFields = Pick<Description, "params" | "returns" | "tags" | "deprecated">;

/** Gathers the paragraphs and blocks that the lines of reStructuredText give. */
export class RstOutput {
  flow = new Flow();
  /** The lines of the paragraph so far, joined by spaces. */
  paragraph = "";
  /** The blocks of each callout so far. */
  readonly callouts = new Set<Block[]>();

  constructor(
    readonly style: RstStyle,
    readonly fields: RstFields,
  ) {}

  inline(words: string): Prose {
    return readInline(words, this.style);
  }

  addWords(words: string): void {
    if (words !== "") this.paragraph = this.paragraph === "" ? words : `${this.paragraph} ${words}`;
  }

  endParagraph(): void {
    if (this.paragraph === "") return;
    this.flow.addBlock({ type: "prose", prose: this.inline(this.paragraph) });
    this.paragraph = "";
  }

  addBlock(block: Block): void {
    this.endParagraph();
    this.flow.addBlock(block);
  }

  addCode(text: string, language: string | undefined): void {
    if (text !== "") this.addBlock({ type: "code-block", text, language });
  }

  addTable(rows: Rows): void {
    const table = tableOf(rows.map((row) => row.map((cell) => (cell.trim() === "" ? [] : this.inline(cell.trim())))));
    if (table) this.addBlock(table);
  }

  /** Ends what text at `column` stands outside of. */
  leave(column: number): void {
    this.endParagraph();
    this.flow.leave(column);
  }

  /** Gives the blocks that the text from here on fills, for as long as it is indented deeper than `column`. */
  enter(column: number, blocks: Block[] = []): Block[] {
    this.flow.enter({ column, blocks, ordered: false, isHtmlList: false });
    return blocks;
  }
}
