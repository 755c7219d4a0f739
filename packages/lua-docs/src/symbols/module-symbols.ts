import { isLuaWord, isTable, type Site, type Subject, type TableValue } from "@docgenrc/lua-syntax";
import { holdsFunction, ownValue } from "../code/lua-file.js";
import { absorb, type DeclaredType, describesCall, type LuaDescription } from "../description.js";
import { type CodeComment, CodeSymbols } from "./code-symbols.js";
import { addTypedDefaults } from "./defaults.js";
import { fieldsOf, isMostlyData, keyAsField } from "./keys.js";
import { fileOf } from "./site-comments.js";
import type { LuaSymbol } from "./symbol.js";

/** Whether the comment's last type stands on the code below it, as a class does on its table. */
function standsOnType(description: LuaDescription, subject: Subject | undefined): boolean {
  const form = description.types.at(-1)?.form;
  if (form === undefined || form === "alias" || !subject || holdsFunction(subject)) return false;
  return !describesCall(description) && description.type === undefined;
}

/** The classes that comments declare, by the code that they stand on. */
export function declaredClasses(
  comments: readonly { description: LuaDescription; subject: Subject | undefined }[],
): Map<Subject, string> {
  const classes = new Map<Subject, string>();
  for (const { description, subject } of comments) {
    const type = description.types.at(-1);
    if (subject && type?.form === "class" && standsOnType(description, subject)) classes.set(subject, type.name);
  }
  return classes;
}

/** What a dialect does with a Lua file: it says which comment describes what, and then asks for the exports. */
export class ModuleSymbols extends CodeSymbols {
  /** Notes the comment on a function or value. */
  describeCode(subject: Subject, comment: CodeComment): void {
    const { description, named, isLocal } = comment;
    const table = ownValue(subject);
    this.comments.set(subject, comment);
    addTypedDefaults(this, subject, description);
    if (table?.kind !== "table" || comment.fields || named.owner) return;
    const keys = isLocal ? [] : fieldsOf(table, this.keyReader(description.style), isMostlyData(table));
    comment.fields = [...description.fields, ...keys];
  }

  /** Adds the types of a comment. True if the rest of the comment is about `subject`, and not about the last type. */
  addDeclaredTypes(description: LuaDescription, subject: Subject | undefined): boolean {
    const last = description.types.at(-1);
    if (!last) return true;
    const isOwnCode = standsOnType(description, subject);
    if (isOwnCode || !subject) absorb(last.description, description);
    for (const type of description.types) {
      if (type === last && isOwnCode && subject) this.addTypeOn(subject, type);
      else this.addType(type);
    }
    return !isOwnCode && subject !== undefined;
  }

  private addTypeOn(subject: Subject, type: DeclaredType): void {
    const { description, form } = type;
    const table = ownValue(subject);
    const named = this.exports.nameOf(subject);
    const isAtTop = !("isInFunction" in subject && subject.isInFunction);
    const hasDefaults = form === "class" && table?.kind === "table" && isAtTop;
    const withFunctions = hasDefaults && isMostlyData(table) && named?.reach !== "table";
    const keys = hasDefaults ? fieldsOf(table, this.keyReader(description.style), withFunctions) : [];
    const symbol = this.addType(type, [...description.fields, ...keys]);
    this.taken.add(subject);
    if (named?.reach === "module" && named.name !== type.name && ownValue(subject)?.kind === "table")
      this.standIns.set(subject, symbol);
    if (named?.reach === "module" || named?.reach === "global") symbol.addAlias(named.name);
    if (named?.reach === "global") symbol.facts.global = true;
    if (form !== "class" && table?.kind === "table") this.addEnumValues(symbol, table, description);
  }

  private addEnumValues(holder: LuaSymbol, { fields }: TableValue, { style }: LuaDescription): void {
    const written = ({ start, end }: { start: number; end: number }): string => this.file.text.slice(start, end);
    for (const key of fields) {
      const name = key.name ?? (key.key ? `[${written(key.key)}]` : written(key.value));
      const value = key.name === undefined && !key.key ? undefined : written(key.value);
      this.addField(holder, { ...keyAsField(key, name, this.keyReader(style)), value }, "constant");
    }
  }

  /** Says what the module inherits and is, and where its keys cannot be told. */
  completeModule(symbol: LuaSymbol): void {
    const { inherited, moduleClass, gaps, trace, tables } = this.exports;
    if (inherited.size > 0) symbol.facts.reexports = [...inherited];
    if (moduleClass !== undefined) symbol.facts.type = moduleClass;
    const shownAs = isTable(trace.exports) ? tables.get(trace.exports)?.name : undefined;
    if (shownAs !== undefined && isLuaWord(shownAs)) {
      symbol.facts.declaration &&= symbol.facts.declaration.replace(/^local \S+/, `local ${shownAs}`);
    }
    const ownLine = (site: Site): number =>
      (fileOf(site) === this.file ? site.code : this.file.outline.returned)?.line ?? 1;
    this.facts.gaps = [...new Set(gaps.map(ownLine))];
  }
}
