import { countUpTo, lineAt } from "./place.js";
import type { Comment, Scan } from "./scan.js";
import type { CallStatement, Definition, Field, Outline, Parameter, Return, Value } from "./types.js";

/** Code that a comment can describe. */
export type Subject = Definition | Field | Parameter | CallStatement | Return;

export interface SubjectFinder {
  /**
   * What starts at the next code, past blank lines and other comments; of `a, b = …`, the first. It touches the
   * comment if its `line` is the comment's `endLine + 1`.
   */
  after(comment: Comment): Subject | undefined;
  /**
   * What a trailing comment stands beside. That is the parameter just before it, if the list goes on below or opened
   * above; else the first subject that starts on its line; else the outermost that ends there.
   */
  beside(comment: Comment): Subject | undefined;
  /** The subject in whose value a field or parameter stands: for `M.t = { a = { b = 1 } }`, `b` gives `a`, and `a` `M.t`. */
  holderOf(subject: Subject): Subject | undefined;
}

export function createSubjectFinder(scanned: Scan, found: Outline): SubjectFinder {
  const holders = new Map<Subject, Subject>();
  const subjects: Subject[] = [...found.definitions, ...found.calls];
  if (found.returned) subjects.push(found.returned);

  const addParts = (holder: Subject, value: Value | undefined): void => {
    if (value?.kind === "table" || value?.kind === "function") {
      for (const part of value.kind === "table" ? value.fields : value.parameters) {
        subjects.push(part);
        holders.set(part, holder);
      }
    } else if (value?.kind === "call" || value?.kind === "operation") {
      for (const inner of value.kind === "call" ? allArguments(value) : value.operands) addParts(holder, inner);
    }
  };
  // The list grows while it is walked, which reaches nested fields.
  for (const subject of subjects) {
    if (subject.kind !== "parameter")
      addParts(subject, subject.kind === "call-statement" ? subject.call : subject.value);
  }
  subjects.sort((one, other) => one.start - other.start);
  const starts = subjects.map((subject) => subject.start);
  const firstFrom = (offset: number): Subject | undefined => subjects[countUpTo(starts, offset - 1)];
  let byEndLine: Map<number, Subject> | undefined;

  return {
    after(comment) {
      const subject = firstFrom(comment.nextCode);
      return subject?.start === comment.nextCode ? subject : undefined;
    },
    beside(comment) {
      if (!comment.isTrailing) return undefined;
      const last = subjects[countUpTo(starts, comment.start) - 1];
      if (last?.line !== comment.line) {
        byEndLine ??= new Map(subjects.map((subject) => [lineAt(scanned, subject.end), subject] as const).reverse());
        return byEndLine.get(comment.line);
      }
      const listGoesOn = scanned.text[comment.nextCode] === ")" || firstFrom(comment.end)?.kind === "parameter";
      const first = firstFrom(scanned.lineStarts[comment.line - 1] ?? 0);
      return last.kind === "parameter" && (listGoesOn || first?.kind === "parameter") ? last : first;
    },
    holderOf: (subject) => holders.get(subject),
  };
}

function allArguments(call: Extract<Value, { kind: "call" }>): Value[] {
  return call.arguments.concat(call.suffixes.flatMap((suffix) => (suffix.kind === "call" ? suffix.arguments : [])));
}
