import { publicDeclarations, SOURCE_EXTENSIONS } from "@docgenrc/c-syntax";
import { type Dialect, defineDialect, type Source, withSubheadings } from "@docgenrc/core/plugin";
import { layOut } from "./layout.js";
import { readLines } from "./lines.js";
import { type H2mdData, parse } from "./parse.js";

export { type Line, type LineKind, readLines } from "./lines.js";
export type { H2mdData };

/** A `//@ ` line may be anybody's note; a file that also names its document is ours. */
function detect({ text }: Source): number {
  if (!text.includes("//@")) return 0;
  const kinds = readLines(text).map(({ kind }) => kind);
  const marks = kinds.filter((kind) => kind === "document" || kind === "chunk").length;
  return kinds.includes("document") ? marks : marks / 10;
}

const h2md: Dialect<unknown, H2mdData> = defineDialect({
  contract: 1,
  name: "h2md",
  extensions: SOURCE_EXTENSIONS,
  sample: "//@doc(math.md)\n\n//@ ## add\n// Adds two numbers.\nint add(int a, int b);",
  detect,
  codes: ["bad-directive", "unclosed-code-block", "unknown-directive", "unsafe-document-path"],
  parse,
  combine: withSubheadings,
  layOut,
  publicDeclarations,
});

export default h2md;
