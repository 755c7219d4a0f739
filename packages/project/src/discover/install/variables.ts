import { addTo } from "@docgenrc/core/plugin";
import { folderOf, isBelow, nameOf } from "../paths.js";

/** Stands in a word for a part that only running the build would tell. */
export const UNKNOWN = "\0";

/** Values multiply, as in `${a}${a}`, and names may lead to further names. */
const MAX_VALUES = 5000;
const MAX_VALUE_LENGTH = 500;
const MAX_DEPTH = 40;
const MAX_WORK = 500_000;

export interface Assignment {
  file: string;
  /** It keeps what the variable held. */
  adds: boolean;
  /** It replaces what earlier assignments gave, as a removal does. */
  changes?: boolean;
  evaluate(earlier: string[]): string[];
  values?: string[];
}

/** The variables of one build system. Every condition counts as true, so each is all that is ever assigned to it. */
export class Variables {
  readonly #assignments = new Map<string, Assignment[]>();
  #depth = 0;
  #work = 0;

  /** `main` is the name of the file that each folder has; any other is taken to be included. */
  constructor(private readonly main: RegExp) {}

  assign(name: string, assignment: Assignment): void {
    addTo(this.#assignments, name, assignment);
  }

  valuesOf(name: string, file: string): string[] {
    const all = this.#assignments.get(name);
    if (!all || this.#depth > MAX_DEPTH || !this.#affords(all.length)) return [UNKNOWN];
    let values = new Set<string>();
    this.#depth++;
    for (const assignment of this.#seenFrom(file, all)) {
      if (assignment.changes) {
        if (this.#affords(values.size)) values = new Set(assignment.evaluate([...values]));
        continue;
      }
      if (!assignment.values) {
        // A value that names its own variable adds nothing by that.
        assignment.values = [];
        assignment.values = assignment.evaluate([]);
      }
      if (this.#affords(assignment.values.length)) for (const value of assignment.values) values.add(value);
    }
    this.#depth--;
    return [...values].slice(0, MAX_VALUES);
  }

  /** Each of `starts` with each of `ends` after it. */
  join(starts: string[], ends: string[], between = ""): string[] {
    const joined: string[] = [];
    for (const start of starts) {
      if (joined.length > MAX_VALUES || !this.#affords(ends.length)) break;
      for (const end of ends) if (start.length + end.length < MAX_VALUE_LENGTH) joined.push(start + between + end);
    }
    return joined;
  }

  #affords(work: number): boolean {
    this.#work += work;
    return this.#work < MAX_WORK;
  }

  /** Folders reuse names such as `HEADERS`, so a file sees those of unrelated folders only if there are no others. */
  #seenFrom(file: string, all: Assignment[]): Assignment[] {
    const isSetHere = all.some((one) => one.file === file && !one.adds);
    const related = all.filter((one) => {
      if (one.file === file) return true;
      const isIncluded = !this.main.test(nameOf(one.file));
      if (isSetHere) return one.adds && (isIncluded || isBelow(folderOf(file), folderOf(one.file)));
      return isIncluded || isBelow(folderOf(one.file), file);
    });
    return related.length > 0 ? related : all;
  }
}
