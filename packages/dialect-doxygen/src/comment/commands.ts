import { indentBefore, matchAt, readEmail } from "@docgenrc/comment-prose";
import * as clause from "./clauses.js";
import { readCodeCommand, readFormula } from "./code.js";
import * as condition from "./conditions.js";
import { readExcerpt, readInclude, readSnippet } from "./included.js";
import * as inline from "./inline-commands.js";
import { readItemCommand } from "./lines.js";
import * as mark from "./marks.js";
import { callout, endParblock, listedNote, readCrossReference, readParblock } from "./notes.js";
import { readParam, readParamSign, readReturnValue } from "./params.js";
import { readDiagram, readDiagramFile, readImage } from "./pictures.js";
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
  ["see sa", "block", clause.readSeeAlso],
  ["par", "clause", clause.readTitled],
  ["note", "block", callout("note")],
  ["warning", "block", callout("warning")],
  ["important", "block", callout("important")],
  ["attention", "block", callout("important", "Attention")],
  ["remark", "block", callout("note", "Remark")],
  ["remarks", "block", callout("note", "Remarks")],
  ["todo", "block", listedNote("note", "To do", "Todo List")],
  ["bug", "block", listedNote("caution", "Bug", "Bug List")],
  ["deprecated", "block", listedNote("caution", "Deprecated", "Deprecated List")],
  ["test", "block", listedNote("note", "Test", "Test List")],
  ["xrefitem", "block", readCrossReference],
  ["parblock", "word", readParblock],
  ["endparblock", "word", endParblock],
  ["since", "block", clause.labelled("Since")],
  ["author", "block", clause.labelled("Author")],
  ["authors", "block", clause.labelled("Authors")],
  ["version", "block", clause.labelled("Version")],
  ["date", "block", clause.labelled("Date")],
  ["copyright", "block", clause.labelled("Copyright")],
  ["pre", "block", clause.labelled("Precondition")],
  ["post", "block", clause.labelled("Postcondition")],
  ["invariant", "block", clause.labelled("Invariant")],
  ["throw throws exception", "block", clause.labelled("Throws")],
  ["tparam", "block", clause.labelled("Type parameters")],
  ["extends", "block", clause.labelled("Extends")],
  ["implements", "block", clause.labelled("Implements")],
  ["memberof relates related relatesalso relatedalso", "clause", clause.readOwner],
  ["private protected public", "clause", clause.readAccess],
  ["section", "clause", clause.heading(1)],
  ["subsection", "clause", clause.heading(2)],
  ["subsubsection", "clause", clause.heading(3)],
  ["paragraph", "clause", clause.heading(4)],
  ["subparagraph subsubparagraph", "clause", clause.heading(5)],
  ["copydoc copybrief copydetails", "unquoted", clause.readCopy],
  // These steer Doxygen's own pages, and tell a reader nothing.
  ["hideinitializer showinitializer nosubgrouping", "clause", ignore],
  ["tableofcontents", "clause", skipBraces],
  ["callgraph hidecallgraph callergraph hidecallergraph showrefby hiderefby showrefs hiderefs", "clause", ignore],

  ["file", "subject", subject.readFile],
  ["page", "subject", subject.keyed("page")],
  ["mainpage", "clause", subject.readMainPage],
  ["example", "subject", subject.readExample],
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
  ["if ifnot", "unquoted", condition.readIf],
  ["else elseif", "unquoted", condition.readElse],
  ["endif", "unquoted", condition.dropCommand],
  ["htmlonly", "anywhere", condition.readHtmlOnly],
  ["latexonly manonly rtfonly xmlonly docbookonly", "unquoted", condition.readOtherFormat],
  ["latexinclude maninclude rtfinclude xmlinclude docbookinclude noop", "unquoted", condition.dropLine],

  ["include includelineno includedoc verbinclude htmlinclude dontinclude", "unquoted", readInclude],
  ["snippet snippetlineno snippetdoc", "unquoted", readSnippet],
  ["skip until skipline line", "block", readExcerpt],
  ["image", "unquoted", readImage],
  ["dot msc startuml", "block", readDiagram],
  ["dotfile mscfile plantumlfile", "unquoted", readDiagramFile],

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
  ["endcode endverbatim endlink enddot endmsc enduml", "word", ignore],
  ["endhtmlonly endlatexonly endmanonly endrtfonly endxmlonly enddocbookonly", "word", ignore],
];

function ignore(): void {}

const BRACES = /\{[^{}\n]{0,100}\}/y;

function skipBraces(tokeniser: Tokeniser): void {
  if (matchAt(BRACES, tokeniser.text, tokeniser.at)) tokeniser.skip(tokeniser.at, BRACES.lastIndex);
}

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
  if (readParamSign(tokeniser, start, name)) return;
  if (reading.isShown) reading.file.countUnknown(name, tokeniser.locate(start));
  if (tokeniser.depth > 0 || indentBefore(text, start) < 0 || matchAt(PATH_GOES_ON, text, end)) return;
  tokeniser.skip(start, end);
  clause.endClause(tokeniser, start);
  clause.startLabelled(tokeniser, start, name, [{ type: "text", text: name }]);
}
