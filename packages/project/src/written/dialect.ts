import type { Dialect, Example, Source } from "@docgenrc/core/plugin";

/** A dialect for pages that were written beside the code. It gives no entries, only text for those of other inputs. */
export interface WrittenDialect extends Dialect {
  /** All blocks of code on the page, each with the line on which it starts. */
  examples(source: Source): (Example & { line: number })[];
}

export const isWrittenDialect = (dialect: Dialect): dialect is WrittenDialect => "examples" in dialect;
