import { hasExtension, type Source } from "@docgenrc/core/plugin";
import {
  type Chunk,
  type Comment,
  createSubjectFinder,
  type Outline,
  type OutlineOptions,
  outline,
  type Place,
  type Site,
  type Subject,
  type SubjectFinder,
  scanSource,
  type Value,
  withoutMetatable,
} from "@docgenrc/lua-syntax";
import { findRuns, type Run } from "../comments/runs.js";
import { type FileReading, warn } from "../reading.js";

/** The comments and the code of one Lua source. */
export class LuaFile implements Chunk {
  readonly path: string;
  readonly text: string;
  readonly size: number;
  readonly runs: Run[];
  readonly outline: Outline;
  private finder: SubjectFinder | undefined;
  private above: Map<number, Run> | undefined;
  private beside: Map<number, Run> | undefined;

  /** `module` is the name that `require` takes. */
  constructor(
    private readonly source: Source,
    public module: string,
    options: OutlineOptions = {},
  ) {
    const scanned = scanSource(source);
    this.path = source.path;
    this.text = source.text;
    this.size = source.text.length;
    this.runs = findRuns(scanned);
    this.outline = outline(scanned, { forTrace: true, ...options });
  }

  get subjects(): SubjectFinder {
    this.finder ??= createSubjectFinder(scanSource(this.source), this.outline);
    return this.finder;
  }

  reportFaults(reading: FileReading): void {
    // A `.luadoc` file only looks like Lua: its functions have no `end`.
    const isSketch = hasExtension(this.path, [".luadoc"]);
    for (const { code, line, cause } of this.outline.faults) {
      if (!isSketch || code !== "syntax-error") warn(reading, code, line, cause);
    }
  }

  /** The code on a trailing comment's own line, or else on the very next one. */
  touchedBy(run: Run): Subject | undefined {
    const first = run[0] as Comment;
    if (first.isTrailing) return this.subjects.beside(first);
    const last = run[run.length - 1] as Comment;
    const subject = this.subjects.after(last);
    return subject && subject.line <= last.endLine + 1 ? subject : undefined;
  }

  /** Whether any code at all starts on the line below the run. */
  touchesCode(run: Run): boolean {
    if (run[0]?.isTrailing) return true;
    const { end, nextCode } = run[run.length - 1] as Comment;
    const second = this.text.indexOf("\n", this.text.indexOf("\n", end) + 1);
    return nextCode < this.text.length && (second < 0 || nextCode < second);
  }

  /** The comment of any kind that ends on the line above the code. */
  runAbove({ start, line }: Place): Run | undefined {
    this.above ??= new Map(
      this.runs.flatMap((run) => (run[0]?.isTrailing ? [] : [[(run[0] as Comment).nextCode, run]])),
    );
    const run = this.above.get(start);
    return run && line <= (run.at(-1) as Comment).endLine + 1 ? run : undefined;
  }

  runBeside({ start }: Place): Run | undefined {
    if (!this.beside) {
      this.beside = new Map();
      for (const run of this.runs) {
        const touched = run[0]?.isTrailing ? this.touchedBy(run) : undefined;
        if (touched) this.beside.set(touched.start, run);
      }
    }
    return this.beside.get(start);
  }

  runsAround(place: Place): Run[] {
    return [this.runAbove(place), this.runBeside(place)].filter((run) => run !== undefined);
  }
}

/** What a subject is set to, as written, less any `setmetatable`. */
export function ownValue(subject: Subject | undefined): Value | undefined {
  if (!subject || subject.kind === "parameter" || subject.kind === "call-statement") return undefined;
  return withoutMetatable(subject.value);
}

/** As `ownValue`, but a name stands for what the file gave it. */
export function finalValue(subject: Subject | undefined): Value | undefined {
  const value = ownValue(subject);
  return value?.kind === "name" && value.target ? withoutMetatable(value.target.value) : value;
}

export const holdsFunction = (subject: Subject | undefined): boolean => finalValue(subject)?.kind === "function";

export function writtenName(code: Subject | Site["code"] | undefined): string | undefined {
  if (code?.kind === "definition") return code.name.text;
  return code?.kind === "field" ? code.name : undefined;
}
