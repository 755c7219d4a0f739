// The symbols of a file that are no exports: classes, and code that only a comment brings in.

import type { Subject } from "@docgenrc/lua-syntax";
import { finalValue } from "../code/lua-file.js";
import type { CodeComment, CodeSymbols } from "./code-symbols.js";
import { addParameterComments } from "./comments-around.js";
import type { Policy } from "./export-symbol.js";
import { fileOf, isHiddenAt, ordinaryCommentAt } from "./site-comments.js";

export function addUnexported(symbols: CodeSymbols, subject: Subject, comment: CodeComment): void {
  const value = finalValue(subject);
  const parameters = value?.kind === "function" ? value.parameters : undefined;
  if (parameters) addParameterComments(parameters, comment.description, symbols.file, symbols.reading);
  const symbol = symbols.addCode(
    comment.named,
    subject.line,
    parameters?.map(({ name }) => name),
    comment,
  );
  if (comment.isLocal) symbol.visibility = "hidden";
}

export function isFoundClass({ exports }: CodeSymbols, subject: unknown): boolean {
  return exports.classes.get(exports.nameOf(subject as Subject)?.name ?? "")?.table.definition?.code === subject;
}

/** A class that no comment declares gets a heading if any of its methods is shown. */
export function addFoundClasses(symbols: CodeSymbols, { readsOrdinary }: Policy): void {
  const { module, file } = symbols;
  for (const { name, table, parents } of symbols.exports.classes.values()) {
    const site = table.definition && fileOf(table.definition) === file ? table.definition : undefined;
    const symbol = symbols.add("type", { name, parent: module, module, line: site?.code.line ?? 1 });
    symbol.role = "found-class";
    symbol.facts.form = "class";
    if (parents.length > 0) symbol.facts.extends = [...new Set(parents)];
    // A comment inside a function is about that code, and not about the class.
    if (!site || table.trial > 0) continue;
    if (isHiddenAt(site)) symbol.visibility = "hidden";
    symbol.marked = symbols.comments.get(site.code)?.description;
    if (readsOrdinary && !symbol.marked) symbol.ordinary = ordinaryCommentAt(site, name, false);
  }
}

/**
 * Callers may reach a local table through an object. A `:` method there counts if it has an ordinary comment, or if
 * another one has a documentation comment.
 */
export function addLocalMethods(
  symbols: CodeSymbols,
  used: ReadonlySet<unknown>,
  { listing, readsOrdinary }: Policy,
): void {
  const { file, comments, standIns, exports } = symbols;
  const methods = file.outline.definitions.filter(({ name, isInFunction }) => name.isMethod && !isInFunction);
  const documented = new Set(
    methods.flatMap((code) => (comments.get(code)?.description.isHidden === false ? [code.name.local] : [])),
  );
  for (const code of methods) {
    if (used.has(code) || comments.has(code) || standIns.has(code) || code.name.parts.some((part) => part[0] === "_"))
      continue;
    const named = exports.nameOf(code);
    const site = { chunk: file, code };
    if (named?.reach !== "in-local" || code.value?.kind !== "function" || isHiddenAt(site)) continue;
    const isClass = documented.has(code.name.local);
    const isRead = readsOrdinary && (isClass || !exports.handsOutClasses);
    const comment = isRead ? ordinaryCommentAt(site, named.name, true) : undefined;
    if (comment === undefined && !isClass) continue;
    const symbol = symbols.addCode(
      named,
      code.line,
      code.value.parameters.map(({ name }) => name),
    );
    symbol.ordinary = comment;
    if (listing === "none" || exports.handsOutClasses) symbol.visibility = "known";
  }
}
