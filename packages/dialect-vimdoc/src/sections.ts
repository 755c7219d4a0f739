// Finds the tags that name symbols, and the text that belongs to each.

import { lastWord } from "@docgenrc/core/plugin";
import { indentOf } from "@docgenrc/core/prose";
import { isName, type Prototype, readPrototype, type Subject, type WrittenSection } from "@docgenrc/written-docs";
import type { HelpLine } from "./lines.js";
import { readText } from "./text.js";

const RULE = /^(?:={5,}|-{5,})$/;
const MODELINE = /^ *vim?: ?(?:set? )?\w+[=:]/;

const isBlank = ({ text, tags, example }: HelpLine): boolean => text === "" && tags.length === 0 && !example;
const isOnlyTags = (line: HelpLine | undefined): boolean => line?.text === "" && line.tags.length > 0;

export function findSections(lines: readonly HelpLine[]): WrittenSection[] {
  const sections: WrittenSection[] = [];
  let chapter: string[] = [];
  for (let start = 0; start < lines.length; ) {
    if (lines[start]?.tags.length === 0) {
      start++;
      continue;
    }
    let head = start;
    while (isOnlyTags(lines[head]) && lines[head + 1]?.tags.length) head++;
    const tags = lines.slice(start, head + 1).flatMap((line) => line.tags);
    const prototype = findHead(lines, start, head, tags);
    const subject = subjectOf(tags, prototype, lines[head] as HelpLine);
    const isChapter = lines[start - 1]?.text.startsWith("=====") === true;
    if (isChapter && !prototype) chapter = tags.slice(0, 1).map((tag) => tag.replaceAll("-", "."));
    else if (subject) {
      const from = prototype?.end ?? head + 1;
      const text = lines.slice(from, endOfText(lines, from, prototype?.indent ?? indentOf(lines[head]?.text ?? "")));
      const { line } = lines[start] as HelpLine;
      sections.push({
        subjects: [subject],
        line,
        scopes: chapter,
        read: () => readText([...(prototype?.rest ?? []), ...text]),
      });
    }
    start = head + 1;
  }
  return sections;
}

interface Head {
  prototype: Prototype;
  line: number;
  indent: number;
  /** The index of the line below it. */
  end: number;
  /** The text that starts on the same line. */
  rest: HelpLine[];
}

/** A long prototype may be wrapped over this many lines. */
const MAX_HEAD_LINES = 3;

/** The prototype stands beside its tags, or on the line below or above them. */
function findHead(lines: readonly HelpLine[], first: number, last: number, tags: readonly string[]): Head | undefined {
  const tagged = lines[last] as HelpLine;
  // In `*ring.push* (item)`, the tag is a part of it.
  if (/^ *\(/.test(tagged.text)) {
    const head = readHead([{ ...tagged, text: tags.at(-1) + tagged.text.trim() }], 0);
    return head && { ...head, end: last + 1 };
  }
  if (!isOnlyTags(tagged)) return readHead(lines, last);
  const above = lines[first - 1]?.tags.length === 0 ? readHead(lines, first - 1) : undefined;
  const isOwn = above && tags.some((tag) => lastWord(tag.replace("()", "")) === lastWord(above.prototype.name));
  return isOwn ? { ...above, end: last + 1 } : readHead(lines, last + 1);
}

function readHead(lines: readonly HelpLine[], start: number): Head | undefined {
  const first = lines[start];
  if (!first?.text.includes("(")) return undefined;
  let written = "";
  for (const [index, line] of lines.slice(start, start + MAX_HEAD_LINES).entries()) {
    written = `${written} ${line.text.replaceAll("`", "").replace(/ ?~$/, "").trim()}`.trim();
    const gap = written.search(/(?<=\)) {2,}\w/);
    const text = (gap < 0 ? written : written.slice(0, gap)).replace(/^:?lua /, "");
    const prototype = readPrototype(text);
    if (!prototype) continue;
    const column = line.text.length - (written.length - gap);
    const rest = gap < 0 ? [] : [{ ...line, text: line.text.slice(column).padStart(line.text.length) }];
    // A prototype that is set flush right has no indent to speak of.
    const indent = indentOf(first.text) > 8 ? 0 : indentOf(first.text);
    return { prototype, line: first.line, indent, end: start + index + 1, rest };
  }
  return undefined;
}

/** The tag has the fuller name, unless it has a prefix such as `plugin-` that is no part of one. */
function subjectOf(tags: readonly string[], head: Head | undefined, tagged: HelpLine): Subject | undefined {
  const names = tags.map((tag) => tag.replace(/\(\)$/, ""));
  if (head) {
    const own = names.filter((name) => lastWord(name) === lastWord(head.prototype.name));
    if (own.length === 0) return undefined;
    const name = own.find((one) => isName(one) && /[.:]/.test(one)) ?? head.prototype.name;
    return { name, line: head.line, prototype: head.prototype, language: "lua" };
  }
  const call = tags.findIndex((tag, index) => tag.endsWith("()") && isName(names[index] as string));
  const name = names[call] ?? names.find((one) => isName(one) && one.includes("."));
  // Beside the tag there may be only the name again. Other words make it the title of a topic.
  const beside = tagged.text.replace(/[`~]|\(.*/g, "").trim();
  if (name === undefined || (beside !== "" && lastWord(beside) !== lastWord(name))) return undefined;
  return { name, line: tagged.line, form: call < 0 ? "heading" : "declared", language: "lua" };
}

/** The text runs to the next tag or rule. If it is indented, it also ends where the indent does. */
function endOfText(lines: readonly HelpLine[], from: number, headIndent: number): number {
  let isIndented: boolean | undefined;
  let end = from;
  for (let line = lines[end]; line; line = lines[++end]) {
    if (line.tags.length > 0 || RULE.test(line.text) || MODELINE.test(line.text)) break;
    if (isBlank(line) || line.example) continue;
    isIndented ??= indentOf(line.text) > headIndent;
    if (isIndented && indentOf(line.text) <= headIndent) break;
    // A prototype whose tag is on the line below it, or that has none.
    if (end > from && indentOf(line.text) <= headIndent && isBlank(lines[end - 1] as HelpLine) && readHead(lines, end))
      break;
  }
  return end;
}
