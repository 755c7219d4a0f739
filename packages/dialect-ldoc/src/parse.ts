import type { Entry, ParseContext, Source } from "@docgenrc/core/plugin";
import { firstSentence, plainText } from "@docgenrc/core/prose";
import {
  addExportSymbols,
  addRegistered,
  declaredClasses,
  finalValue,
  type LdocOptions,
  type LuaDescription,
  LuaFile,
  type LuaSymbol,
  ldocNaming,
  ModuleSymbols,
  moduleNameOf,
  newDescription,
  SymbolList,
  saysSomething,
  startReading,
  traceFile,
} from "@docgenrc/lua-docs";
import { isLuaWord, type Subject } from "@docgenrc/lua-syntax";
import { isC } from "./c-comments.js";
import { cComments, luaComments } from "./comments.js";
import { findConfig } from "./config.js";
import { addFormerUrls } from "./former-urls.js";
import { addItem, addValue, type ModuleReader } from "./items.js";
import { type Commented, describesModule, hasModuleTag } from "./subjects.js";

/** The comments of one module in one file. */
interface ModulePart {
  /** The module's own. */
  opening: LuaDescription | undefined;
  comments: Commented[];
}

export function parse(source: Source, context: ParseContext<LdocOptions>): Entry[] {
  const config = findConfig(context);
  const reading = startReading(source, context.report);
  reading.ownTags = config?.ownTags;
  reading.linksSpans = config?.linksSpans ?? true;
  reading.hasColonTags = config?.hasColonTags ?? false;
  const { plain = false, modules } = context.options;
  const byPath = modules?.[source.path] ?? moduleNameOf(source.path, config?.topFolder);
  const file = isC(source.path) ? undefined : new LuaFile(source, byPath);
  file?.reportFaults(reading);
  const trace = file && traceFile(file, context);
  const parts = splitIntoModules(file ? luaComments(file, reading) : cComments(source, reading));

  return parts.flatMap((part) => {
    const opening = part.opening ?? newDescription("ldoc", 1);
    const tagged = opening.subject?.name || (trace?.declared?.name ?? byPath);
    const isPathSure = modules?.[source.path] !== undefined || /^(?:lua|src|lib)\//.test(source.path);
    const required = requiredName(tagged, byPath, isPathSure);
    // Callers cannot type a title such as `tiny-ecs`, so the names start with what `require` takes.
    const isAlone = parts.length === 1 && opening.subject?.kind === "module" && !opening.subject.isScript;
    const isRenamed = isAlone && trace?.exports && isTitle(tagged, byPath) && (isPathSure || isLuaWord(byPath));
    const module = isRenamed ? required : tagged;
    const naming = {
      ...ldocNaming(module, opening.alias),
      classes: classesOf(part.comments, file),
      publicFiles: context.publicFiles,
    };
    // Of several modules in one file, none can be told to be what the file returns.
    const code = file && trace && new ModuleSymbols(file, parts.length === 1 ? trace : undefined, naming, reading);
    const symbols = code ?? new SymbolList(module, reading);
    const returned = file?.outline.returned?.value;
    const tableWords = new Set([...naming.tableWords, returned?.kind === "name" ? returned.name.text : "M"]);
    const isClassModule = opening.subject?.kind === "classmod";
    const scope = { module, isClassModule, tableWords, type: undefined, isFactory: false, section: undefined };
    const reader: ModuleReader = { scope, symbols, code, showsLocals: config?.showsLocals ?? false, opening };
    for (const commented of part.comments) readComment(commented, reader);
    if (code) addExportSymbols(code, { readsOrdinary: plain });
    if (!file && parts.length === 1 && opening.subject) addRegistered(symbols, source, context, plain);

    // In C, a first comment without a module tag is no reason for a page.
    const isDescribed = saysSomething(opening) && (file || opening.subject || symbols.symbols.length > 0);
    const isLoaded = trace
      ? trace.exports !== null
      : opening.subject !== undefined &&
        (modules?.[source.path] === required || opensModule(source, required, isClassModule));
    const hasLine = isLoaded && opening.subject?.kind !== "submodule" && !opening.subject?.isScript;
    const own = symbols.addModule(isDescribed ? opening : undefined, hasLine ? required : undefined);
    if (opening.subject?.kind === "submodule") own.role = "submodule";
    code?.completeModule(own);
    const ofModule = { ...reader, scope: { ...scope, type: undefined, section: undefined } };
    for (const { name, description } of opening.fields) addValue(name, description, ofModule).order = 0;
    if (module !== tagged) keepTitle(symbols, own, tagged);
    addFormerUrls(symbols, tagged, opening, config);
    return symbols.finish();
  });
}

