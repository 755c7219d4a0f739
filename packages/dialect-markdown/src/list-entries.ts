// Finds the items of lists, the rows of tables and the paragraphs that open with a prototype, a separator and its text.

import { capitalise } from "@docgenrc/core/plugin";
import { indentOf, type MarkdownLine } from "@docgenrc/core/prose";
import { isUnusualName, readPrototype, type Subject } from "@docgenrc/written-docs";
import { withoutMarkup } from "./names.js";

export interface ListEntry {
  subject: Subject;
  markdown: string;
}

/** Code, bold words or a link, and then a colon, a dash or the end of the line. */
const TERM =
  /^(`[^`]{1,300}`|\*\*[^*]{1,300}\*\*|\[`[^`]{1,300}`\]\([^()]{0,200}\))(?:: +| +(?:--?|[–—]) +|:? *(?:<br ?\/?>|\\$|$))/;
/** An item that is a sentence about a function of Lua, as in "`cam:zoom()` returns the scale". */
const SUBJECT = /^(`[\w.]{1,100}[.:]\w{1,100}\([^`]{0,200}`) (?=[a-z]{3,}(?<!way|time|s)s )/;
const ROW = /^\|([^|]{1,300})\|([^|]+)\|? *$/;
/** Such a text says what became of the function, or what to use in its place. */
const TELLS_OF_CHANGE = /^\W*(?:now|no longer|was|has been|renamed|removed|replaced|fixed|added)\b/i;

/** `listsCalls` says that the heading announces functions, so that any name is one. */
export function findListEntries(
  lines: readonly MarkdownLine[],
  start: number,
  end: number,
  listsCalls: boolean,
): ListEntry[] {
  const entries: ListEntry[] = [];
  let sentences = 0;
  for (let index = start; index < end; index++) {
    const { kind, content, containers, opened, continues } = lines[index] as MarkdownLine;
    if (kind !== "text" || !content.includes("(")) continue;
    const [, cell, cellText] = containers.length === 0 ? (ROW.exec(content) ?? []) : [];
    const opensBlock =
      !continues && containers.length <= 1 && opened === containers.length && containers[0]?.marker !== ">";
    const sentence = opensBlock && opened > 0 ? SUBJECT.exec(content) : null;
    const [head = "", term = cell] = sentence ?? (opensBlock ? (TERM.exec(content) ?? []) : []);
    const prototype = readPrototype(withoutMarkup(term ?? ""));
    // `filter(item)` may as well be a callback that the user supplies.
    if (!prototype || !(listsCalls || isUnusualName(prototype.name) || prototype.language)) continue;

    const text = [cellText ?? content.slice(head.length)];
    const belongs = (line: MarkdownLine): boolean =>
      opened > 0 ? line.containers[0] === containers[0] : line.continues;
    const line = index + 1;
    while (cell === undefined && index + 1 < end && belongs(lines[index + 1] as MarkdownLine)) {
      const { raw } = lines[++index] as MarkdownLine;
      text.push(raw.slice(Math.min(indentOf(raw), containers[0]?.width ?? 0)));
    }
    const markdown = text.join("\n").trim();
    if (markdown !== "" && !TELLS_OF_CHANGE.test(markdown)) {
      entries.push({
        subject: { name: prototype.name, line, form: "shown", prototype, isListed: true },
        markdown: sentence ? capitalise(markdown) : markdown,
      });
      sentences += Number(sentence !== null);
    }
  }
  // One such sentence by itself is a remark, and no reference.
  return sentences === 1 && entries.length === 1 ? [] : entries;
}
