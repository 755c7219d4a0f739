import { lastWord } from "@docgenrc/core/plugin";
import {
  absorb,
  asField,
  type CallerName,
  type Field,
  fieldsOf,
  finalValue,
  holdsFunction,
  type LuaDescription,
  type LuaSymbol,
  type ModuleSymbols,
  type NamedSubject,
  ownValue,
  type SymbolList,
  saysSomething,
  warn,
  writtenName,
} from "@docgenrc/lua-docs";
import type { Subject } from "@docgenrc/lua-syntax";
import { placeTagged, type Scope } from "./scope.js";
import { type Commented, isLoneField, takeUnknownKind } from "./subjects.js";

/** What the comments of one module are read with. */
export interface ModuleReader {
  scope: Scope;
  symbols: SymbolList;
  /** The same list, in a Lua file. */
  code: ModuleSymbols | undefined;
  showsLocals: boolean;
  /** The description of the module. */
  opening: LuaDescription;
}

/** Reads one comment that is neither a module's nor a section's. */
export function addItem(commented: Commented, reader: ModuleReader): void {
  const { description, next, touchesNext } = commented;
  const { code, symbols } = reader;
  if (code && !code.addDeclaredTypes(description, touchesNext ? next : undefined)) return;
  if (!saysSomething(description)) return;

  if (description.subject) addNamed(description.subject, commented, reader);
  else if (isLoneField(commented)) addLoneFields(description, reader);
  else {
    const ownKind = takeUnknownKind(commented, symbols.reading);
    if (ownKind) addNamed(ownKind, commented, reader);
    else if (code && !(next && describeCode(next, description, code, reader)) && description.hasTags) {
      const message = "neither a tag nor the code below says what this comment describes, so it is not shown";
      warn(symbols.reading, "no-subject", description.line, message);
    }
  }
}

function addNamed({ kind, name, heading }: NamedSubject, commented: Commented, reader: ModuleReader): void {
  const { description, next, touchesNext } = commented;
  const { scope, symbols, code } = reader;
  const { module } = scope;
  const isSameName = lastWord(writtenName(next) ?? "") === lastWord(name);
  const subject = isSameName || touchesNext ? next : undefined;
  const { line } = description;

  if (kind === "function") {
    const value = finalValue(next);
    const takesCode = isSameName && description.params.length === 0 && value?.kind === "function";
    const parameters = takesCode ? value.parameters.map((parameter) => parameter.name) : undefined;
    const placement = placeTagged(name, scope, line, description);
    // A tag may leave out the module before a nested table.
    const inModule = `${module}.${name}`;
    if (subject && name.includes(".") && code?.exports.nameOf(subject)?.name === inModule) placement.name = inModule;
    const symbol = symbols.addFunction(placement, description, parameters);
    if (subject) code?.standIns.set(subject, symbol);
  } else if (kind === "table") {
    const placement = placeTagged(scope.type && !/[.:]/.test(name) ? `${scope.type}.${name}` : name, scope, line);
    const symbol = symbols.add(kind, placement, description, tableFields(description, subject, code));
    if (subject) code?.standIns.set(subject, symbol);
  } else if (kind === "type" || kind === "factory") {
    const fields = tableFields(description, undefined, code);
    symbols.add("type", { name, parent: module, module, line }, description, fields).facts.form = "class";
  } else if (kind === "field") {
    addValue(name, description, reader);
  } else {
    symbols.add(kind, { name, parent: module, module, line }, description).facts.subheading = heading;
  }
}

/** The comment's own text goes to the first. */
function addLoneFields(description: LuaDescription, reader: ModuleReader): void {
  const fields = description.fields.splice(0);
  fields.forEach((field, index) => {
    if (index === 0) absorb(description, field.description);
    addValue(field.name, index === 0 ? description : field.description, reader);
  });
}

/** A variable of the module, or a field of the `@type` above. */
export function addValue(name: string, description: LuaDescription, { scope, symbols }: ModuleReader): LuaSymbol {
  const placement = placeTagged(name, scope, description.line);
  const isMember = scope.type !== undefined && (!name.includes(".") || name.startsWith(`${scope.type}.`));
  if (isMember) Object.assign(placement, { name: lastWord(name), parent: scope.type });
  return symbols.add(isMember ? "member" : "variable", placement, description, []);
}

function nameOf(subject: Subject, code: ModuleSymbols): CallerName | undefined {
  const named = code.exports.nameOf(subject);
  if (named || subject.kind !== "field" || subject.name === undefined || !holdsFunction(subject)) return named;
  // A key of a constructor that is only an argument, as a metatable is.
  return { name: `${code.module}.${subject.name}`, reach: "module", owner: undefined, alias: undefined };
}

/** False if the code has no name. */
function describeCode(
  subject: Subject,
  description: LuaDescription,
  code: ModuleSymbols,
  reader: ModuleReader,
): boolean {
  if (code.taken.has(subject)) return true;
  const { type, isFactory, section } = reader.scope;
  const named = nameOf(subject, code);
  if (!named) return false;
  if (named.reach === "table") {
    absorb(reader.opening, description);
    return true;
  }
  const isInType = type !== undefined && (holdsFunction(subject) || named.name.startsWith(`${type}.`));
  const owner = isInType ? { name: type, member: named.name.slice(type.length + 1) } : undefined;
  const isTable = ownValue(subject)?.kind === "table" && !named.owner && !owner;
  // The objects of a factory have no table that could give them its name.
  const member = isFactory && named.reach === "class" ? lastWord(named.name) : undefined;
  code.describeCode(subject, {
    description,
    named,
    rename: member === undefined ? undefined : `${type}:${member}`,
    owner,
    isLocal: !reader.showsLocals && named.reach === "local",
    subheading: description.within ?? section,
    kind: isTable ? "table" : undefined,
    fields: isTable ? tableFields(description, subject, code) : undefined,
  });
  return true;
}

/** A table's fields are its `@field` and parameter tags, or else the keys of its constructor. */
function tableFields(
  description: LuaDescription,
  subject: Subject | undefined,
  code: ModuleSymbols | undefined,
): Field[] {
  const tagged = description.params.splice(0).map((param) => asField(param, description));
  const fields = [...description.fields, ...tagged].sort((one, other) => one.description.line - other.description.line);
  const table = ownValue(subject);
  return code && fields.length === 0 && table?.kind === "table"
    ? fieldsOf(table, code.keyReader("ldoc"), true)
    : fields;
}
