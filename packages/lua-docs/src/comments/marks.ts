import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { type Comment, scanSource } from "@docgenrc/lua-syntax";
import { documentingPart, isDecoration, type Style } from "./doc-comments.js";
import { findRuns } from "./runs.js";
import { areStrays } from "./strays.js";
import { hasDocumentingTag } from "./tags.js";

const TAG = String.raw`^[-*/ \t]*@`;
const BUILT_IN =
  "(?:any|boolean|false|fun|function|integer|lightuserdata|nil|number|string|table|thread|true|userdata)";
const TYPE = String.raw`(?:${BUILT_IN}\b|[\w"'({]*(?:[|?[<]|\.\w))`;

/** Tags that would be misread by any rules but LDoc's. */
const LDOC_TYPES = new RegExp(
  String.raw`${TAG}(?:(?:tparam|treturn|tfield|int|string|tab|func|bool|number|thread)\b|\w+\[(?:opt|\d))`,
  "m",
);
/** After three dashes, `@usage` is also a tag of the tools that write Vim's help. */
const LDOC_WORDS = new RegExp(
  String.raw`${TAG}(?:(?<!---[ \t]{0,8}@)usage|raise|classmod|submodule|section|within|local)\b|@\{\w`,
  "m",
);
const HELP_TAGS = /^[ \t]*---[ \t]*@(?:(?:mod|toc|toc_entry|tag|eval|divider)\b|(?:brief|usage)[ \t]+\[\[)/m;
const DOXYDOWN = new RegExp(String.raw`${TAG}(?:param[ \t]*\{|method\b|example\b)`, "m");
const LUALS = new RegExp(
  String.raw`^[ \t]*---[ \t]*@(?:(?:class|field|type|alias|enum|meta|overload|generic)\b|param[ \t]+\w+\?|(?:param[ \t]+\S+|return)[ \t]+${TYPE})`,
  "m",
);
/** As `LUALS`, less what an LDoc comment may say too. */
const ONLY_LUALS = new RegExp(
  String.raw`^[ \t]*---[ \t]*@(?:(?:class|enum|meta|overload|generic)\b|alias[ \t]+\S+(?:[ \t]+\S|\s+---[ \t]*\|)|param[ \t]+\w+\?|(?:param[ \t]+\S+|return)[ \t]+${TYPE})`,
  "m",
);
const LDOC_SUBJECT = new RegExp(String.raw`${TAG}(?:module|function|table|name)[ \t]+\w`, "m");
const TAG_ON_PLAIN_LINE = /^[ \t]*(?:--[ \t]*)?@\w/m;

export function hasLdocMark(written: string): boolean {
  return LDOC_TYPES.test(written) || LDOC_WORDS.test(written);
}

/** The dialect that a Lua comment counts for, if it shows one. */
function markedStyle(written: string): Style | "doxydown" | undefined {
  if (!written.includes("@")) return undefined;
  if (hasLdocMark(written)) return "ldoc";
  if (ONLY_LUALS.test(written) || HELP_TAGS.test(written)) return "luals";
  if (DOXYDOWN.test(written)) return "doxydown";
  if (LUALS.test(written)) return "luals";
  return TAG_ON_PLAIN_LINE.test(written) ? "ldoc" : undefined;
}

/** The rules by which a comment's tags are read in a file of that dialect. */
export function styleOf(written: string, dialect: Style): Style {
  if (!written.includes("@")) return dialect;
  if (dialect === "ldoc") {
    const hasLualsMark = ONLY_LUALS.test(written) || HELP_TAGS.test(written);
    return hasLualsMark && !hasLdocMark(written) && !LDOC_SUBJECT.test(written) ? "luals" : "ldoc";
  }
  if (LDOC_TYPES.test(written)) return "ldoc";
  if (LUALS.test(written)) return "luals";
  return LDOC_WORDS.test(written) || TAG_ON_PLAIN_LINE.test(written) ? "ldoc" : "luals";
}

const FAINT = 0.01;
/** So many comments with tags are no strays, whatever else the file holds. */
const HABIT = 5;
const DOXYDOWN_BLOCK = /--\[\[\[[\s-]*@(?:module|function|method)\b/;
const DOXYDOWN_OPENER = /^-?\[\[\[/;

/** The evidence that a Lua file is written in that dialect. */
export function detectStyle(source: Source, style: Style): number {
  const { text } = source;
  if (!text.includes("---") && !text.includes("[--")) return 0;
  // Only doxydown reads its blocks, so tags that it has too are no reason to take such a file from it.
  const hasDoxydownBlock = DOXYDOWN_BLOCK.test(text);
  const weights: number[] = [];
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
    if (marked === style) weights.push(hasDoxydownBlock && style === "ldoc" && !hasLdocMark(written) ? FAINT : 1);
    else if (!marked) weights.push(leaning(first, last) === style ? 2 * FAINT : FAINT);
  }
  if (weights.length > 0 && tagged < HABIT && areStrays(source)) return 0;
  return sumEvidence(weights);
}

/** LuaLS opens every line with three dashes, and LDoc only the first. */
function leaning(first: Comment, last: Comment): Style | undefined {
  if (first === last) return first.isLong ? "ldoc" : undefined;
  return last.content[0] === "-" ? "luals" : "ldoc";
}
