import { indentBefore, matchAt, readEmail } from "@docgenrc/comment-prose";
import * as clause from "./clauses.js";
import { readCodeCommand, readFormula } from "./code.js";
import * as inline from "./inline-commands.js";
import { readItemCommand } from "./lines.js";
import * as mark from "./marks.js";
import { readParam, readReturnValue } from "./params.js";
import * as subject from "./subjects.js";
import { isGlued, isQuoted } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

/** Reads on from the end of the command's name. `start` is where its `@` stands. */
export type CommandReader = (tokeniser: Tokeniser, start: number, name: string) => void;

/** Where a command counts. Anywhere else it is text. */
type Place =
  /** Even against the word before it. */
  | "anywhere"
  /** As a word of its own. */
  | "word"
  /** As a word of its own outside quotation marks. */
  | "unquoted"
  /** The same, outside titles, labels and cells. Its reader says what becomes of the clause before it. */
  | "block"
  /** The same, and it ends the clause before it. */
  | "clause"
  /** The same, but not within a sentence, since its name is a common word. */
  | "subject";

const ROWS: [names: string, place: Place, read: CommandReader][] = [
  ["brief short", "clause", clause.readBrief],
  ["details", "clause", clause.readDetails],
  ["param", "clause", readParam],
  ["return returns result", "clause", clause.readReturn],
  ["retval", "clause", readReturnValue],
  ["see sa", "clause", clause.readSeeAlso],
  ["par", "clause", clause.readTitled],
  ["note", "block", clause.callout("note")],
  ["warning", "block", clause.callout("warning")],
  ["important", "block", clause.callout("important")],
  ["attention", "block", clause.callout("important", "Attention")],
  ["remark", "block", clause.callout("note", "Remark")],
  ["remarks", "block", clause.callout("note", "Remarks")],
  ["todo", "block", clause.callout("note", "To do")],
  ["bug", "block", clause.callout("caution", "Bug")],
  ["deprecated", "block", clause.callout("caution", "Deprecated")],
  ["since", "clause", clause.labelled("Since")],
  ["author", "clause", clause.labelled("Author")],
  ["authors", "clause", clause.labelled("Authors")],
  ["version", "clause", clause.labelled("Version")],
  ["date", "clause", clause.labelled("Date")],
  ["copyright", "clause", clause.labelled("Copyright")],
  ["pre", "clause", clause.labelled("Precondition")],
  ["post", "clause", clause.labelled("Postcondition")],
  ["invariant", "clause", clause.labelled("Invariant")],
  ["throw throws exception", "clause", clause.labelled("Throws")],
  ["private protected public", "clause", clause.readAccess],
  ["section", "clause", clause.heading(1)],
  ["subsection", "clause", clause.heading(2)],
  ["subsubsection", "clause", clause.heading(3)],
  ["paragraph", "clause", clause.heading(4)],
  ["copydoc copybrief copydetails", "unquoted", clause.readCopy],
  // These steer Doxygen's own pages, and tell a reader nothing.
  ["hideinitializer showinitializer nosubgrouping tableofcontents", "clause", ignore],
  ["callgraph hidecallgraph callergraph hidecallergraph showrefby hiderefby showrefs hiderefs", "clause", ignore],

  ["file", "subject", subject.readFile],
  ["page", "subject", subject.keyed("page")],
  ["mainpage", "clause", subject.readMainPage],
  ["defgroup addtogroup weakgroup", "clause", subject.keyed("group")],
  ["name", "subject", subject.readSubheading],
  ["def", "subject", subject.named("macro")],
  ["struct union enum", "subject", subject.named("type")],
  ["fn", "subject", subject.declared("function")],
  ["var", "subject", subject.declared("variable")],
  ["typedef", "subject", subject.declared("type")],

  ["ingroup", "clause", mark.readGroups],
  ["{ }", "clause", mark.readBrace],
  ["cond", "block", mark.readCond],
  ["internal", "block", mark.readInternal],
  ["endcond endinternal", "block", mark.endHiding],

  ["c p", "word", inline.readCodeWord],
  ["b a e em", "word", inline.readEmphasis],
  ["ref subpage", "word", inline.readRef],
  ["link", "word", inline.readLink],
  ["anchor", "word", inline.readAnchor],
  ["n", "anywhere", inline.readBreak],
  ["li arg", "block", readItemCommand],
  ["code verbatim", "unquoted", readCodeCommand],
  ["f", "anywhere", readFormula],
  // The reader of the opening command takes these.
  ["endcode endverbatim endlink", "word", ignore],
];

