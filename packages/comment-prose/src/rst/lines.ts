import { indentAt } from "../text.js";

/** The lines of a text, and the one that is being read. */
export class Lines {
  index = 0;
  private readonly lines: string[];

  constructor(text: string) {
    this.lines = text.split("\n");
  }

  get length(): number {
    return this.lines.length;
  }

  at(index: number): string {
    return this.lines[index] ?? "";
  }

  indentOf(index: number): number {
    return indentAt(this.at(index), 0);
  }

  /** The first line from `index` on that is not blank, or the end. */
  filledFrom(index: number): number {
    let filled = index;
    while (this.lines[filled] === "") filled++;
    return filled;
  }

  /** The end of the lines from `index` on that are indented deeper than `margin`. Blank lines may part them. */
  endOfIndented(index: number, margin: number): number {
    let end = index;
    for (let next = this.filledFrom(end); next < this.length; next = this.filledFrom(end)) {
      if (this.indentOf(next) <= margin) break;
      end = next + 1;
    }
    return end;
  }

  /** The first blank line from `index` on, or the end. */
  blankFrom(index: number): number {
    let blank = index;
    while (this.at(blank) !== "") blank++;
    return blank;
  }

  /** The lines from `start` to `end`. Reading goes on after them. */
  take(start: number, end: number): string[] {
    this.index = end - 1;
    return this.lines.slice(start, end);
  }
}
