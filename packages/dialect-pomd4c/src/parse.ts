import {
  type Comment,
  createLocator,
  createSubjectFinder,
  type Extent,
  type Subject,
  scanSource,
} from "@docgenrc/c-syntax";
import { type Context, type Entry, type Source, textAsWritten } from "@docgenrc/core/plugin";
import { type Line, readLines } from "./lines.js";
import type { Pomd4cOptions } from "./options.js";
import { commentText, innerText, isDocComment } from "./text.js";

interface File {
  text: string;
  lines: Line[];
  /** The line of an offset, from 1. */
  lineOf(offset: number): number;
  warn(code: string, offset: number, message: string): void;
}

/** One entry for each doc comment that does not stand inside another's declaration. */
export function parse(source: Source, { options, report }: Context<Pomd4cOptions>): Entry[] {
  const { path, text } = source;
  if (!text.includes("/**")) return [];
  const scanned = scanSource(source);
  const comments = scanned.comments.filter((comment) => isDocComment(text, comment));
  const locate = createLocator(text);
  const findSubject = createSubjectFinder(scanned);
  const file: File = {
    text,
    lines: readLines(scanned, comments),
    lineOf: (offset) => locate(offset).line,
    warn: (code, offset, message) =>
      report({ code, severity: "warning", location: { file: path, line: locate(offset).line }, message }),
  };

  const entries: Entry[] = [];
  let done = 0;
  for (const comment of comments) {
    if (comment.unclosed)
      file.warn("unclosed-comment", comment.start, "this comment is never closed; its text is kept");
    if (comment.start < done) continue;
    const { line, column } = locate(comment.start);
    const { inner, code } = readComment(comment, Math.max(done, comment.start - column + 1), file);
    const subject: Subject = code ? findSubject(code) : { kind: "text" };
    entries.push({
      ...subject,
      ...textAsWritten(commentText(inner, column - 1, options.skipColumns), subject.name),
      ...(code && { declaration: text.slice(code.start, code.end), language: "C" }),
      location: { file: path, line },
    });
    done = Math.max(comment.end, code?.end ?? 0);
  }
  return entries;
}

/** `unread` is where the part of the comment's line starts that no earlier entry has taken. */
function readComment(comment: Comment, unread: number, file: File): { inner: string; code?: Extent | undefined } {
  const inner = innerText(file.text, comment);
  if (inner.startsWith("<")) {
    const before = file.text.slice(unread, comment.start);
    const start = comment.start - before.trimStart().length;
    if (start < comment.start) return { inner: inner.slice(1), code: { start, end: unread + before.trimEnd().length } };
    // With no code before it, `<details>` is HTML, and `< text` is about the line above.
    if (/^<\s/.test(inner)) return { inner: inner.slice(1) };
  }
  const start = declarationStart(comment, file);
  return { inner, code: start === undefined ? undefined : { start, end: declarationEnd(start, file) } };
}

function declarationStart(comment: Comment, { text, lines, lineOf }: File): number | undefined {
  const number = lineOf(comment.end);
  const rest = text.slice(comment.end, lines[number - 1]?.end).trimStart();
  const isFirst = lines[lineOf(comment.start) - 1]?.first === comment.start;
  const line = lines[rest === "" ? number : number - 1];
  if (!line || (rest === "" ? line.isBlank : !isFirst)) return undefined;
  const start = rest === "" ? line.first : line.end - rest.length;
  return /^(?:[)}\]]|\/\*\*(?!\/))/.test(text.slice(start, start + 4)) ? undefined : start;
}

function declarationEnd(start: number, { text, lines, lineOf, warn }: File): number {
  let stop = lines[lineOf(start) - 1]?.stop;
  if (stop === undefined) {
    warn("unbalanced-brackets", start, "a bracket in this declaration never closes; it ends at its first blank line");
    stop = lineOf(start);
    while (lines[stop]?.isBlank === false) stop++;
  }
  return lines[stop - 1]?.end ?? text.length;
}
