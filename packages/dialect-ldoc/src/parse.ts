import type { Context, Entry, Source } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { LdocOptions } from "@docgenrc/lua-docs";
import {
  type Description,
  documentingPart,
  FileEntries,
  LuaFile,
  ldocNaming,
  moduleNameOf,
  Names,
  newDescription,
  notesEntry,
  type Reading,
  readDescription,
  readDocComment,
  saysSomething,
  startReading,
  summaryOf,
  valueEntry,
} from "@docgenrc/lua-docs";
import type { Comment } from "@docgenrc/lua-syntax";
import { findCComments, isC } from "./c-comments.js";
import { findConfig } from "./config.js";
import { addItem, addValue, type ModuleReader } from "./items.js";
import { addNearerComment } from "./nearer-comment.js";
import { type Commented, describesModule, hasModuleTag } from "./subjects.js";

/** The comments of one module in one file. */
interface ModulePart {
  /** The module's own. */
  opening: Description | undefined;
  comments: Commented[];
}

export function parse(source: Source, context: Context<LdocOptions>): Entry[] {
  const config = findConfig(context);
  const reading = startReading(source.path, context.report);
  reading.ownTags = config?.ownTags;
  reading.linksSpans = config?.linksSpans ?? true;
  const file = isC(source.path) ? undefined : new LuaFile(source, reading);
  const parts = splitIntoModules(file ? luaComments(file, reading) : cComments(source, reading));

  const { plain, modules } = context.options;
  const untaggedName =
    file?.exports.moduleCall?.name ?? modules?.[source.path] ?? moduleNameOf(source.path, config?.topFolder);
  const names = file && new Names(file, untaggedName, ldocNaming(untaggedName, undefined));
  const entries: Entry[] = [];
  const submodules: string[] = [];
  for (const part of parts) {
    const opening = part.opening ?? newDescription("ldoc", 1);
    const module = opening.subject?.name || untaggedName;
    const rules = ldocNaming(module, opening.alias);
    if (names) Object.assign(names, { module, rules });
    if (opening.subject?.kind === "submodule") submodules.push(module);

    const code = names && new FileEntries(file, names, reading);
    const tableWords = new Set([...rules.tableWords, file?.exports.table?.text ?? "M"]);
    const isClassModule = opening.subject?.kind === "classmod";
    const scope = { module, isClassModule, tableWords, type: undefined, section: undefined };
    const showsLocals = config?.showsLocals ?? false;
    const reader: ModuleReader = { reading, scope, entries: code?.entries ?? [], code, showsLocals, opening };
    for (const commented of part.comments) readComment(commented, reader);
    if (parts.length === 1) code?.addUndocumented(false, plain);
    for (const entry of withModule(reader, file !== undefined)) entries.push(entry);
  }
  entries.push(notesEntry(reading, submodules, []));
  return entries;
}

function luaComments(file: LuaFile, reading: Reading): Commented[] {
  const comments: Commented[] = [];
  for (const run of file.runs) {
    const comment = readDocComment(documentingPart(run, "ldoc"), file.text, "ldoc");
    if (!comment) continue;
    const last = run[run.length - 1] as Comment;
    // The code belongs to the last comment above it.
    const previous = comments[comments.length - 1];
    const next = file.subjects.after(last);
    if (previous?.next === next && previous) previous.next = undefined;
    const description = readDescription(comment, "ldoc", reading);
    const touchesNext = file.touchedBy(run) !== undefined;
    if (next && !touchesNext && !description.hasTags && !last.isAboveAllCode) addNearerComment(description, next, file);
    comments.push({
      description,
      next,
      touchesNext,
      touchesCode: file.touchesCode(run),
      isAboveAllCode: last.isAboveAllCode,
    });
  }
  return comments;
}

function cComments(source: Source, reading: Reading): Commented[] {
  return findCComments(source, reading).map((comment, index) => ({
    description: readDescription(comment, "ldoc", reading),
    next: undefined,
    touchesNext: false,
    touchesCode: comment.touchesCode,
    isAboveAllCode: index === 0 && !comment.written.includes("@"),
  }));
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
  const { scope, entries } = reader;
  const { kind, name } = description.subject ?? {};
  if (kind === "section" || kind === "type") {
    scope.type = kind === "type" ? name : undefined;
    scope.section = kind === "section" && name !== "end" ? addSection(description, name ?? "", reader) : undefined;
    if (kind === "section") return;
  }
  if (reader.showsLocals) description.isHidden = false;
  const start = entries.length;
  addItem(commented, reader);
  const subheading = description.within ?? scope.section;
  if (subheading === undefined) return;
  for (const entry of entries.slice(start)) {
    if (entry.kind !== "member" && entry.kind !== "constant") entry.subheading = subheading;
  }
}

/** Gives its title, which is the comment's summary. */
function addSection(description: Description, id: string, { scope, entries, reading }: ModuleReader): string {
  const markdown = description.lines.join("\n").trim();
  const summary = summaryOf(markdown) ?? "";
  const title = plainText([summary]).replace(/\.$/, "") || id;
  const opensText = markdown.replaceAll("\n", " ").startsWith(summary);
  description.lines = [opensText ? markdown.slice(summary.length).replace(/^ /, "") : markdown];
  const { module } = scope;
  const entry = valueEntry(
    "subheading",
    { name: id, parent: undefined, module, line: description.line },
    description,
    reading,
  );
  entries.push({ ...entry, name: undefined, title });
  return title;
}

/** The module's entry, the variables that its comment lists, and then the rest. One with nothing to show gets no page. */
function withModule(reader: ModuleReader, isLua: boolean): Entry[] {
  const { opening, scope, entries, reading } = reader;
  const { module } = scope;
  const isDescribed = saysSomething(opening);
  const hasItems = entries.some(({ hidden }) => !hidden);
  if (!hasItems && !opening.subject && !(isLua && isDescribed)) return entries;

  const own = { ...reader, scope: { ...scope, type: undefined }, entries: [] as Entry[] };
  const entry = valueEntry("module", { name: module, parent: undefined, module, line: opening.line }, opening, reading);
  if (!isDescribed) entry.undocumented = true;
  for (const { name, description } of opening.fields) addValue(name, description, own);
  const all = [entry, ...own.entries, ...entries];
  if (!entry.hidden) return all;
  return all.filter(({ undocumented }) => !undocumented).map((one) => ({ ...one, hidden: true }));
}