/** Whether a module's tag gives something that `require` does not take. */
const isTitle = (tagged: string, byPath: string): boolean =>
  !tagged.split(".").every(isLuaWord) && !byPath.endsWith(tagged) && byPath !== "init";

/** What `require` takes. A tag may give a title in its place, or only the end of the name. */
function requiredName(tagged: string, byPath: string, isPathSure: boolean): string {
  return isTitle(tagged, byPath) || (isPathSure && byPath.endsWith(`.${tagged}`)) ? byPath : tagged;
}

/** The title heads the page, and references may still start with it. */
function keepTitle({ symbols, module = "" }: SymbolList, own: LuaSymbol, title: string): void {
  own.facts.title = title;
  for (const symbol of symbols) {
    const { name = "" } = symbol;
    if (`${name.replace(":", ".")}.`.startsWith(`${module}.`)) symbol.addAlias(title + name.slice(module.length));
  }
}

/** Whether `require` loads a C file by that name. With no `luaopen_` to tell, `@module` is believed, and `@classmod` is not. */
function opensModule({ text }: Source, name: string, isClassModule: boolean): boolean {
  const opener = `luaopen_${name.replace(/^.*-/, "").replaceAll(".", "_")}`;
  return text.match(/\bluaopen_\w+/g)?.includes(opener) ?? !isClassModule;
}

/** `@type C` stands on the table below it, or else on the one that is called `C`. */
function classesOf(comments: readonly Commented[], file: LuaFile | undefined): Map<Subject, string> {
  const classes = declaredClasses(
    comments.map(({ description, next, touchesNext }) => ({ description, subject: touchesNext ? next : undefined })),
  );
  const types = new Set<string>();
  for (const { description, next, touchesNext } of comments) {
    if (description.subject?.kind !== "type") continue;
    types.add(description.subject.name);
    const isOwnTable =
      next?.kind === "definition" && next.name.parts.length === 1 && finalValue(next)?.kind === "table";
    if (isOwnTable && touchesNext) classes.set(next, description.subject.name);
  }
  for (const definition of types.size > 0 ? (file?.outline.definitions ?? []) : []) {
    const { text, parts } = definition.name;
    if (parts.length === 1 && types.has(text) && !classes.has(definition)) classes.set(definition, text);
  }
  return classes;
}

function splitIntoModules(comments: Commented[]): ModulePart[] {
  const [first] = comments;
  if (!comments.some(hasModuleTag)) {
    const isModule = first !== undefined && describesModule(first);
    return [{ opening: isModule ? first.description : undefined, comments: comments.slice(isModule ? 1 : 0) }];
  }
  let part: ModulePart = { opening: undefined, comments: [] };
  const parts = [part];
  for (const commented of comments) {
    if (!hasModuleTag(commented)) {
      // Above the module's comment, one that describes nothing is a licence.
      if (part.opening || !describesModule(commented)) part.comments.push(commented);
    } else if (part.opening) {
      part = { opening: commented.description, comments: [] };
      parts.push(part);
    } else part.opening = commented.description;
  }
  return parts;
}

function readComment(commented: Commented, reader: ModuleReader): void {
  const { description } = commented;
  const { scope, symbols } = reader;
  const { kind, name } = description.subject ?? {};
  if (kind === "section" || kind === "type" || kind === "factory") {
    scope.type = kind === "section" ? undefined : name;
    scope.isFactory = kind === "factory";
    scope.section = kind === "section" && name !== "end" ? addSection(description, name ?? "", symbols) : undefined;
    if (kind === "section") return;
  }
  if (reader.showsLocals) description.isHidden = false;
  const start = symbols.symbols.length;
  addItem(commented, reader);
  const subheading = description.within ?? scope.section;
  for (const symbol of subheading === undefined ? [] : symbols.symbols.slice(start)) {
    if (symbol.kind !== "member") symbol.facts.subheading = subheading;
  }
}

/** Gives its title, which is the comment's summary. */
function addSection(description: LuaDescription, id: string, symbols: SymbolList): string {
  const markdown = description.lines.join("\n").trim();
  const summary = firstSentence(markdown)?.join("") ?? "";
  const title = plainText([summary]).replace(/\.$/, "") || id;
  const opensText = markdown.replaceAll("\n", " ").startsWith(summary);
  description.lines = [opensText ? markdown.slice(summary.length).replace(/^ /, "") : markdown];
  symbols.addSubheading(title, description.line).marked = description;
  return title;
}
