import type { Entry } from "./entry.js";

/** A name that code can use. One that has no entry carries its code itself. */
export interface SymbolRecord
  extends Pick<Entry, "kind" | "aliases" | "parent" | "location" | "undocumented">,
    Pick<Entry, "declaration" | "condition" | "signatures" | "type" | "value"> {
  /** Its kind and full name, which stay the same when it moves to another file. Duplicates share it. */
  key: string;
  name: string;
  entryId?: string;
}

/** An edge between two entries, by their ids. */
export interface Reference {
  from: string;
  to: string;
  /** `mentions` is a link in prose. The others lead to a type that the code of `from` names. */
  role: "mentions" | "returns" | "takes" | "has-type";
}
