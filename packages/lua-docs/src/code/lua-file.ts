import { hasExtension, type Source } from "@docgenrc/core/plugin";
import {
  type Comment,
  createSubjectFinder,
  type Exports,
  exportsOf,
  type Outline,
  outline,
  type Subject,
  type SubjectFinder,
  scanSource,
  type Value,
  withoutMetatable,
} from "@docgenrc/lua-syntax";
import { findRuns, type Run } from "../comments/runs.js";
import type { Reading } from "../reading.js";
import { warn } from "../warn.js";

/** The comments and the code of one Lua source. */
export class LuaFile {
  readonly text: string;
  readonly runs: Run[];
  readonly outline: Outline;
  readonly exports: Exports;
  readonly subjects: SubjectFinder;
  private around: Map<Subject, Run[]> | undefined;

  /** Reports the faults of the code. A function's body is read if `opensBody` holds for a comment in it. */
  constructor(source: Source, reading: Reading, opensBody?: (comment: Comment) => boolean) {
    const scanned = scanSource(source);
    this.text = source.text;
    this.runs = findRuns(scanned.comments);
    this.outline = outline(scanned, { opensBody });
    this.exports = exportsOf(this.outline);
    this.subjects = createSubjectFinder(scanned, this.outline);
    // A `.luadoc` file only looks like Lua: its functions have no `end`.
    const isSketch = hasExtension(source.path, [".luadoc"]);
    for (const { code, line, cause } of this.outline.faults) {
      if (!isSketch || code !== "syntax-error") warn(reading, code, line, cause);
    }
  }

  /** The code on a trailing comment's own line, or else on the very next one. */
  touchedBy(run: Run): Subject | undefined {
    const last = run[run.length - 1] as Comment;
    if (last.isTrailing) return this.subjects.beside(last);
    const subject = this.subjects.after(last);
    return subject && subject.line <= last.endLine + 1 ? subject : undefined;
  }

  /** Whether any code at all starts on the line below the run. */
  touchesCode(run: Run): boolean {
    const { end, nextCode, isTrailing } = run[run.length - 1] as Comment;
    if (isTrailing) return true;
    const second = this.text.indexOf("\n", this.text.indexOf("\n", end) + 1);
    return nextCode < this.text.length && (second < 0 || nextCode < second);
  }

  /** The comments of any kind right above and beside the subject. */
  runsAround(subject: Subject): Run[] {
    if (!this.around) {
      this.around = new Map();
      for (const run of this.runs) {
        const touched = this.touchedBy(run);
        if (touched) this.around.set(touched, [...(this.around.get(touched) ?? []).slice(-1), run]);
      }
    }
    return this.around.get(subject) ?? [];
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
