import { COMMANDS, isGlued } from "./commands.js";
import { createLineCounter, type Passage, type Reading } from "./reading.js";
import { indentAt, indentBefore, matchAt } from "./text.js";

/** A block command and its text, or text that stands under no command. */
export interface Clause extends Passage {
  /** Empty for plain text. */
  command: string;
  /** Where `text` starts on its line. */
  column: number;
}

const BOUNDARY = /\n\n+|[@\\](?:[@\\]|[{}]|[A-Za-z]\w*)/g;
const ARGUMENT_END = /\n|$|[@\\](?:[{}]|(?:brief|ingroup|internal)\b)/g;
const LABEL_END = /\n|$|[@\\]/g;
const WORD_ARGUMENT = /\s*[\w:#.]*\w(?:\([^()\n]*\))?\.?/y;
const PATH_GOES_ON = /[\\/@]|\.\w/y;
const HANGING_INDENT = 2;

/** Cuts a comment, whose code has been lifted, at its block commands. */
export function splitClauses(passage: Passage, reading: Reading): Clause[] {
  const { text } = passage;
  const locate = createLineCounter(passage, reading);
  const clauses: Clause[] = [];
  let open = { command: "", start: 0, indent: 0 };

  const close = (end: number, next: typeof open): void => {
    const words = text.slice(open.start, end);
    if (open.command !== "" || words.trim() !== "") {
      clauses.push({
        command: open.command,
        text: words,
        line: locate(open.start).line,
        column: columnAt(text, open.start),
      });
    }
    open = next;
  };

  for (let match = matchAt(BOUNDARY, text, 0); match; ) {
    const start = match.index;
    let end = start + match[0].length;
    if (match[0][0] === "\n") {
      const hangs = indentAt(text, end) >= open.indent + HANGING_INDENT;
      if (open.command !== "" && !hangs) close(start, { command: "", start: end, indent: 0 });
    } else if (startsClause(text, start, end)) {
      const command = match[0].slice(1);
      close(start, { command, start: end, indent: indentBefore(text, start) ?? 0 });
      const argumentEnd = findArgumentEnd(command, text, end);
      if (argumentEnd !== undefined) {
        end = argumentEnd;
        close(end, { command: "", start: end, indent: 0 });
      }
    }
    match = matchAt(BOUNDARY, text, end);
  }
  close(text.length, open);
  return clauses;
}

function startsClause(text: string, start: number, end: number): boolean {
  const name = text.slice(start + 1, end);
  const role = COMMANDS.get(name);
  if (role === undefined) {
    return name.length > 1 && indentBefore(text, start) !== undefined && !matchAt(PATH_GOES_ON, text, end);
  }
  // Such as git's `"@{"` and `@{upstream}`.
  if (name === "{" && /[\w"'}-]/.test(text.charAt(end))) return false;
  return role !== "inline" && !isGlued(text, start) && text[start - 1] !== "/";
}

/** Undefined for a command that runs on to a blank line. */
function findArgumentEnd(command: string, text: string, from: number): number | undefined {
  switch (COMMANDS.get(command)) {
    case "line":
    case "topic":
      return matchAt(ARGUMENT_END, text, from)?.index;
    case "word":
      return from + (matchAt(WORD_ARGUMENT, text, from)?.[0].length ?? 0);
    case "mark":
      // Words after a closing brace only say what it closes.
      return command === "}" ? matchAt(LABEL_END, text, from)?.index : from;
    default:
      return undefined;
  }
}

const MAX_COLUMN = 100;

function columnAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && offset - start < MAX_COLUMN && text[start - 1] !== "\n") start--;
  return offset - start;
}
