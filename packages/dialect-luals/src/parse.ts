import { type Entry, hasExtension, lastWord, type ParseContext, type Source } from "@docgenrc/core/plugin";
import {
  absorb,
  addExportSymbols,
  type CallerName,
  declaredClasses,
  describeRun,
  describesCall,
  type FileReading,
  holdsFunction,
  isCModule,
  type LuaDescription,
  LuaFile,
  type LuaOptions,
  ModuleSymbols,
  moduleNameOf,
  newDescription,
  parseCModule,
  plainOpening,
  type Run,
  saysSomething,
  startReading,
  traceFile,
  warn,
} from "@docgenrc/lua-docs";
import type { Comment, Subject } from "@docgenrc/lua-syntax";

/** A run of annotations, with the code that it touches. */
interface Annotated {
  run: Run;
  description: LuaDescription;
  subject: Subject | undefined;
}

const META = /^[ \t]*---[ \t]*@meta\b[ \t]*(\S*)/m;
const DECLARES_TYPE = /^-[ \t]*@(?:class|alias|enum)\b/;
const METAMETHODS =
  "add|sub|mul|i?div|mod|pow|unm|band|bx?or|bnot|sh[lr]|concat|len|eq|l[te]|(?:new)?index|call|close|gc|tostring|i?pairs";
const PRIVATE_WORD = new RegExp(`^_(?:_(?!(?:${METAMETHODS})$))?[a-z]`);

const declaresType = ({ content }: Comment): boolean => DECLARES_TYPE.test(content);

export function parse(source: Source, context: ParseContext<LuaOptions>): Entry[] {
  if (!hasExtension(source.path, [".lua"]) && isCModule(source, context)) return parseCModule(source, context);
  const { report, options, publicFiles } = context;
  const reading = startReading(source, report);
  const meta = META.exec(source.text)?.[1];
  const required = (meta !== "_" && meta) || (options.modules?.[source.path] ?? moduleNameOf(source.path));
  const file = new LuaFile(source, required, { opensBody: declaresType });
  file.reportFaults(reading);
  const trace = traceFile(file, context);
  const module = file.outline.returned?.value ? required : undefined;
  const comments = readComments(file, reading);
  const naming = {
    module,
    tableWords: new Set<string>(),
    keepsGlobals: true,
    classes: declaredClasses(comments),
    publicFiles,
  };
  const symbols = new ModuleSymbols(file, trace, naming, reading);

  const opening = newDescription("luals", 1);
  for (const comment of comments) placeComment(comment, symbols, opening);
  addExportSymbols(symbols, { listsAll: meta !== undefined, readsOrdinary: options.plain === true });
  for (const symbol of symbols.symbols.flatMap((holder) => [holder, ...holder.fields])) {
    if (!PRIVATE_WORD.test(lastWord(symbol.name ?? ""))) continue;
    symbol.visibility = "hidden";
    symbol.role = undefined;
  }
  opening.type = undefined;
  const own = symbols.addModule(saysSomething(opening) ? opening : undefined, module, opening.fields);
  if (options.plain && comments.length === 0 && module !== undefined) own.ordinary = plainOpening(file);
  if (module !== undefined) symbols.completeModule(own);
  else own.visibility = "unlisted";
  return symbols.finish();
}

function readComments(file: LuaFile, reading: FileReading): Annotated[] {
  return file.runs.flatMap((run) => {
    if ((run[0] as Comment).isInFunction && !run.some(declaresType)) return [];
    const description = describeRun(run, "luals", file, reading);
    return description ? { run, description, subject: file.touchedBy(run) } : [];
  });
}

function placeComment({ run, description, subject }: Annotated, symbols: ModuleSymbols, opening: LuaDescription): void {
  const { isInFunction, isAboveAllCode, line } = run[0] as Comment;
  if (subject && symbols.taken.has(subject)) return;
  const describesCode = symbols.addDeclaredTypes(description, subject);
  if (!describesCode || isInFunction || !saysSomething(description)) return;

  const named = subject && symbols.exports.nameOf(subject);
  if (opensPage(description, subject, named, isAboveAllCode)) {
    if (!description.isHidden) absorb(opening, description);
  } else if (subject && named) {
    const isLocal = named.reach === "local" || (named.reach === "in-local" && !named.name.includes(":"));
    symbols.describeCode(subject, { description, named, isLocal });
  } else if (description.subject?.kind === "function") {
    addNamedFunction(symbols, description.subject.name, description);
  } else if ((describesCall(description) || description.fields.length > 0) && !symbols.file.touchesCode(run)) {
    warn(symbols.reading, "no-subject", line, "no code stands right below this comment, so it is not shown");
  }
}

function opensPage(
  description: LuaDescription,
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
function addNamedFunction(symbols: ModuleSymbols, written: string, description: LuaDescription): void {
  const { module } = symbols;
  const name = module === undefined || /[.:]/.test(written) ? written : `${module}.${written}`;
  symbols.addFunction({ name, parent: module, module, line: description.line }, description);
}
