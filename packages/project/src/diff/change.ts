import type { Location, Prose } from "@docgenrc/core/plugin";

/** One difference between two versions of an API. */
export interface ApiChange {
  category: "breaking" | "deprecated" | "added";
  /** The kind of entry, such as `function` or `member`. */
  kind: string;
  name: string;
  /** What happened to it, to follow its name: "was removed". Absent for a new or deprecated name. */
  cause?: string | undefined;
  before?: string | undefined;
  after?: string | undefined;
  /** The summary of an addition, or the reason for a deprecation. */
  text?: Prose | undefined;
  /** In the new version; in the old one for a removal. */
  location: Location;
  isRemoval?: boolean | undefined;
  /** The config accepts this break. */
  accepted?: boolean | undefined;
}

/** How a name that both versions have differs. */
export type Difference = Pick<ApiChange, "category" | "cause" | "before" | "after">;