function ignore(): void {}

export const COMMANDS: ReadonlyMap<string, { place: Place; read: CommandReader }> = new Map(
  ROWS.flatMap(([names, place, read]) => names.split(" ").map((name) => [name, { place, read }] as const)),
);

const NAME = /[A-Za-z]\w*|\{(?![\w"'}-])|\}/y;
const PATH_GOES_ON = /[\\/@]|\.\w/y;
const IN_SENTENCE = /(?<=[^\s.!?] +)[@\\]\w+\s*\S|[@\\]\w+[,;.)]/y;

/** Reads what starts with `@` or `\`. */
export function readCommand(tokeniser: Tokeniser, start: number): void {
  const { text } = tokeniser;
  NAME.lastIndex = start + 1;
  if (!NAME.test(text)) {
    inline.readEscape(tokeniser, start);
    return;
  }
  const end = NAME.lastIndex;
  const name = text.slice(start + 1, end);
  const command = COMMANDS.get(name);
  if (command === undefined || !counts(tokeniser, command.place, start)) {
    if (isGlued(text, start)) readEmail(tokeniser, start);
    else if (command === undefined && name.length > 1) readUnknown(tokeniser, start, name);
    return;
  }
  if (command.place === "clause" || command.place === "subject") {
    tokeniser.skip(start, end);
    clause.endClause(tokeniser, start);
  } else tokeniser.at = end;
  command.read(tokeniser, start, name);
}

function counts({ text, depth, done, flow }: Tokeniser, place: Place, start: number): boolean {
  const before = start === 0 ? "\n" : text[start - 1];
  if (place === "anywhere") return true;
  if (before !== "\n" && before !== " " && isGlued(text, start)) return false;
  if (place === "word") return true;
  if (before !== "\n" && isQuoted(text, start)) return false;
  if (place === "unquoted") return true;
  if (depth > 0) return false;
  if (place !== "subject") return true;
  const followsText = flow.prose !== undefined || text.slice(done, start).trim() !== "";
  return !followsText || !matchAt(IN_SENTENCE, text, start);
}

/** Whether a command ends a title or another argument that runs to the end of its line. */
export function endsArgument(tokeniser: Tokeniser, name: string, start: number): boolean {
  const place = COMMANDS.get(name)?.place;
  if (name === "{" || name === "}") return !isQuoted(tokeniser.text, start);
  const isBlock = place === "clause" || place === "block" || name === "code" || name === "verbatim";
  return isBlock && tokeniser.text[start - 1] === " " && !isQuoted(tokeniser.text, start);
}

/** The author's words reach the page even when the command means nothing to us. */
function readUnknown(tokeniser: Tokeniser, start: number, name: string): void {
  const { text, reading } = tokeniser;
  const end = start + 1 + name.length;
  if (!/^[\s(]?$/.test(text.charAt(start - 1))) return;
  if (reading.isShown) reading.file.countUnknown(name, tokeniser.locate(start));
  if (tokeniser.depth > 0 || indentBefore(text, start) < 0 || matchAt(PATH_GOES_ON, text, end)) return;
  tokeniser.skip(start, end);
  clause.endClause(tokeniser, start);
  clause.startLabelled(tokeniser, start, name, [{ type: "text", text: name }]);
}
