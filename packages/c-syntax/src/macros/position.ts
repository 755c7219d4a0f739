import { closes, opens } from "./tokens.js";

/** Follows the tokens of declarations, and tells where a value stands: behind an `=`, or in square brackets. */
export class Position {
  /** The number of open brackets. */
  depth = 0;
  private valueDepth: number | undefined;

  get isInValue(): boolean {
    return this.valueDepth !== undefined;
  }

  pass(text: string): void {
    if (opens(text)) this.depth++;
    else if (closes(text)) this.depth--;
    if (this.valueDepth === undefined) {
      if (text === "=" || text === "[") this.valueDepth = this.depth;
    } else if (this.depth < this.valueDepth || (this.depth === this.valueDepth && (text === "," || text === ";"))) {
      this.valueDepth = undefined;
    }
  }
}
