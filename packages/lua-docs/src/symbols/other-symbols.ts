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
  const names = parameters?.map(({ name }) => name);
  const symbol = symbols.addCode(comment.named, subject, names, comment);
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
