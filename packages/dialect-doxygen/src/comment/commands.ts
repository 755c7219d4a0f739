import { indentBefore, matchAt, readEmail } from "@docgenrc/comment-prose";
import * as clause from "./clauses.js";
import { readCodeCommand, readFormula } from "./code.js";
import * as condition from "./conditions.js";
import { readExcerpt, readInclude, readSnippet } from "./included.js";
import * as inline from "./inline-commands.js";
import { readLanguageMarker } from "./languages.js";
import { readItemCommand } from "./lines.js";
import * as mark from "./marks.js";
import { callout, endParblock, listedNote, readCrossReference, readParblock } from "./notes.js";
import { readOwnCommand } from "./own-commands.js";
import { readParam, readParamSign, readReturnValue } from "./params.js";
import { readDiagram, readDiagramFile, readImage } from "./pictures.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { readRstCommand } from "./rst.js";
import * as subject from "./subjects.js";
import { isGlued, isQuoted } from "./text.js";

/** Where a command counts. Anywhere else it is text. */
type Placement =
  /** Even against the word before it. */
  | "anywhere"
  /** As a word of its own. */
  | "word"
  /** As a word of its own outside quotation marks. */
  | "unquoted"
  /** Unquoted, and outside titles, labels and cells. Its reader says what becomes of the clause before it. */
  | "block"
  /** Where a block command counts. It ends the clause before it. */
  | "clause"
  /** As a clause, but not within a sentence, since its name is a common word. */
  | "subject";

const ROWS: [names: string, placement: Placement, read: CommandReader][] = [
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
  ["threadsafety thread_safety", "block", clause.labelled("Thread safety")],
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
  ["rst rststar", "block", readRstCommand],
  ["f", "anywhere", readFormula],
  // The reader of the opening command takes these.
  ["endcode endverbatim endlink enddot endmsc enduml endrst", "word", ignore],
  ["endhtmlonly endlatexonly endmanonly endrtfonly endxmlonly enddocbookonly", "word", ignore],
];

function ignore(): void {}

const BRACES = /\{[^{}\n]{0,100}\}/y;

function skipBraces(reader: DoxygenReader): void {
  if (matchAt(BRACES, reader.text, reader.at)) reader.skip(reader.at, BRACES.lastIndex);
}

export const COMMANDS: ReadonlyMap<string, { placement: Placement; read: CommandReader }> = new Map(
  ROWS.flatMap(([names, placement, read]) => names.split(" ").map((name) => [name, { placement, read }] as const)),
);

const NAME = /[A-Za-z]\w*|\{(?![\w"'}-])|\}/y;
const PATH_GOES_ON = /[\\/@]|\.\w/y;
const IN_SENTENCE = /(?<=[^\s.!?] +)[@\\]\w+\s*\S|[@\\]\w+[,;.)]/y;

/** Reads what starts with `@` or `\`. */
export function readCommand(reader: DoxygenReader, start: number): void {
  const { text } = reader;
  NAME.lastIndex = start + 1;
  if (!NAME.test(text)) {
    if (text[start + 1] !== "~" || !readLanguageMarker(reader, start)) inline.readEscape(reader, start);
    return;
  }
  const end = NAME.lastIndex;
  const name = text.slice(start + 1, end);
  const command = COMMANDS.get(name);
  if (command === undefined || !counts(reader, command.placement, start)) {
    if (isGlued(text, start)) readEmail(reader, start);
    else if (command === undefined && name.length > 1) readUnknown(reader, start, name);
    return;
  }
  carryOut(reader, start, end, name, command);
}

function carryOut(reader: DoxygenReader, start: number, end: number, name: string, command = COMMANDS.get(name)): void {
  if (command?.placement === "clause" || command?.placement === "subject") {
    reader.skip(start, end);
    clause.endClause(reader, start);
  } else reader.at = end;
  command?.read(reader, start, name);
}

function counts({ text, depth, done, flow }: DoxygenReader, placement: Placement, start: number): boolean {
  const before = start === 0 ? "\n" : text[start - 1];
  if (placement === "anywhere") return true;
  if (before !== "\n" && before !== " " && isGlued(text, start)) return false;
  if (placement === "word") return true;
  if (before !== "\n" && isQuoted(text, start)) return false;
  if (placement === "unquoted") return true;
  if (depth > 0) return false;
  if (placement !== "subject") return true;
  const followsText = flow.prose !== undefined || text.slice(done, start).trim() !== "";
  return !followsText || !matchAt(IN_SENTENCE, text, start);
}

/** Whether a command ends a title or another argument that runs to the end of its line. */
export function endsArgument(reader: DoxygenReader, name: string, start: number): boolean {
  const placement = COMMANDS.get(name)?.placement;
  if (name === "{" || name === "}") return !isQuoted(reader.text, start);
  const isBlock = placement === "clause" || placement === "block" || name === "code" || name === "verbatim";
  return isBlock && reader.text[start - 1] === " " && !isQuoted(reader.text, start);
}

/** Spellings and slips that many projects have for a standard command. A capital letter is one too. */
const VARIANTS = new Map(
  [
    ["brief", "breif abstract summary"],
    ["details", "detail desc description discussion"],
    ["param", "params parm parameter"],
    ["return", "retrun ret"],
    ["note", "notes"],
    ["warning", "warn warnings"],
    ["deprecated", "deprecate depreciated"],
    ["see", "seealso"],
  ].flatMap(([name = "", variants = ""]) => [name, ...variants.split(" ")].map((variant) => [variant, name] as const)),
);

function readUnknown(reader: DoxygenReader, start: number, name: string): void {
  const { text, depth } = reader;
  if (!/^[\s(]?$/.test(text.charAt(start - 1)) || readParamSign(reader, start, name)) return;
  const standard = VARIANTS.get(name.toLowerCase().replace(/^returns$/, "return"));
  const end = start + 1 + name.length;
  const isCommand = depth === 0 && indentBefore(text, start) >= 0 && !matchAt(PATH_GOES_ON, text, end);
  if (standard !== undefined && isCommand) carryOut(reader, start, end, standard);
  else readOwnCommand(reader, start, name, isCommand);
}
