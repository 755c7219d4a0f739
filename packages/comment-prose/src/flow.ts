import type { Block, ListBlock, Piece, Prose } from "@docgenrc/core/plugin";

/** A list item, a callout within one, or an HTML list. */
export interface Container {
  /** Text that starts at this column or left of it stands outside. It is negative for HTML, which tags close. */
  column: number;
  blocks: Block[];
  ordered: boolean;
  /** The HTML list itself, whose blocks are those around it. */
  isHtmlList: boolean;
}

export const HTML_COLUMN = -2;
const MAX_NESTING = 16;

/** Gathers blocks from text, pieces and the starts of list items, in reading order. */
export class Flow {
  blocks: Block[] = [];
  /** The prose block that is still growing. */
  prose: Prose | undefined = undefined;
  readonly open: Container[] = [];

  /** The blocks of the innermost container. */
  get inner(): Block[] {
    const { open } = this;
    return open.length === 0 ? this.blocks : (open[open.length - 1] as Container).blocks;
  }

  get isEmpty(): boolean {
    return this.blocks.length === 0;
  }

  addText(markdown: string): void {
    const { prose } = this;
    if (prose === undefined) {
      const words = markdown.trimStart();
      if (words !== "") this.startProse(words);
    } else if (typeof prose[prose.length - 1] === "string") prose[prose.length - 1] += markdown;
    else prose.push(markdown);
  }

  addPiece(piece: Piece): void {
    if (this.prose === undefined) this.startProse(piece);
    else this.prose.push(piece);
  }

  private startProse(first: string | Piece): void {
    this.prose = [first];
    const block: Block = { type: "prose", prose: this.prose };
    // Most clauses have one block, and an array that is pushed to takes room for seventeen.
    if (this.blocks.length === 0 && this.open.length === 0) this.blocks = [block];
    else this.inner.push(block);
  }

  endProse(): void {
    const { prose } = this;
    if (prose === undefined) return;
    this.prose = undefined;
    const last = prose[prose.length - 1];
    if (typeof last !== "string") return;
    const words = last.trimEnd();
    if (words === "") prose.pop();
    else prose[prose.length - 1] = words;
  }

  addBlock(block: Block): void {
    this.endProse();
    this.inner.push(block);
  }

  /** Ends the containers that text at `column` stands outside of, and gives the outermost of them. */
  leave(column: number): Container | undefined {
    const { open } = this;
    let left: Container | undefined;
    while (open.length > 0 && (open[open.length - 1] as Container).column >= column) left = open.pop();
    if (left) this.endProse();
    return left;
  }

  enter(container: Container): void {
    this.endProse();
    if (this.open.length >= MAX_NESTING) this.open.pop();
    this.open.push(container);
  }

  /** `number` is the one that the author wrote, if any. */
  startItem(column: number, ordered: boolean, number?: number): void {
    this.endProse();
    if (this.open.length >= MAX_NESTING) this.open.pop();
    const around = this.inner;
    const list = listToJoin(around, ordered, number);
    const blocks: Block[] = [];
    if (list) list.items.push(blocks);
    else around.push({ type: "list", ordered, start: number === 1 ? undefined : number, items: [blocks] });
    this.enter({ column, blocks, ordered, isHtmlList: false });
  }
}

/** Code between two items belongs to the first, however it is indented. */
function listToJoin(blocks: Block[], ordered: boolean, number: number | undefined): ListBlock | undefined {
  const last = blocks.at(-1);
  const isInterrupted = last?.type === "code-block" && number !== 1;
  const list = isInterrupted ? blocks.at(-2) : last;
  if (list?.type !== "list" || list.ordered !== ordered) return undefined;
  if (isInterrupted) list.items.at(-1)?.push(...blocks.splice(-1));
  return list;
}
