import type { Context, Entry, Source } from "@docgenrc/core/plugin";
import {
  absorb,
  addDeclaredTypes,
  type CallerName,
  type Description,
  describesCall,
  documentingPart,
  FileEntries,
  fieldEntry,
  functionEntry,
  holdsFunction,
  LuaFile,
  type LuaOptions,
  lastWord,
  moduleNameOf,
  Names,
  newDescription,
  notesEntry,
  type Run,
  readDescription,
  readDocComment,
  saysSomething,
  startReading,
  valueEntry,
  warn,
} from "@docgenrc/lua-docs";
import type { Comment, Subject } from "@docgenrc/lua-syntax";

/** What is gathered while a file is read. */
interface Gathered {
  made: FileEntries;
  /** The text that opens the page. */
  opening: Description;
  closedClasses: string[];
}

const NAMING = { tableWords: new Set<string>(), keepsGlobals: true, followsTables: true };
const META = /^-[ \t]*@meta\b[ \t]*(\S*)/;
const DECLARES_TYPE = /^-[ \t]*@(?:class|alias|enum)\b/;
const PRIVATE_WORD = /^_[a-z]/;

const declaresType = ({ content }: Comment): boolean => DECLARES_TYPE.test(content);
/** Of all that a function's body holds, only the table under an enum is needed. */
const declaresEnum = (comment: Comment): boolean => comment.content.includes("@enum");

export function parse(source: Source, { report, options }: Context<LuaOptions>): Entry[] {
  const reading = startReading(source.path, report);
  const file = new LuaFile(source, reading, declaresEnum);
  const meta = source.text.includes("@meta") ? metaName(file.runs) : undefined;
  const named = meta && meta !== "_" ? meta : options.modules?.[source.path];
  const module = file.exports.value ? (named ?? moduleNameOf(source.path)) : undefined;
  const made = new FileEntries(file, new Names(file, module, NAMING), reading);
  const gathered: Gathered = { made, opening: newDescription("luals", 1), closedClasses: [] };

  for (const run of file.runs) {
    if (!(run[0] as Comment).isInFunction || run.some(declaresType)) readRun(run, gathered);
  }
  for (const entry of made.entries) {
    if (PRIVATE_WORD.test(lastWord(entry.name ?? ""))) entry.hidden = true;
  }
  made.addUndocumented(meta !== undefined, options.plain);
  return [...openingEntry(gathered), ...made.entries, notesEntry(reading, [], gathered.closedClasses)];
}

/** What follows `@meta`, which may be nothing; undefined if the file has none. */
function metaName(runs: readonly Run[]): string | undefined {
  for (const run of runs) {
    for (const { content } of run) {
      const match = META.exec(content);
      if (match) return match[1];
    }
  }
  return undefined;
}

function readRun(run: Run, gathered: Gathered): void {
  const { made, opening, closedClasses } = gathered;
  const { file, reading } = made;
  const comment = readDocComment(documentingPart(run, "luals"), file.text, "luals");
  if (!comment) return;
  const { isInFunction, isAboveAllCode } = run[0] as Comment;
  const subject = file.touchedBy(run);
  if (subject && made.takenKeys.has(subject)) return;
  const description = readDescription(comment, "luals", reading);

  const { added, describesCode } = addDeclaredTypes(made, description, subject);
  for (const { type, entry } of added) {
    if (PRIVATE_WORD.test(lastWord(type.name)) || (entry.hidden && !type.showsMethods)) closedClasses.push(type.name);
  }
  if (!describesCode || isInFunction || !saysSomething(description)) return;

  const named = subject && made.names.of(subject);
  if (opensPage(description, subject, named, isAboveAllCode)) {
    absorb(opening, description);
    opening.isHidden = false;
  } else if (subject && named) {
    description.isHidden ||= named.reach === "local" || (named.reach === "in-local" && !named.name.includes(":"));
    made.addCode(subject, named, description);
  } else if (description.subject?.kind === "function") {
    addNamedFunction(made, description.subject.name, description);
  } else if ((describesCall(description) || description.fields.length > 0) && !file.touchesCode(run)) {
    warn(reading, "no-subject", comment.line, "no code stands right below this comment, so it is not shown");
  }
}

function opensPage(
  description: Description,
  subject: Subject | undefined,
  named: CallerName | undefined,
  isAboveAllCode: boolean,
): boolean {
  if (named?.reach === "table" || /^(?:module|classmod|submodule)$/.test(description.subject?.kind ?? "")) return true;
  if (describesCall(description) || description.type !== undefined) return false;
  const describesCode = named !== undefined && (named.reach !== "local" || holdsFunction(subject));
  return !describesCode && (description.isBrief || isAboveAllCode);
}

/** An LDoc comment may name a function that has no code. */
function addNamedFunction(made: FileEntries, written: string, description: Description): void {
  const { module } = made.names;
  const name = module === undefined || /[.:]/.test(written) ? written : `${module}.${written}`;
  const placement = { name, parent: module, module, line: description.line };
  made.entries.push(functionEntry(placement, description, undefined, made.reading));
}

/** The module, or the text of a file that is none. A module with nothing to show gets no page. */
function openingEntry({ made, opening }: Gathered): Entry[] {
  const { module } = made.names;
  opening.type = undefined;
  const hasOpening = saysSomething(opening);
  if (!hasOpening && (module === undefined || made.entries.every(({ hidden }) => hidden))) return [];
  const placement = { name: module ?? made.reading.file, parent: undefined, module, line: 1 };
  const entry = valueEntry(module === undefined ? "file" : "module", placement, opening, made.reading);
  if (!hasOpening) entry.undocumented = true;
  entry.type = made.moduleClass;
  return [entry, ...opening.fields.map((field) => fieldEntry(entry, field, made.reading))];
}
