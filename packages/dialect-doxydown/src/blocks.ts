import type { Location, Report, Source } from "@docgenrc/core/plugin";
import { type BlockForm, DASHES, dashComments, formOpenedBy, SPACED_CLOSER } from "./block-forms.js";
import type { Line } from "./line.js";
import { readLongBrackets } from "./long-brackets.js";
import type { Language } from "./options.js";

export interface CommentBlock {
  location: Location;
  lines: Line[];
}

const STAR_LEADER = /^[ \t]*(?:\*+(?=\s|$)|\*(?!\*))\s?/;

export function findBlocks(source: Source, language: Language, report: Report): CommentBlock[] {
  return language === "c" ? findStarBlocks(source, report) : findLineBlocks(source, language, report);
}

function findStarBlocks({ path: file, text }: Source, report: Report): CommentBlock[] {
  const blocks: CommentBlock[] = [];
  const opener = /(?:^|\n)([ \t]*)\/\*\*\*(?=[ \t\n]|$)/g;
  let line = 1;
  let newline = text.indexOf("\n");
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const start = opener.lastIndex;
    for (; newline >= 0 && newline < start; newline = text.indexOf("\n", newline + 1)) line++;
    const location = { file, line, column: (match[1]?.length ?? 0) + 1 };
    const closer = text.indexOf("*/", start);
    if (closer < 0) reportUnclosed(location, "*/", report);
    let end = closer < 0 ? text.length : closer;
    opener.lastIndex = end;
    while (closer >= 0 && text[end - 1] === "*") end--;
    const lines = text
      .slice(start, end)
      .split("\n")
      .map((raw, index) =>
        index === 0
          ? stripLeader(raw, /^[ \t]*/, { ...location, column: location.column + "/***".length })
          : stripLeader(raw, STAR_LEADER, { file, line: line + index, column: 1 }),
      );
    blocks.push({ location, lines });
  }
  return blocks;
}

function findLineBlocks(
  { path: file, text }: Source,
  language: Exclude<Language, "c">,
  report: Report,
): CommentBlock[] {
  const blocks: CommentBlock[] = [];
  let open: { block: CommentBlock; form: BlockForm } | undefined;
  const lines = text.split("\n");
  const lua = readLongBrackets(language === "lua" ? text : "");
  const warn = (code: string, line: number, message: string): void =>
    report({ code, severity: "warning", location: { file, line, column: 1 }, message });
  for (const [index, raw] of lines.entries()) {
    const trimmed = raw.trim();
    const place = { file, line: index + 1, column: 1 };
    if (open) {
      const { block, form } = open;
      const ending = form.ending(trimmed);
      const closer = lua.closers.get(index);
      if (!ending && !closer) {
        block.lines.push(stripLeader(raw, form.leader, place));
        continue;
      }
      const next = lines[index + 1]?.trim() ?? "]]";
      open = undefined;
      if (!ending && closer) {
        // Brackets in the text, as in `t[k[1]]`, end Lua's comment; the block may go on in line comments.
        const goesOn = /^\s*(?:--|$)/.test(raw.slice(closer.end)) && reachesCloser(lines, index + 1);
        block.lines.push(stripLeader(goesOn ? raw : raw.slice(0, closer.start), form.leader, place));
        if (goesOn) open = { block, form: dashComments };
        else if (/^--+\s*[^\s[\]-]/.test(next))
          warn("cut-comment", place.line, "Lua ends the comment at these brackets, so the lines below are not shown");
      } else if (form.closer && DASHES.test(trimmed) && !SPACED_CLOSER.test(next)) {
        warn("cut-comment", place.line, "a line of dashes closes the block, so the rest of this comment is not shown");
      }
      if (ending !== "before") continue;
    }
    const form = formOpenedBy(trimmed, language);
    if (!form) continue;
    if (!lua.inString.has(index)) {
      open = { form, block: { location: { ...place, column: raw.indexOf(trimmed) + 1 }, lines: [] } };
      blocks.push(open.block);
    } else if (trimmed.endsWith("[") || /^[\s-]*@/.test(lines[index + 1] ?? "")) {
      warn("block-in-string", place.line, "this block is inside a string, so it is no comment and is not shown");
    }
  }
  if (open?.form.closer) reportUnclosed(open.block.location, open.form.closer, report);
  return blocks;
}

/** Whether only line comments stand between this line and one that closes a block. */
function reachesCloser(lines: string[], from: number): boolean {
  for (let index = from; index < lines.length; index++) {
    const trimmed = lines[index]?.trim() ?? "";
    if (dashComments.ending(trimmed)) return SPACED_CLOSER.test(trimmed);
  }
  return false;
}

function stripLeader(raw: string, leader: RegExp, { file, line, column }: Required<Location>): Line {
  const length = leader.exec(raw)?.[0].length ?? 0;
  return { text: raw.slice(length).trimEnd(), file, line, column: column + length };
}

function reportUnclosed(location: Location, closer: string, report: Report): void {
  const message = `this comment has no closing ${closer}; it is read to the end of the file`;
  report({ code: "unclosed-comment", severity: "warning", location, message });
}
