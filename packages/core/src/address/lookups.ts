import { isEqual } from "../cache.js";
import type { AddressBook } from "./address-book.js";

/** The methods of the address book that answer in plain data, given one argument and the file that asks. */
type Query = Exclude<keyof AddressBook, "add" | "redirects" | "byEntry" | "entries" | "symbols" | "version">;

/** The answers to these follow from names and addresses alone, which most edits leave as they are. */
const FOLLOW_VERSION = new Set<Query>(["ofEntry", "onPage", "anchorPiece", "heading", "inCode", "luaType"]);

/** One output file's way to the address book. While the answers stay the same, misses included, so does the file. */
export class Lookups {
  private readonly answers: Map<Query, Map<unknown, unknown>> | undefined;
  private version: symbol;

  /** Only a live build needs the record. */
  constructor(
    private book: AddressBook,
    readonly file: string,
    isRecorded: boolean,
  ) {
    this.version = book.version();
    if (isRecorded) this.answers = new Map();
  }

  ask<Name extends Query>(query: Name, argument: Parameters<AddressBook[Name]>[0]): ReturnType<AddressBook[Name]> {
    const answer = this.book[query](argument as never, this.file);
    this.answers?.set(query, (this.answers.get(query) ?? new Map()).set(argument, answer));
    return answer as ReturnType<AddressBook[Name]>;
  }

  /** Whether the book of a later build gives the same answers. They replace the old ones, which lets the old build go. */
  holdIn(book: AddressBook): boolean {
    const isSameVersion = book.version() === this.version;
    this.book = book;
    this.version = book.version();
    for (const [query, answers] of this.answers ?? []) {
      if (isSameVersion && FOLLOW_VERSION.has(query)) continue;
      for (const [argument, earlier] of answers) {
        const answer = book[query](argument as never, this.file);
        if (answer === earlier) continue;
        if (!isEqual(answer, earlier)) return false;
        answers.set(argument, answer);
      }
    }
    return true;
  }
}
