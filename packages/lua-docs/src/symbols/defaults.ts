// The defaults of options: a table of a declared class, or one that `setup` merges its argument into.

import { lastWord } from "@docgenrc/core/plugin";
import { defaultsOf, isClosure, type Subject } from "@docgenrc/lua-syntax";
import { type LuaFile, ownValue } from "../code/lua-file.js";
import { type Field, type LuaDescription, newDescription, newItem } from "../description.js";
import type { Export } from "../exports/export.js";
import { classOfType } from "../luals/type-expression.js";
import type { CodeSymbols } from "./code-symbols.js";
import { fieldsOf } from "./keys.js";
import { fileOf, isHiddenAt } from "./site-comments.js";
import type { LuaSymbol } from "./symbol.js";

const DEFAULTS_NAME = /default|config|^(?:opts|options|settings)$/i;
/** Each function that takes the table repeats it, so a longer one is not shown there. */
const MAX_DEFAULTS_LENGTH = 30_000;
const MERGES = /extend|merge|mixin|assign|update/i;
const OPTIONS_PARAMETER = /opts|options|config|cfg|conf|settings|params|args/i;

export const looksLikeDefaults = (name: string): boolean => DEFAULTS_NAME.test(lastWord(name));

/** Gives the fields of a class, in whichever file, their values. They are dropped if no such class is declared. */
function addToClass(symbols: CodeSymbols, className: string, fields: readonly Field[]): void {
  for (const { name, value, description } of fields) {
    const placement = { name, parent: className, module: symbols.module, line: description.line };
    const symbol = symbols.add("member", placement, description);
    symbol.role = "default";
    if (description.file !== undefined) symbol.location = { file: description.file, line: description.line };
    if (value !== undefined) symbol.facts.value = value;
  }
}

/** `---@type Options` above `local defaults = { … }`. */
export function addTypedDefaults(symbols: CodeSymbols, subject: Subject, description: LuaDescription): void {
  const className = classOfType(description.type);
  const table = ownValue(subject);
  if (className === undefined || table?.kind !== "table" || subject.kind !== "definition") return;
  if (looksLikeDefaults(subject.name.text) && !isHiddenAt({ chunk: symbols.file, code: subject })) {
    addToClass(symbols, className, fieldsOf(table, { ...symbols.keyReader("luals"), taken: new Set() }, true));
  }
}

/** Shows the keys of the table that a function merges its options into: in the class of that parameter, or else under it. */
export function addMergedDefaults(symbols: CodeSymbols, symbol: LuaSymbol, { value }: Export): void {
  if (!isClosure(value) || !symbol.parameters) return;
  const written = value.code.parameters.findIndex(({ name }) => OPTIONS_PARAMETER.test(name));
  const name = value.code.parameters[written]?.name;
  if (name === undefined || !symbol.parameters.includes(name)) return;
  const params = symbol.marked?.params ?? [];
  if (params.some((param) => param.name.startsWith(`${name}.`))) return;
  const entersModules = /setup|config/i.test(lastWord(symbol.name ?? ""));
  if (!entersModules && !MERGES.test((value.chunk as LuaFile).text.slice(value.code.start, value.code.end))) return;
  const table = defaultsOf(value, written + Number(value.code.isMethod), symbols.exports.trace, entersModules);
  if (
    !table?.code ||
    !table.definition ||
    table.code.end - table.code.start > MAX_DEFAULTS_LENGTH ||
    isHiddenAt(table.definition)
  )
    return;

  const file = fileOf(table.definition);
  const fields = fieldsOf(table.code, { ...symbols.keyReader("luals", file), taken: new Set() }, true);
  for (const { description } of fields) description.file = file.path;
  const className = classOfType(params.find((param) => param.name === name)?.type);
  if (className !== undefined && className !== "table") {
    addToClass(symbols, className, fields);
    return;
  }
  const options = newDescription("luals", 1);
  options.file = file.path;
  for (const { name: key, value: shown, description } of fields) {
    if (description.isHidden) continue;
    const item = newItem(
      key[0] === "[" ? name + key : `${name}.${key}`,
      description.type,
      description.lines.join("\n"),
      description.line,
    );
    item.default = shown;
    options.params.push(item);
  }
  symbol.options = options;
}
