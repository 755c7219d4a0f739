const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

/** Finds the fenced blocks among a comment's lines. One that never closes is none, so that it swallows no tags. */
export class Fences {
  private isOneOpen = false;

  constructor(private readonly lines: readonly string[]) {}

  /** The index of the closing line, if a fence opens at `start`; else `start`. */
  endOf(start: number): number {
    const marker = this.isOneOpen ? undefined : FENCE.exec(this.lines[start] as string)?.[1];
    if (!marker) return start;
    for (let index = start + 1; index < this.lines.length; index++) {
      if ((this.lines[index] as string).trimStart().startsWith(marker)) return index;
    }
    this.isOneOpen = true;
    return start;
  }
}
