import type { Block, Location, Piece, Prose } from "@docgenrc/core/plugin";
import type { Flow } from "./flow.js";
import type { CommentState } from "./state.js";
import { matchAt } from "./text.js";

const UNDERLINE = /\n *(?:==|--)/;
const INDENTATION = /\n +/g;
const MAX_NESTING = 4;

/** Reads a comment, or a phrase of one, from left to right. A dialect's `run` finds its marks, and calls their readers. */
export abstract class ProseReader<State extends CommentState = CommentState> {
  /** Where the search goes on. */
  at = 0;
  /** The text before this offset has been handed to the flow. */
  done = 0;
  abstract flow: Flow;
  /** Whether the text may hold a table or an underlined heading, which only the line below gives away. */
  readonly hasRules: boolean;
  private found: Map<RegExp, RegExpExecArray | null> | undefined = undefined;

  /** A phrase is one line without blocks, which stands at `origin` in the comment, `depth` phrases deep. */
  constructor(
    readonly text: string,
    readonly state: State,
    readonly depth: number,
    private readonly origin: number,
  ) {
    this.hasRules =
      depth === 0 && (text.includes("|") || ((text.includes("--") || text.includes("==")) && UNDERLINE.test(text)));
  }

  abstract run(): void;

  abstract warn(code: string, offset: number, message: string): void;

  /** A reader of the same kind, one phrase deeper. */
  protected abstract readerOf(phrase: string, origin: number): ProseReader<State>;

  /** A `run` for marks that start with one sign. `signs` is global, and matches one character. */
  protected readSigns(signs: RegExp, read: (start: number) => void): void {
    const { text } = this;
    for (signs.lastIndex = this.at; signs.test(text); signs.lastIndex = this.at) {
      this.at = signs.lastIndex;
      read(this.at - 1);
    }
    this.skip(text.length, text.length);
  }

  /** Whether a phrase holds nothing to read, and needs no reader. */
  protected isPlain(_phrase: string): boolean {
    return false;
  }

  /** The piece for a Markdown link that stands at `start`. */
  link(url: string, content: Prose, _start: number): Piece {
    return { type: "link", url, content };
  }

  /** The address of the picture that stands at `start`. Undefined if there is none to show. */
  pictureUrl(written: string, _start: number): string | undefined {
    return written;
  }

  /** Hands on the plain text before `start`, and goes on from `end`. */
  skip(start: number, end: number): void {
    if (start > this.done) {
      const run = this.text.slice(this.done, start);
      this.flow.addText(run.includes("\n ") ? run.replace(INDENTATION, "\n") : run);
    }
    this.done = end;
    this.at = end;
  }

  /** Puts a part in place of the text from `start` to `end`. */
  put(start: number, end: number, part: string | Piece): void {
    this.skip(start, end);
    if (typeof part === "string") this.flow.addText(part);
    else this.flow.addPiece(part);
  }

  /** Reads a title, a label or a cell that stands at `offset`. */
  phrase(written: string, offset: number): Prose {
    const text = written.trim().replace(/\s+/g, " ");
    if (this.isPlain(text)) return [text];
    if (this.depth >= MAX_NESTING) return [{ type: "text", text }];
    const inner = this.readerOf(text, this.depth === 0 ? offset : this.origin);
    inner.run();
    inner.flow.endProse();
    const block: Block | undefined = inner.flow.blocks[0];
    return block?.type === "prose" ? block.prose : [];
  }

  /** Reads a cell of an HTML table. */
  cell(written: string, offset: number): Prose {
    return this.phrase(written, offset);
  }

  /** The next match of a closer. The answer is kept, so that many openers cost one search. */
  find(closer: RegExp, from: number): RegExpExecArray | null {
    this.found ??= new Map();
    let match = this.found.get(closer);
    if (match === undefined || (match !== null && match.index < from)) {
      match = matchAt(closer, this.text, from);
      this.found.set(closer, match);
    }
    return match;
  }

  locate(offset: number): Location {
    return this.state.locate(this.depth === 0 ? offset : this.origin);
  }
}
