import type { Report } from "./diagnostics.js";

/** A plugin's only way to the world outside. */
export interface Context<Options = unknown> {
  options: Options;
  report: Report;
  /** The text of another file, by its path from the project's root. Undefined if it is missing or outside. */
  include(path: string): string | undefined;
  /** As `include`, for a file that is no text. */
  readBytes(path: string): Uint8Array | undefined;
  /** The names in a folder of the project, sorted; a folder's ends in `/`. Undefined if it is missing or outside. */
  list(folder: string): string[] | undefined;
  /** The value of an environment variable. */
  environment(name: string): string | undefined;
  /** If the input names them: the only files whose declarations are to be shown. */
  publicFiles?: ReadonlySet<string> | undefined;
}

/** What a dialect's `parse` gets. */
export interface ParseContext<Options = unknown> extends Context<Options> {
  /** The C macros that the user gives. The value is `false` for one that is not defined. */
  defines: ReadonlyMap<string, string | false>;
  /**
   * The result of a task that several files need, such as an index of headers. It is computed once for
   * each argument. A live build parses a file again when a result that it used has changed.
   */
  shared<Result>(task: SharedTask<Result>, argument?: string): Result;
}

/** A function of the project's files alone. Nothing may change what it returns. */
export type SharedTask<Result> = (context: SharedContext, argument: string) => Result;

export interface SharedContext extends Pick<ParseContext, "include" | "list" | "shared"> {
  /** The paths of the input's sources. */
  sourcePaths(): readonly string[];
}
