import { closesFence, openingFence } from "@docgenrc/core/prose";

/** Finds the fenced blocks among a comment's lines. One that never closes is none, so that it swallows no tags. */
export class Fences {
  private isOneOpen = false;

  constructor(private readonly lines: readonly string[]) {}

  /** The index of the closing line, if a fence opens at `start`; else `start`. */
  endOf(start: number): number {
    const fence = this.isOneOpen ? undefined : openingFence(this.lines[start] as string);
    if (!fence) return start;
    for (let index = start + 1; index < this.lines.length; index++) {
      if (closesFence(this.lines[index] as string, fence)) return index;
    }
    this.isOneOpen = true;
    return start;
  }
}
