// Which symbols a man page is about.

import { posix } from "node:path";
import { capitalise, text as literal, type Report, type Source } from "@docgenrc/core/plugin";
import {
  isName,
  isUnusualName,
  type NumberedLine,
  readPrototype,
  type Subject,
  statementsIn,
  type WrittenSection,
  type WrittenText,
} from "@docgenrc/written-docs";
import type { ManPage } from "./page.js";
import { readPage } from "./read-page.js";

/** The sections of the manual for system calls, libraries and the kernel. The others describe commands and files. */
const ABOUT_CODE = /^[239]|^$|^\D/;
/** A page that a tool has made from the comments would only repeat them. */
const FROM_COMMENTS = /generated (?:automatically )?by doxygen/i;
const DASH = /(?:^|\s)[-–—]+(?:\s|$)|[–—]/;

/** The page, unless it is about something other than code. */
export function readApiPage({ text }: Source): ManPage | undefined {
  const page = FROM_COMMENTS.test(text) ? undefined : readPage(text);
  return page && ABOUT_CODE.test(page.manualSection) ? page : undefined;
}

export function findSections(source: Source, report: Report): WrittenSection[] {
  const page = readApiPage(source);
  // A file that only says `.so` is another name for a page.
  if (!page || page.sections.length + page.name.length === 0) return [];
  const { names, summary } = readNameSection(page.name);
  const prototypes = findPrototypes(page.synopsis);
  if (page.name.length === 0) {
    const message = "this man page has no NAME section, so it describes nothing";
    report({ code: "nameless-page", severity: "warning", location: { file: source.path, line: 1 }, message });
  }
  // A page that began as a copy of another may still have that one's NAME. Its file's name and its synopsis agree.
  const stem = posix.basename(source.path).replace(/\..*/, "");
  const isMisnamed = prototypes.has(stem) && ![...names.keys()].some((name) => prototypes.has(name));
  // Some libraries put their own name and title on every page.
  const isLibraryTitle = isMisnamed && ![...names.keys()].some(isUnusualName);
  if (isMisnamed) {
    names.clear();
    names.set(stem, 1);
  }
  // A name without a prototype may be only the title of the page.
  const subjects = Array.from(
    names,
    ([name, line]): Subject => prototypes.get(name) ?? { name, line, form: "heading" },
  );
  const unlisted = [...prototypes.values()].filter(({ name }) => !names.has(name));
  const brief = summary === "" || isLibraryTitle ? undefined : [literal(asSentence(summary))];
  const read = (): WrittenText => ({ brief, body: page.sections });
  const line = page.name[0]?.line;
  // The manual of a whole library lists many prototypes, and its paragraphs are steps of a tutorial.
  if (!subjects.some(({ prototype }) => prototype)) return [{ subjects, line, read }, { subjects: unlisted }];
  return [{ subjects: [...subjects, ...unlisted.map((subject) => ({ ...subject, needsOwnPart: true }))], line, read }];
}

/** `open, close - text`. The names come with their lines. */
function readNameSection(lines: readonly NumberedLine[]): { names: Map<string, number>; summary: string } {
  const names = new Map<string, number>();
  for (const [index, { line, text }] of lines.entries()) {
    const dash = DASH.exec(text);
    for (const word of text.slice(0, dash?.index).split(/[\s,]+/)) {
      const name = word.replace(/\(\d?\)$/, "");
      if (isName(name) && name !== "and") names.set(name, line);
    }
    if (!dash) continue;
    const rest = lines.slice(index + 1);
    const end = rest.findIndex((below) => below.text === "");
    const words = [
      text.slice(dash.index + dash[0].length),
      ...rest.slice(0, end < 0 ? undefined : end).map((below) => below.text),
    ];
    return { names, summary: words.join(" ").replace(/\s+/g, " ").trim() };
  }
  // Without a dash, nothing tells names from the words of a summary.
  return { names: new Map([...names].filter(([name], index) => index === 0 || name.includes("_"))), summary: "" };
}

function asSentence(summary: string): string {
  const words = /^[a-z]+(?:-[a-z]+)*(?: |$)/.test(summary) ? capitalise(summary) : summary;
  return /[.!?]$/.test(words) ? words : `${words}.`;
}

function findPrototypes(lines: readonly NumberedLine[]): Map<string, Subject> {
  const found = new Map<string, Subject>();
  for (const { text, line } of statementsIn(lines)) {
    const prototype = readPrototype(text);
    if (prototype && !found.has(prototype.name)) found.set(prototype.name, { name: prototype.name, line, prototype });
  }
  return found;
}
