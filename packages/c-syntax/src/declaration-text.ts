import { codeIn, onOneLine, withoutComments } from "./blank.js";
import type { Declaration } from "./declaration.js";
import { type Extent, firstFrom } from "./extent.js";
import type { Scan } from "./scan.js";
import { BRANCHES, OPENS } from "./words.js";

const MAX_INDENT = 256;
/** Marks where a comment stood. It is white space to `trim`. */
const GAP = "\v";

/** A declaration as a reference shows it: as written, less comments, function bodies and values of many lines. */
export function declarationText(scanned: Scan, declaration: Declaration): string {
  const { kind, start, end, body, value, sharedType, keyword } = declaration;
  if (kind === "macro") return macroText(scanned, declaration);

  let text: string;
  if (body && !keyword) text = tidy(scanned, start, body.start);
  else if (value && kind !== "enumerator" && spansLines(scanned, value)) {
    text = `${tidy(scanned, start, value.start)} …;`;
  } else text = tidy(scanned, start, end);

  if (sharedType) text = `${onOneLine(withoutComments(scanned, sharedType.start, sharedType.end))} ${text}`;
  return kind === "enumerator" || (kind === "unknown" && !body) || text.endsWith(";") ? text : `${text};`;
}

/** Lines with nothing but a backslash, or less. */
const BLANK_LINES = /(?<![^\n])[^\S\n]*(?:\\[^\S\n]*)?(?:\n|$)/g;

function macroText(scanned: Scan, { name, params, value }: Declaration): string {
  const head = `#define ${name}${params ? `(${params.map(({ text }) => text).join(", ")})` : ""}`;
  if (!value) return head;
  const code = codeIn(scanned, value.start, value.end);
  if (!code.includes("\n")) return `${head} ${code}`;
  const [first, second] = code.replace(BLANK_LINES, "").split("\n", 2);
  if (!first) return head;
  return `${head} ${second ? "…" : first.trim().replace(/\\$/, "").trimEnd()}`;
}

/** Whether a line break stands outside the comments. A table may be huge, so no copy is made. */
function spansLines({ text, comments }: Scan, { start, end }: Extent): boolean {
  let from = start;
  for (let index = firstFrom(comments, start); from < end; index++) {
    const comment = comments[index];
    if (text.slice(from, Math.min(comment?.start ?? end, end)).includes("\n")) return true;
    from = comment?.end ?? end;
  }
  return false;
}

/** A comment, a directive, a blank line or blanks at the end of one. */
const UNTIDY = /[\v#]|\s\n|\s$/;

const gap = (): string => GAP;

function tidy(scanned: Scan, start: number, end: number): string {
  const code = withoutComments(scanned, start, end, gap);
  if (!code.includes("\n")) return closeGaps(code);
  const indent = indentAt(scanned.text, start);
  if (indent === 0 && !UNTIDY.test(code)) return code;
  const lines: string[] = [];
  for (const written of code.split("\n")) {
    const line = closeGaps(written);
    if (line === "") continue;
    lines.push(indent === 0 ? line : line.slice(Math.min(indent, line.length - line.trimStart().length)));
  }
  return (code.includes("#") ? withWholeConditionals(lines) : lines).join("\n");
}

function closeGaps(line: string): string {
  const trimmed = line.trimEnd();
  if (!trimmed.includes(GAP)) return trimmed;
  const parts = line.split(GAP).map((part) => part.trim());
  const indent = /^[ \t]*/.exec(line)?.[0] ?? "";
  const code = parts.filter((part) => part !== "").map((part) => (/^[,;)]/.test(part) ? part : ` ${part}`));
  return code.length === 0 ? "" : indent + code.join("").trimStart();
}

function indentAt(text: string, offset: number): number {
  let start = offset;
  while (offset - start < MAX_INDENT && (text[start - 1] === " " || text[start - 1] === "\t")) start--;
  return start === 0 || text[start - 1] === "\n" ? offset - start : 0;
}

/** Leaves out the rest of each `#if` that the declaration starts in. */
function withWholeConditionals(lines: string[]): string[] {
  const kept: string[] = [];
  let depth = 0;
  let skipping = false;
  for (const line of lines) {
    const directive = /^\s*#\s*(\w+)/.exec(line)?.[1] ?? "";
    if (OPENS.has(directive)) depth++;
    if (depth === 0 && (BRANCHES.has(directive) || directive === "endif")) skipping = directive !== "endif";
    else if (!skipping) kept.push(line);
    if (directive === "endif" && depth > 0) depth--;
  }
  return kept;
}
