import type { Location, Report, Source } from "@docgenrc/core";
import type { Line } from "./line.js";
import type { Language } from "./options.js";

export interface CommentBlock {
  location: Location;
  lines: Line[];
}

/** How one kind of block goes on after its opening line. */
interface BlockForm {
  leader: RegExp;
  /** The block's own closer, if it must have one. */
  closer?: string;
  /** What a line does to the block. `before` leaves the line to be read again. */
  ending(trimmed: string): "here" | "before" | undefined;
}

const DASHES = /^-{3,}$/;
const LONG_CLOSER = /^-*\]{2,}-*$/;
const DASH_LEADER = /^[ \t]*---?!?\s?/;
const STAR_LEADER = /^[ \t]*(?:\*+(?=\s|$)|\*(?!\*))\s?/;

const longComment: BlockForm = {
  leader: DASH_LEADER,
  closer: "]]",
  ending: (line) => (LONG_CLOSER.test(line) || DASHES.test(line) ? "here" : undefined),
};

const dashComments: BlockForm = {
  leader: DASH_LEADER,
  ending(line) {
    if (longComment.ending(line)) return "here";
    return /^---?\[\[/.test(line) || (line !== "" && !line.startsWith("--")) ? "before" : undefined;
  },
};

const hashComments: BlockForm = {
  leader: /^[ \t]*#+\s?/,
  ending: (line) => (line.startsWith("##") ? "here" : line === "" || line.startsWith("#") ? undefined : "before"),
};

const DASH_OPENERS: [RegExp, BlockForm][] = [
  [/^--\[{3,}$/, longComment],
  [/^(?:---\[{3,}|-{3,})$/, dashComments],
];

const OPENERS: Record<Exclude<Language, "c">, [RegExp, BlockForm][]> = {
  lua: DASH_OPENERS,
  sql: [...DASH_OPENERS, [/^--\[\[$/, longComment]],
  pl: [[/^#{2,}$/, hashComments]],
};

export function findBlocks(source: Source, language: Language, report: Report): CommentBlock[] {
  return language === "c" ? findStarBlocks(source, report) : findLineBlocks(source, OPENERS[language], report);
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

function findLineBlocks({ path: file, text }: Source, openers: [RegExp, BlockForm][], report: Report): CommentBlock[] {
  const blocks: CommentBlock[] = [];
  let open: { block: CommentBlock; form: BlockForm } | undefined;
  const lines = text.split("\n");
  for (const [index, raw] of lines.entries()) {
    const trimmed = raw.trim();
    const place = { file, line: index + 1, column: 1 };
    if (open) {
      const ending = open.form.ending(trimmed);
      if (!ending) {
        open.block.lines.push(stripLeader(raw, open.form.leader, place));
        continue;
      }
      if (open.form.closer && DASHES.test(trimmed) && !LONG_CLOSER.test(lines[index + 1]?.trim() ?? "]]")) {
        const message = "a line of dashes closes the block, so the rest of this comment is not shown";
        report({ code: "cut-comment", severity: "warning", location: place, message });
      }
      open = undefined;
      if (ending === "here") continue;
    }
    if (!trimmed.startsWith("--") && !trimmed.startsWith("##")) continue;
    const form = openers.find(([opener]) => opener.test(trimmed))?.[1];
    if (!form) continue;
    open = { form, block: { location: { ...place, column: raw.indexOf(trimmed) + 1 }, lines: [] } };
    blocks.push(open.block);
  }
  if (open?.form.closer) reportUnclosed(open.block.location, open.form.closer, report);
  return blocks;
}

function stripLeader(raw: string, leader: RegExp, { file, line, column }: Required<Location>): Line {
  const length = leader.exec(raw)?.[0].length ?? 0;
  return { text: raw.slice(length).trimEnd(), file, line, column: column + length };
}

function reportUnclosed(location: Location, closer: string, report: Report): void {
  const message = `this comment has no closing ${closer}; it is read to the end of the file`;
  report({ code: "unclosed-comment", severity: "warning", location, message });
}
