// Finds the prototypes that head a text: one that is indented under them, underlined, or after a dash.

import { isRule, readPlainText, withoutLicence } from "@docgenrc/comment-prose";
import { capitalise } from "@docgenrc/core/plugin";
import { dedent, indentOf } from "@docgenrc/core/prose";
import { isUnusualName, readPrototype, type Subject, type WrittenSection } from "@docgenrc/written-docs";
import type { OpeningComment } from "./opening.js";

/** A long prototype may be wrapped over this many lines. */
const MAX_PROTOTYPE_LINES = 8;
/** A longer list of prototypes is a synopsis. */
const MAX_SHARING = 12;
const BEFORE_REMARK = /(?<=\);?) +--? +(?=\w)/;
/** Two words in a row, and nothing that ends a statement. */
const PROSE = /^ *(?![a-z]+ ?\()[\w'(.][^;{}]*(?:[A-Za-z,] [A-Za-z]|\.$)[^;{}]*$/;

interface Head {
  subject: Subject;
  /** The index of the line below it. */
  end: number;
  /** The words after a dash, in their column. */
  remark: string | undefined;
}

export function findSections({ lines, line }: OpeningComment): WrittenSection[] {
  const sections: WrittenSection[] = [];
  for (let start = 0; start < lines.length; ) {
    const indent = indentOf(lines[start] as string);
    const heads: Head[] = [];
    for (let head = readHead(lines, start, line); head; ) {
      heads.push(head);
      const isLast: boolean = head.remark !== undefined || indentOf(lines[head.end] ?? "") !== indent;
      head = isLast ? undefined : readHead(lines, head.end, line);
    }
    const last = heads.at(-1);
    const { text, end } = last ? linesUnder(last, lines, indent) : { text: [], end: start + 1 };
    const subjects = (last?.remark === undefined ? heads : [last]).map(({ subject }) => subject);
    if (text.length > 0 && subjects.length <= MAX_SHARING) {
      const params = subjects.flatMap(({ prototype }) => prototype?.signature?.params ?? []);
      const own = { name: subjects[0]?.name, params: params.map(({ name = "" }) => name) };
      sections.push({ subjects, read: () => readPlainText(withoutLicence(dedent(text)), own) });
    }
    start = end;
  }
  return sections;
}

function readHead(lines: readonly string[], start: number, firstLine: number): Head | undefined {
  if (!/^ *\w[\w *]*\(/.test(lines[start] ?? "")) return undefined;
  let written = "";
  for (const [index, line] of lines.slice(start, start + MAX_PROTOTYPE_LINES).entries()) {
    const dash = BEFORE_REMARK.exec(line);
    written += ` ${line.slice(0, dash?.index).trim()}`;
    const prototype = readPrototype(written);
    if (!prototype) {
      if (line.includes(")") && !line.endsWith(",")) break;
      continue;
    }
    // Without a type before it, it may be a call in an example.
    const isCall = prototype.language !== "c";
    if (isCall && (!isUnusualName(prototype.name) || written.endsWith(";"))) break;
    const remark = dash ? capitalise(line.slice(dash.index + dash[0].length)).padStart(line.length) : undefined;
    const form = isCall ? (dash ? "heading" : "shown") : "declared";
    const subject: Subject = { name: prototype.name, line: firstLine + start, prototype, language: "c", form };
    return { subject, end: start + index + 1, remark };
  }
  return undefined;
}

function linesUnder(
  { end: start, remark }: Head,
  lines: readonly string[],
  indent: number,
): { text: string[]; end: number } {
  const endWhere = (from: number, ends: (line: string, index: number) => boolean): number => {
    let end = from;
    while (end < lines.length && !ends(lines[end] as string, end)) end++;
    return end;
  };
  if (remark !== undefined) {
    const end = endWhere(start, (line) => indentOf(line) <= indent);
    return { text: [remark, ...lines.slice(start, end)], end };
  }
  const first = lines[start] ?? "";
  if (isRule(first)) {
    const isTitle = (index: number): boolean =>
      lines[index] !== "" && isRule(lines[index + 1] ?? "") && indentOf(lines[index] as string) <= indent;
    const end = endWhere(start + 1, (line, index) => isTitle(index) || (line !== "" && indentOf(line) < indent));
    // The title below may be the last of several prototypes.
    let last = end;
    while (isTitle(end) && last > start + 1 && lines[last - 1] !== "" && readHead(lines, last - 1, 0)) last--;
    return { text: lines.slice(start + 1, last), end: last };
  }
  if (indentOf(first) <= indent || !PROSE.test(first)) return { text: [], end: start };
  const end = endWhere(start, (line) => line !== "" && indentOf(line) <= indent);
  return { text: lines.slice(start, end), end };
}
