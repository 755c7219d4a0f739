import { indentBefore, ProseReader } from "@docgenrc/comment-prose";
import { ClauseFlow, type DoxygenState } from "./state.js";

/** Reads on from the end of the command's name. `start` is where its `@` stands. */
export type CommandReader = (reader: DoxygenReader, start: number, name: string) => void;

/** What the readers of commands may ask for. `Tokeniser` is the class that calls them. */
export abstract class DoxygenReader extends ProseReader<DoxygenState> {
  flow = new ClauseFlow();

  /** Reads the block that may open the text of a comment or a command. */
  abstract readOpening(): void;

  /** Takes the rest of the line, as far as the next block command. */
  abstract takeLine(): string;

  /** A reader of the same kind, for another text. */
  abstract readerFor(text: string, state: DoxygenState, depth: number): DoxygenReader;

  /** Skips the text from `start` to `end`. If it has its lines to itself, it leaves no blank line behind. */
  drop(start: number, end: number): void {
    const indent = (this.text[end] ?? "\n") === "\n" ? indentBefore(this.text, start) : -1;
    this.skip(indent < 0 ? start : start - indent - 1, end);
  }

  warn(code: string, offset: number, message: string): void {
    if (!this.state.isShown) return;
    this.state.file.report({ code, severity: "warning", location: this.locate(offset), message });
  }
}
