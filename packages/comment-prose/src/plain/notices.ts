import { dedent, indentOf } from "@docgenrc/core/prose";
import { isRule } from "./frames.js";
import { endOf, LIST_MARKER, splitLines } from "./lines.js";

const LICENCE_WORDING = new RegExp(
  [
    String.raw`copyright|©|SPDX-|all\s+rights\s+reserved|warrant(?:y|ies)`,
    String.raw`permission\s+(?:is\s+)?(?:hereby\s+)?granted|permission\s+to\s+use|redistribution|redistribute\s+it`,
    String.raw`licen[sc]ed\s+(?:under|as)|(?:distributed|released|available)\s+under|public\s+licen[sc]e`,
    String.raw`under\s+the\s+terms|governed\s+by\s.{0,30}licen[sc]e|copying\s+file|see\s+(?:the\s+)?(?:file\s+)?licen[sc]e`,
    String.raw`/licenses/|^\W*(?:the\s+)?(?:[\w-]+ ){0,2}licen[sc]e\b(?:\s*[:(]|\W*$)|licen[sc]e\s+file|unencumbered|unlicense|free\s+to\s+copy|^\W*see\s+end\s+of\s+file\W*$`,
  ].join("|"),
  "i",
);

const isBlank = (line: string): boolean => line === "" || isRule(line);
const isFilled = (line: string): boolean => !isBlank(line);

/** As in `ring.h - ring buffers`, which often has the copyright line right under it. */
const HEADLINE = /^ *[\w.]+(?: v?[\d.]+)? +--? /;
/** The headline may go on in the next line, in lower case. */
const isOfHeadline = (line: string, index: number): boolean =>
  (index === 0 ? HEADLINE.test(line) : index === 1 && /^ *[a-z]+ /.test(line)) && !LICENCE_WORDING.test(line);

/** Without each paragraph of copyright or licence wording, and the clauses listed after it. */
export function withoutLicence(text: string): string {
  if (!/copy|©|SPDX-|reserved|warrant|permission|distribut|licen[sc]|under|unencumbered/i.test(text)) return text;
  const lines = splitLines(text);
  const kept: string[] = [];
  let isInLicence = false;
  let hasLicence = false;
  for (let start = 0; start < lines.length; ) {
    const end = endOf(lines, endOf(lines, start, isFilled), isBlank);
    const paragraph = lines.slice(start, end);
    isInLicence = LICENCE_WORDING.test(paragraph.join("\n")) || (isInLicence && LIST_MARKER.test(paragraph[0] ?? ""));
    hasLicence ||= isInLicence;
    if (!isInLicence) for (const line of paragraph) kept.push(line);
    else if (start === 0) kept.push(...paragraph.slice(0, endOf(paragraph, 0, isOfHeadline)), "");
    start = end;
  }
  return hasLicence ? dedent(kept) : text;
}

/** The lines that are written for a tool. Any one of these rules is enough. */
const TOOL_LINES = {
  vim: /^ *(?:(?:vim?|ex): ?(?:set? |\w+=|noet|et\b)|vim:)/,
  emacs: /-\*-.*-\*-/,
  formatter: /^ *(?:clang-format (?:on|off)|\*INDENT-O|stylua:)/,
  linter: /^ *(?:NOLINT|IWYU|cppcheck-suppress|luacheck:)/,
  versionControl: /\$Id[:$]/,
  doxygenGroups: /^ *[@\\](?:ingroup|defgroup|addtogroup|page) \w/,
};
const TOOL_LINE = new RegExp(
  Object.values(TOOL_LINES)
    .map(({ source }) => source)
    .join("|"),
);
const REMINDER = /^ *(?:TODO|FIXME|XXX)\b/;
const MAY_HOLD_EITHER =
  /vim?:|ex:|clang-format|NOLINT|IWYU|INDENT-O|check|stylua|-\*-|\$Id|group |page |TODO|FIXME|XXX/;

/** Without lines for editors, linters and other tools, and without paragraphs that open with `TODO`, `FIXME` or `XXX`. */
export function withoutToolLines(text: string): string {
  if (!MAY_HOLD_EITHER.test(text)) return text;
  const lines = splitLines(text).filter((line) => !TOOL_LINE.test(line));
  const kept: string[] = [];
  for (let index = 0; index < lines.length; ) {
    const line = lines[index] ?? "";
    if (!REMINDER.test(line)) {
      kept.push(line);
      index++;
    } else if (kept.at(-1)) {
      // Right under text, only the lines that hang under the reminder are surely a part of it.
      index = endOf(lines, index + 1, (next) => indentOf(next) > indentOf(line) || /^ *[a-z]/.test(next));
    } else index = endOf(lines, index, isFilled);
  }
  return dedent(kept);
}
