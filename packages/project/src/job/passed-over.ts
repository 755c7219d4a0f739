import { printable, type Streamed } from "@docgenrc/core/build";
import type { Prepared } from "./prepare.js";

/** Says what the patterns of the inputs did not do, though their author may think so. Empty if there is nothing. */
export function explainPassedOver({ discovery }: Prepared, { found = [] }: Streamed): string {
  // A run that found its own files has named the folders already.
  const skipped = new Set(discovery ? [] : found.flatMap((input) => input.skipped));
  const idle = new Set(found.flatMap((input) => input.idleExclusions ?? []));
  const lines = [...idle].map((pattern) => `"${pattern}" leaves out nothing: no file or folder matches it.`);
  if (skipped.size > 0) {
    lines.push(`Skipped as vendored or built: ${[...skipped].join(", ")}; name a folder to read it.`);
  }
  return lines.map(printable).join("\n");
}
