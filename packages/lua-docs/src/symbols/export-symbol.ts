// Makes the symbol of one export.

import { lastWord } from "@docgenrc/core/plugin";
import { isClosure, isTable, type Site } from "@docgenrc/lua-syntax";
import { describesCall, hasText, type LuaDescription } from "../description.js";
import type { Export } from "../exports/export.js";
import { publicModuleOf } from "../exports/members.js";
import type { CodeComment, CodeSymbols } from "./code-symbols.js";
import { addParameterComments } from "./comments-around.js";
import { looksLikeDefaults } from "./defaults.js";
import { fieldsOf, isMostlyData } from "./keys.js";
import { fileOf, isHiddenAt, markedCommentAt, namesOneKey, ordinaryCommentAt } from "./site-comments.js";
import type { LuaSymbol } from "./symbol.js";

export interface Policy {
  /** Functions without a documentation comment are listed too, with their ordinary comments. */
  readsOrdinary: boolean;
  /** Every export is listed, as all that a definition file has is public. */
  listsAll?: boolean;
}

function firstMarked(symbols: CodeSymbols, sites: readonly Site[]): LuaDescription | undefined {
  for (const site of sites) {
    const description = symbols.comments.get(site.code)?.description ?? markedCommentAt(site, symbols.reading);
    if (description) return description;
  }
  return undefined;
}

/** What a wrapper does to the parameters cannot always be told, so a comment that lists some knows best. */
function parametersFor({ parameters, value }: Export, description: LuaDescription | undefined): string[] | undefined {
  const names = description?.params
    .map(({ name }) => name)
    .filter((name) => /^(?:\w+|\.\.\.)$/.test(name) && name !== "self");
  if (!parameters || !names?.length) return parameters;
  const code = isClosure(value) && !value.wrapped ? value.definition?.code : undefined;
  if (!isClosure(value) || !code || !("value" in code) || code.value !== value.code) return [...new Set(names)];
  if (!value.code.isVararg || names.every((name) => parameters.includes(name))) return parameters;
  return value.code.parameters.map(({ name }) => name).filter((name) => name !== "self");
}

/** A comment is about the function that it stands on, even if later code gives the key another. */
function replacedParameters({ code }: Site, { value, name }: Export): string[] | undefined {
  const written = "value" in code ? code.value : undefined;
  if (written?.kind !== "function" || !isClosure(value) || value.code === written || value.wrapped) return undefined;
  const names = written.parameters.map((parameter) => parameter.name);
  return name.includes(":") && !written.isMethod ? names.slice(1) : names;
}

/** `M.f = g` has the parameters and results of `g`, unless its own comment lists some. */
export function addDescribed(symbols: CodeSymbols, made: Export, site: Site): LuaSymbol {
  const { sites, value } = made;
  const comment = symbols.comments.get(site.code) as CodeComment;
  const description = withoutReceiver({ ...comment.description, params: comment.description.params.slice() }, made);
  const behind =
    made.parameters &&
    firstMarked(
      symbols,
      sites.filter(({ code }) => code !== site.code),
    );
  if (behind && !behind.isHidden && !describesCall(description)) {
    const { params, returns, overloads, generics, lines, style } = withoutReceiver(behind, made);
    Object.assign(description, { params: params.slice(), returns, overloads, style });
    description.generics ??= generics;
    if (!hasText(description)) description.lines = lines;
  }
  if (isClosure(value) && value.chunk === symbols.file) {
    addParameterComments(value.code.parameters, description, symbols.file, symbols.reading);
  }
  // A table that can be called is a function, unless LDoc describes it as a table.
  const isTableComment = comment.kind === "table" && !describesCall(description);
  const parameters = isTableComment ? undefined : (replacedParameters(site, made) ?? parametersFor(made, description));
  // A method that borrows a function of the module stands under its class, and not in that function's section.
  const subheading = made.owner && !comment.named.owner && !comment.owner ? undefined : comment.subheading;
  return symbols.addCode(made, site.code, parameters, { ...comment, description, subheading });
}

/** A function's comment may list the object as its first parameter, which the caller of a method does not pass. */
function withoutReceiver(description: LuaDescription, { name, value }: Export): LuaDescription {
  const receiver = name.includes(":") && isClosure(value) && !value.code.isMethod && value.code.parameters[0]?.name;
  if (!receiver || receiver === "self" || receiver === "_" || description.params[0]?.name !== receiver)
    return description;
  return { ...description, params: description.params.slice(1) };
}

export function addUndescribed(
  symbols: CodeSymbols,
  made: Export,
  { listsAll, readsOrdinary }: Policy,
): LuaSymbol | undefined {
  const { file } = symbols;
  const { sites, value, name, isDoubtful } = made;
  const isFunction = made.parameters !== undefined;
  if (!isFunction && !made.isTopLevel && !listsAll) return undefined;
  const marked = firstMarked(symbols, readsOrdinary ? sites : sites.filter((site) => fileOf(site) !== file));
  const description = marked && withoutReceiver(marked, made);
  const site = placeOf(made, symbols);
  const symbol = symbols.addCode(made, site?.code, parametersFor(made, description), { description });
  if (site && fileOf(site) !== file) {
    symbol.location = { file: fileOf(site).path, line: site.code.line };
    symbol.order = sites.findLast((one) => fileOf(one) === file)?.code.line ?? Number.MAX_SAFE_INTEGER;
  }
  if (sites.some(isHiddenAt)) {
    symbol.visibility = "hidden";
    return symbol;
  }
  if (readsOrdinary && !description)
    for (const one of sites) symbol.ordinary ??= ordinaryCommentAt(one, name, isFunction);

  const module = publicModuleOf(value);
  const isModule = module !== undefined && symbols.exports.handedOut.has(module);
  if (isModule) symbol.facts.value = `require(${JSON.stringify(module)})`;

  const showsKeys =
    symbol.kind === "variable" && readsOrdinary && (description || symbol.ordinary || looksLikeDefaults(name));
  if (showsKeys && isTable(value) && value.code && value.definition && isMostlyData(value.code)) {
    const reader = symbols.keyReader("luals", fileOf(value.definition));
    for (const field of fieldsOf(value.code, reader, true)) symbols.addField(symbol, field);
  }
  const isListed = listsAll || (readsOrdinary && !isDoubtful && (isFunction || isModule));
  symbol.visibility = isListed || symbol.fields.length > 0 ? "listed" : isDoubtful ? "unlisted" : "known";
  if (!isFunction && !description && !symbol.ordinary && !isListed) symbol.facts.value ??= codeOfValue(value);
  return symbol;
}

/** A constant, or where a value from another module is looked for. `docgen diff` tells by it that a function is gone. */
function codeOfValue(value: Export["value"]): string | undefined {
  if (value === null) return "nil";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const origin = isTable(value) && value.isOpaque ? value.origin : undefined;
  if (origin?.module === undefined || origin.module === "?" || origin.path.length === 0) return undefined;
  return `require(${JSON.stringify(origin.module)}).${origin.path.join(".")}`;
}

/** Where an export is said to be: at its function's own code if that is in the file, or else at its key. */
function placeOf({ sites, name }: Export, { file }: CodeSymbols): Site | undefined {
  const named = sites.filter(namesOneKey);
  const own = named.filter((site) => fileOf(site) === file);
  const isCode = ({ code }: Site): boolean =>
    code.kind === "definition" && code.value?.kind === "function" && code.name.text.endsWith(lastWord(name));
  return own.find(isCode) ?? own[0] ?? named[0] ?? sites[0];
}
