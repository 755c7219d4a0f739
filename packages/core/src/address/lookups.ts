import type { IdentifiedEntry } from "../model/entry.js";
import type { ProjectFiles } from "../pipeline/host.js";
import type { AddressBook } from "./address-book.js";

/** All outside itself that a page may depend on. */
export interface World {
  book: AddressBook;
  entries: ReadonlyMap<string, IdentifiedEntry>;
  files: ProjectFiles | undefined;
}

export interface Question<Answer> {
  /** Depends on nothing but its arguments. */
  ask(world: World, key: string, fromFile: string): Answer | undefined;
  /** Whether two answers give the same page. Default: only if they are identical. */
  agree?(a: Answer, b: Answer): boolean;
}

/** The questions that one output file has asked, misses included. While the answers hold, so does the file. */
export class Lookups {
  private readonly answers: Map<Question<unknown>, Map<string, unknown>> | undefined;

  /** Only a live build needs the record. */
  constructor(
    readonly file: string,
    isRecorded: boolean,
  ) {
    if (isRecorded) this.answers = new Map();
  }

  ask<Answer>(world: World, question: Question<Answer>, key: string): Answer | undefined {
    const answer = question.ask(world, key, this.file);
    if (this.answers) this.answers.set(question, (this.answers.get(question) ?? new Map()).set(key, answer));
    return answer;
  }

  holdIn(world: World): boolean {
    for (const [question, known] of this.answers ?? []) {
      let holds = true;
      known.forEach((earlier, key) => {
        const answer = holds ? question.ask(world, key, this.file) : earlier;
        if (answer === earlier) return;
        holds = answer !== undefined && earlier !== undefined && question.agree?.(answer, earlier) === true;
        // The old answer would keep the pages of an old build alive.
        known.set(key, answer);
      });
      if (!holds) return false;
    }
    return true;
  }
}
