import type { Style } from "./doc-comments.js";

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

/** A sign of a comment's style. In each table, the first that the comment has decides. */
type Sign<Found> = readonly [name: string, pattern: RegExp, style: Found];

const LDOC_MARKS: readonly Sign<"ldoc">[] = [
  ["a tag with LDoc's types", LDOC_TYPES, "ldoc"],
  ["a tag that only LDoc has", LDOC_WORDS, "ldoc"],
];
const LUALS_MARKS: readonly Sign<"luals">[] = [
  ["a tag that only LuaLS has", ONLY_LUALS, "luals"],
  ["a tag of a help generator", HELP_TAGS, "luals"],
];

/** The dialect that a comment counts for. */
const EVIDENCE: readonly Sign<Style | "doxydown">[] = [
  ...LDOC_MARKS,
  ...LUALS_MARKS,
  ["a tag of doxydown", DOXYDOWN, "doxydown"],
  ["a tag that is sooner LuaLS's", LUALS, "luals"],
  ["a tag after two dashes", TAG_ON_PLAIN_LINE, "ldoc"],
];

/** The rules by which a comment is read in a file of each dialect. */
const READINGS: Record<Style, readonly Sign<Style>[]> = {
  ldoc: [...LDOC_MARKS, ["a tag that names the subject", LDOC_SUBJECT, "ldoc"], ...LUALS_MARKS],
  luals: [
    ["a tag with LDoc's types", LDOC_TYPES, "ldoc"],
    ["a tag that is sooner LuaLS's", LUALS, "luals"],
    ["a tag that only LDoc has", LDOC_WORDS, "ldoc"],
    ["a tag after two dashes", TAG_ON_PLAIN_LINE, "ldoc"],
  ],
};

function styleBy<Found>(signs: readonly Sign<Found>[], written: string): Found | undefined {
  return written.includes("@") ? signs.find(([, pattern]) => pattern.test(written))?.[2] : undefined;
}

export const hasLdocMark = (written: string): boolean => styleBy(LDOC_MARKS, written) !== undefined;

export const styleOf = (written: string, dialect: Style): Style => styleBy(READINGS[dialect], written) ?? dialect;

export const markedStyle = (written: string): Style | "doxydown" | undefined => styleBy(EVIDENCE, written);
