import type { Location, Prose } from "@docgenrc/core/plugin";

/** One difference between two versions of an API. */
export interface ApiChange {
  category: "breaking" | "deprecated" | "added";
  /** The kind of entry, such as `function` or `member`. */
  kind: string;
  name: string;
  /** What happened to it, as Markdown that follows its name: "was removed". Absent for a new or deprecated name. */
  cause?: string | undefined;
  before?: string | undefined;
  after?: string | undefined;
  /** The summary of an addition, or the reason for a deprecation. */
  text?: Prose | undefined;
  /** In the new version; in the old one for a removal. */
  location: Location;
  /** The Lua module that offers it. */
  module?: string | undefined;
  /** The type whose field or value it is. */
  parent?: string | undefined;
  isRemoval?: boolean | undefined;
  renamedTo?: string | undefined;
  /** The fields that have moved only because of this change. */
  moves?: string[] | undefined;
  /** The config accepts this break. */
  accepted?: boolean | undefined;
}

/** A change with what release notes need to list it together with others. */
export interface Change extends ApiChange {
  /** The same Markdown for all changes of one sort, such as "`int32_t` became `int`". */
  pattern?: string | undefined;
}

/** How a name that both versions have differs. */
export type Difference = Pick<Change, "category" | "cause" | "before" | "after" | "pattern">;

export const breaking = (cause: string, pattern?: string): Difference => ({ category: "breaking", cause, pattern });

/** The cause of a new field that moves others. */
export const INSERTED = "was inserted";
