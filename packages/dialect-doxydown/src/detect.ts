import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { findBlocks } from "./blocks.js";
import { splitAtHeads } from "./heads.js";
import { languageOf } from "./options.js";

/** LDoc opens its comments in the same ways, and has `@module` and `@function` too. These are what it is known by. */
const LDOC_MARK =
  /^\s*@(?:(?:tparam|treturn|tfield|int|string|tab|func|bool|number|thread|usage|raise|classmod|submodule|section|within|local)\b|\w+\[(?:opt|\d))|@\{\w/;
const OWN_MARK = /^\s*@(?:param\s*\{|method\b|example\b)/;
const SIGNATURE = /^\s*@function\s+[^\s(]+\s*\(/;
const MODULE_TAG = /@(?:module|classmod|submodule|script)\s/;
const FAINT = 0.01;

export function detect(source: Source): number {
  const { text } = source;
  const language = languageOf(source.path);
  if (!text.includes(language === "c" ? "/***" : "@")) return 0;
  const blocks = findBlocks(source, language, () => {});
  const mayBeLdoc = language === "lua" || (language === "c" && MODULE_TAG.test(text));
  const ofLdoc = new Set(
    mayBeLdoc ? blocks.filter(({ lines }) => lines.some((line) => LDOC_MARK.test(line.text))) : [],
  );
  const sourceLines = language === "lua" && blocks.length > 0 ? text.split("\n") : [];

  return sumEvidence(
    blocks.flatMap((block) => {
      const { lines, location } = block;
      const heads = splitAtHeads(lines);
      if (sourceLines[location.line - 1]?.includes("[[[")) return heads.map(() => 1);
      if (ofLdoc.has(block)) return [];
      const isMarked = lines.some(
        (line) => OWN_MARK.test(line.text) || (language === "c" && SIGNATURE.test(line.text)),
      );
      return heads.map(() => (isMarked || (language !== "lua" && ofLdoc.size === 0) ? 1 : FAINT));
    }),
  );
}
