import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { type Comment, type Scan, scanSource } from "@docgenrc/lua-syntax";
import { documentingPart, isDecoration, type Style } from "./doc-comments.js";
import { hasLdocMark, markedStyle } from "./marks.js";
import { findRuns } from "./runs.js";
import { areStrays, hasDocumentingTag } from "./strays.js";

const STYLES = ["ldoc", "luals"] as const;
const FAINT = 0.01;
/** So many comments with tags are no strays, whatever else the file holds. */
const HABIT = 5;
const DOXYDOWN_BLOCK = /--\[\[\[[\s-]*@(?:module|function|method)\b/;
const DOXYDOWN_OPENER = /^-?\[\[\[/;

/** Each dialect asks in turn, and one pass answers both. */
const scores = new WeakMap<Scan, Record<Style, number>>();

/** The evidence that a Lua file is written in that dialect. */
export function detectStyle(source: Source, style: Style): number {
  if (!source.text.includes("---") && !source.text.includes("[--")) return 0;
  const scanned = scanSource(source);
  const both = scores.get(scanned) ?? weigh(source);
  scores.set(scanned, both);
  return both[style];
}

function weigh(source: Source): Record<Style, number> {
  const { text } = source;
  // Only doxydown reads its blocks, so tags that it has too are no reason to take such a file from it.
  const hasDoxydownBlock = DOXYDOWN_BLOCK.test(text);
  const weights: Record<Style, number[]> = { ldoc: [], luals: [] };
  let tagged = 0;
  for (const run of findRuns(scanSource(source))) {
    const part = documentingPart(run, (run[0] as Comment).isTrailing ? "luals" : "ldoc");
    const first = part[0];
    const last = part[part.length - 1];
    if (!first || !last || DOXYDOWN_OPENER.test(first.content)) continue;
    const written = text.slice(first.start, last.end);
    if (isDecoration(part, written)) continue;
    if (tagged < HABIT && hasDocumentingTag(written)) tagged++;
    const marked = markedStyle(written);
    if (!marked) for (const style of STYLES) weights[style].push(leaning(first, last) === style ? 2 * FAINT : FAINT);
    else if (marked !== "doxydown")
      weights[marked].push(hasDoxydownBlock && marked === "ldoc" && !hasLdocMark(written) ? FAINT : 1);
  }
  if (weights.ldoc.length + weights.luals.length > 0 && tagged < HABIT && areStrays(source))
    return { ldoc: 0, luals: 0 };
  return { ldoc: sumEvidence(weights.ldoc), luals: sumEvidence(weights.luals) };
}

/** LuaLS opens every line with three dashes, and LDoc only the first. */
function leaning(first: Comment, last: Comment): Style | undefined {
  if (first === last) return first.isLong ? "ldoc" : undefined;
  return last.content[0] === "-" ? "luals" : "ldoc";
}
