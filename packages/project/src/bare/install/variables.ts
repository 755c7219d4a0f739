import { folderOf, isBelow, nameOf } from "../../discover/paths.js";

/** Stands in a word for a part that only running the build would tell. */
export const UNKNOWN = "\0";

/** Values multiply, as in `${a}${a}`, and names may lead to further names. */
const MOST_VALUES = 5000;
const LONGEST_VALUE = 500;
const DEEPEST = 40;
const MOST_WORK = 500_000;

interface Assignment {
  file: string;
  /** It keeps what the variable held. */
  adds: boolean;
  evaluate(): string[];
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
    const known = this.#assignments.get(name);
    if (known) known.push(assignment);
    else this.#assignments.set(name, [assignment]);
  }

  valuesOf(name: string, file: string): string[] {
    const all = this.#assignments.get(name);
    if (!all || this.#depth > DEEPEST || !this.#affords(all.length)) return [UNKNOWN];
    const values = new Set<string>();
    this.#depth++;
    for (const assignment of this.#seenFrom(file, all)) {
      if (!assignment.values) {
        // A value that names its own variable adds nothing by that.
        assignment.values = [];
        assignment.values = assignment.evaluate();
      }
      if (this.#affords(assignment.values.length)) for (const value of assignment.values) values.add(value);
    }
    this.#depth--;
    return [...values].slice(0, MOST_VALUES);
  }

  /** Each of `starts` with each of `ends` after it. */
  join(starts: string[], ends: string[], between = ""): string[] {
    const joined: string[] = [];
    for (const start of starts) {
      if (joined.length > MOST_VALUES || !this.#affords(ends.length)) break;
      for (const end of ends) if (start.length + end.length < LONGEST_VALUE) joined.push(start + between + end);
    }
    return joined;
  }

  #affords(work: number): boolean {
    this.#work += work;
    return this.#work < MOST_WORK;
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
