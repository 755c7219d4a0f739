import { Decider } from "./conditions/decider.js";
import { FileMacros } from "./macros/definitions.js";
import { type MacroEnvironment, MacroTable } from "./macros/table.js";
import { MacroTraits } from "./macros/traits.js";
import { type Preprocessed, preprocess } from "./preprocessor.js";
import { type Edit, type Rewritten, rewrite } from "./rewrite.js";
import { type Scan, scan, scanSource } from "./scan.js";
import { tokenize } from "./tokenize.js";
import type { Token } from "./tokens.js";

/** The text of a file while its macros are being expanded, and all that has been read from that text. */
export class Draft {
  scanned!: Scan;
  preprocessed!: Preprocessed;
  tokens!: Token[];
  table!: MacroTable;
  traits!: MacroTraits;
  /** The offset in the file as it is written, for one in this text. */
  sourceOffset: OffsetMap = sameOffset;

  constructor(
    private readonly source: { path: string; text: string },
    private readonly environment: MacroEnvironment,
  ) {
    this.read(scanSource(source));
  }

  /** Rewrites the text, and tells where the edits now stand. Most files have none, and are read only once. */
  apply<Kind extends Edit>(edits: readonly Kind[]): Rewritten<Kind>["placed"] {
    if (edits.length === 0) return [];
    const { text, placed, oldOffset } = rewrite(this.scanned.text, edits);
    this.sourceOffset = chain(oldOffset, this.sourceOffset);
    this.read(scan(text));
    return placed;
  }

  private read(scanned: Scan): void {
    this.scanned = scanned;
    this.preprocessed = preprocess(scanned, { decider: new Decider(this.environment.defines) });
    // A branch that the defines turn off still tells what a macro is for.
    const allBranches = this.preprocessed.disabled.length > 0 ? preprocess(scanned) : this.preprocessed;
    this.table = new MacroTable(new FileMacros(this.source.path, scanned, allBranches), this.environment);
    this.traits = new MacroTraits(this.table);
    this.tokens = tokenize(scanned, this.preprocessed);
  }
}

type OffsetMap = (offset: number) => number;

const sameOffset: OffsetMap = (offset) => offset;

function chain(first: OffsetMap, second: OffsetMap): OffsetMap {
  return (offset) => second(first(offset));
}
