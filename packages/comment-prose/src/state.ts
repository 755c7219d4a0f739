import type { Location, Section } from "@docgenrc/core/plugin";

/** What the readers of one comment and of its phrases share. */
export class CommentState {
  /** The headings that were written in Markdown. */
  headings: Section[] | undefined = undefined;
  /** How many levels deeper its headings stand, if the text is included in another. */
  headingShift = 0;
  /** From the label of each link definition to its address. */
  definitions: Map<string, string> | undefined = undefined;
  /** The offsets of the line breaks that the source does not have. */
  protected addedBreaks: ReadonlySet<number> | undefined = undefined;
  private line: number;
  private lineStart = 0;
  private lineEnd = -1;

  /** `anyCode` is the source of a pattern for the dialect's code, in which no link is defined. */
  constructor(
    readonly text: string,
    private readonly path: string,
    firstLine: number,
    readonly anyCode: string,
  ) {
    this.line = firstLine - 1;
  }

  /** Counts lines from the offset that was last asked for. */
  locate(offset: number): Location {
    const { text } = this;
    while (offset < this.lineStart) {
      this.lineEnd = this.lineStart - 1;
      this.lineStart = this.lineEnd === 0 ? 0 : text.lastIndexOf("\n", this.lineEnd - 1) + 1;
      if (!this.addedBreaks?.has(this.lineEnd)) this.line--;
    }
    while (offset > this.lineEnd) {
      this.lineStart = this.lineEnd + 1;
      const end = text.indexOf("\n", this.lineStart);
      this.lineEnd = end < 0 ? Math.max(offset, text.length) : end;
      if (!this.addedBreaks?.has(this.lineStart - 1)) this.line++;
    }
    return { file: this.path, line: this.line };
  }
}
