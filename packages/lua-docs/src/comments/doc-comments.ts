import type { Comment } from "@docgenrc/lua-syntax";
import { expandLeadingTabs, keepExamplesIndented, removeMargin } from "./margins.js";
import { type Run, withoutDashes } from "./runs.js";

export type Style = "ldoc" | "luals";

/** A documentation comment, in Lua or C. */
export interface DocComment {
  /** Without markers, margin and blanks at their ends. */
  lines: string[];
  /** The number of the first. */
  line: number;
  /** The source's text, by which its style is told. */
  written: string;
  /** The Lua comment that each line is. Empty for a block, and in C. */
  parts: readonly Comment[];
}

/** `--- Title ---`, and the `-- Title --` inside a frame. */
const BANNER = /^[^@]*[^-\s@][ \t]*--$/;
const RULE = /^-{2,}\s*$/;
/** `-- Title ======` parts a file, and is not about the function that it happens to touch. */
const RULED_TITLE = /\w [-=]{8,}$/;
const TOOL_LINE = /^\s*(?:luacheck|stylua|selene|luacov|vim):/;
/** Among annotations, a note with only two dashes is for maintainers, and runs on over the ordinary text below it. */
const REMINDER = /^\s*(?:TODO|FIXME|XXX)\b/;
const ORDINARY_TEXT = /^(?!-)\s*[^\s@]/;

function isBanner(content: string): boolean {
  if (!content.endsWith("--")) return false;
  let end = content.length;
  while (content[end - 3] === "-") end--;
  return BANNER.test(content.slice(0, end));
}

/** The part of a run from which the documentation comment of that style starts. Empty if it holds none. */
export function documentingPart(run: Run, style: Style): Run {
  const first = run[0] as Comment;
  if (first.isLong) return first.content.startsWith("--") ? run : [];
  if (style === "luals") return run.some(opensAnnotation) ? run : [];
  if (first.isTrailing || (run.length > 1 && run.every(isFrame))) return [];
  const start = run.findIndex(opensLdoc);
  if (start < 0) return [];
  return start === 0 ? run : run.slice(start);
}

const opensLdoc = ({ content }: Comment): boolean => content[0] === "-" && !isBanner(content);
const opensAnnotation = (comment: Comment): boolean => opensLdoc(comment) && !RULE.test(comment.content);
const isFrame = ({ content }: Comment): boolean => withoutDashes(content).trim() === "" || isBanner(content);

/** Lines of dashes, alone or above and below a title. `written` is the text of the part. */
export function isDecoration(part: Run, written: string): boolean {
  const isRule = (comment: Comment | undefined): boolean => RULE.test(comment?.content ?? "");
  if (!isRule(part[0]) || !isRule(part.at(-1)) || written.includes("@")) return false;
  const said = part.filter((comment) => !isFrame(comment));
  return said.length <= 1 && !said[0]?.content.trimEnd().endsWith(".");
}

/** Undefined if there is nothing but markers. */
export function readDocComment(part: Run, text: string, style: Style): DocComment | undefined {
  const first = part[0];
  const last = part[part.length - 1];
  if (!first || !last) return undefined;
  const written = text.slice(first.start, last.end);
  if (first.isLong) return blockComment(first.content.split("\n").map(withoutLeadingDashes), first.line, written);

  const lines: string[] = [];
  let isEmpty = true;
  let isReminder = false;
  for (const { content } of part) {
    isReminder = style === "luals" && (REMINDER.test(content) || (isReminder && ORDINARY_TEXT.test(content)));
    const line = isReminder ? "" : lineOf(content, style);
    if (line !== "") isEmpty = false;
    lines.push(line);
  }
  if (isEmpty) return undefined;
  if (style === "ldoc") lines[0] = (lines[0] as string).trimStart();
  const spaced = withPlainSpaces(lines, written);
  expandLeadingTabs(lines, style === "ldoc" ? 1 : 0);
  const indented = lines.slice();
  removeMargin(lines, style === "ldoc" ? 1 : 0, 1);
  if (style === "ldoc") keepExamplesIndented(lines, indented);
  return { lines, line: first.line, written: spaced, parts: part };
}

function lineOf(content: string, style: Style): string {
  if (content[0] !== "-")
    return TOOL_LINE.test(content) || (style === "luals" && RULED_TITLE.test(content)) ? "" : content.trimEnd();
  // After LuaLS's three dashes, a fourth may start a list item.
  const startsItem = style === "luals" && content[2] !== "-";
  return (content[1] !== "-" || startsItem ? content.slice(1) : withoutDashes(content)).trimEnd().replace(/^-$/, "");
}

const withoutLeadingDashes = (line: string): string => line.replace(/^[ \t]*--+(?=\s|$)|^--+/, "");

/** A comment whose lines have no markers of their own. Changes `lines`. */
export function blockComment(lines: string[], line: number, written: string): DocComment | undefined {
  for (let index = 0; index < lines.length; index++) lines[index] = (lines[index] as string).trimEnd();
  if (lines.every((one) => one === "")) return undefined;
  lines[0] = (lines[0] as string).trimStart();
  const spaced = withPlainSpaces(lines, written);
  removeMargin(lines, 1, Number.POSITIVE_INFINITY);
  return { lines, line, written: spaced, parts: [] };
}

/** Pasted text has no-break spaces, which must not hide a margin or a tag. Changes `lines`, and gives `written` anew. */
function withPlainSpaces(lines: string[], written: string): string {
  if (!written.includes("\u00A0")) return written;
  const plain = (text: string): string => text.replaceAll("\u00A0", " ");
  for (const [index, line] of lines.entries()) lines[index] = line.replace(/^\s*(?:@.*)?/, plain);
  return plain(written);
}
