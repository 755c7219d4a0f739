import type { Entry } from "@docgenrc/core/plugin";
import {
  absorb,
  addDeclaredTypes,
  asField,
  type Description,
  type Field,
  type FileEntries,
  fieldEntry,
  finalValue,
  functionEntry,
  holdsFunction,
  lastWord,
  type NamedSubject,
  ownValue,
  type Placement,
  type Reading,
  saysSomething,
  valueEntry,
  warn,
} from "@docgenrc/lua-docs";
import type { Subject, TableValue } from "@docgenrc/lua-syntax";
import { placeTagged, type Scope } from "./scope.js";
import { type Commented, isLoneField, takeUnknownKind, writtenName } from "./subjects.js";

/** What the comments of one module are read with. */
export interface ModuleReader {
  reading: Reading;
  scope: Scope;
  entries: Entry[];
  /** Undefined in C. Its entries are the ones above. */
  code: FileEntries | undefined;
  showsLocals: boolean;
  /** The description of the module. */
  opening: Description;
}

/** Nested keys are listed to this depth, as each holds the names of all above it. */
const MAX_DEPTH = 8;

/** Adds the entries of one comment that is neither a module's nor a section's. */
export function addItem(commented: Commented, reader: ModuleReader): void {
  const { description, next, touchesNext } = commented;
  const { code, reading } = reader;
  if (code && !addDeclaredTypes(code, description, touchesNext ? next : undefined).describesCode) return;
  if (!saysSomething(description)) return;

  if (description.subject) addNamed(description.subject, commented, reader);
  else if (isLoneField(commented)) addLoneFields(description, reader);
  else {
    const ownKind = takeUnknownKind(commented, reading);
    if (ownKind) addNamed(ownKind, commented, reader);
    else if (code && !(next && addCode(next, description, code, reader)) && description.hasTags) {
      warn(
        reading,
        "no-subject",
        description.line,
        "neither a tag nor the code below says what this comment describes, so it is not shown",
      );
    }
  }
}

function addNamed({ kind, name, heading }: NamedSubject, commented: Commented, reader: ModuleReader): void {
  const { description, next, touchesNext } = commented;
  const { scope, reading, entries, code } = reader;
  const { module } = scope;
  const isSameName = lastWord(writtenName(next) ?? "") === lastWord(name);
  const subject = isSameName || touchesNext ? next : undefined;
  const { line } = description;

  if (kind === "function") {
    const value = finalValue(next);
    const takesCode = isSameName && description.params.length === 0 && value?.kind === "function";
    const placement = placeTagged(name, scope, line, description);
    const entry = functionEntry(placement, description, takesCode ? value : undefined, reading);
    if (code) code.add(entry, subject, description);
    else entries.push(entry);
    addFields(entry, description.fields, reader);
  } else if (kind === "table") {
    addTable(placeTagged(name, scope, line), description, subject, reader);
  } else if (kind === "type") {
    addTable({ name, parent: module, module, line }, description, undefined, reader, "type").form = "class";
    const isOwnTable = subject?.kind === "definition" && subject.name.parts.length === 1;
    if (isOwnTable && (isSameName || finalValue(subject)?.kind === "table")) code?.names.addClass(subject, name);
  } else if (kind === "field") {
    addValue(name, description, reader);
  } else {
    const entry = valueEntry(kind, { name, parent: module, module, line }, description, reading);
    if (heading !== undefined) entry.subheading = heading;
    entries.push(entry);
    addFields(entry, description.fields, reader);
  }
}

/** The comment's own text goes to the first. */
function addLoneFields(description: Description, reader: ModuleReader): void {
  const fields = description.fields.splice(0);
  fields.forEach((field, index) => {
    if (index === 0) absorb(description, field.description);
    addValue(field.name, index === 0 ? description : field.description, reader);
  });
}

/** A variable of the module, or a field of the `@type` above. */
export function addValue(name: string, description: Description, { scope, reading, entries }: ModuleReader): void {
  const placement = placeTagged(name, scope, description.line);
  const isMember = scope.type !== undefined && (!name.includes(".") || name.startsWith(`${scope.type}.`));
  if (isMember) Object.assign(placement, { name: lastWord(name), parent: scope.type });
  entries.push(valueEntry(isMember ? "member" : "variable", placement, description, reading));
}

/** False if the code has no name. */
function addCode(subject: Subject, description: Description, code: FileEntries, reader: ModuleReader): boolean {
  if (code.takenKeys.has(subject)) return true;
  const { module, type } = reader.scope;
  const named = code.names.of(subject);
  const isCallable = holdsFunction(subject);
  if (!named && subject.kind === "field" && subject.name !== undefined && isCallable) {
    // A key of a constructor that is only an argument, as a metatable is.
    code.addCode(
      subject,
      { name: `${module}.${subject.name}`, reach: "module", owner: undefined, alias: undefined },
      description,
    );
    return true;
  }
  if (!named) return false;
  if (named.reach === "table") {
    absorb(reader.opening, description);
    return true;
  }
  description.isHidden = !reader.showsLocals && (description.isHidden || named.reach === "local");
  if (type !== undefined && (isCallable || named.name.startsWith(`${type}.`))) {
    named.owner ??= { name: type, member: named.name.slice(type.length + 1) };
  }
  if (ownValue(subject)?.kind === "table" && !named.owner) {
    addTable(code.placementOf(named, subject.line), description, subject, reader);
  } else code.addCode(subject, named, description);
  return true;
}

/** Its fields are its `@field` and parameter tags, or else the keys of its constructor. */
function addTable(
  placement: Placement,
  description: Description,
  subject: Subject | undefined,
  reader: ModuleReader,
  kind = "table",
): Entry {
  const { code, reading, entries } = reader;
  const tagged = description.params.splice(0).map((param) => asField(param, description));
  const fields = [...description.fields, ...tagged].sort((one, other) => one.description.line - other.description.line);
  const entry = valueEntry(kind, placement, description, reading);
  if (code) code.add(entry, subject, description);
  else entries.push(entry);
  const table = ownValue(subject);
  if (code && fields.length === 0 && table?.kind === "table") addKeys(fields, table, [], description, code);
  addFields(entry, fields, reader);
  return entry;
}

function addKeys(fields: Field[], table: TableValue, path: string[], holder: Description, code: FileEntries): void {
  for (const key of table.fields) {
    const value = finalValue(key);
    if (key.name === undefined || hasOwnEntry(key, code)) continue;
    const field = code.keyAsField(key, [...path, key.name].join("."), holder);
    const isNested = ownValue(key) === value && value?.kind === "table" && path.length < MAX_DEPTH;
    const hasKeys = isNested && value.fields.some(({ name }) => name !== undefined);
    if (!hasKeys || saysSomething(field.description)) fields.push(field);
    if (hasKeys) addKeys(fields, value, [...path, key.name], holder, code);
  }
}

/** A key with a documentation comment is an entry by itself if it is a function, or if the comment has tags. */
function hasOwnEntry(key: Subject, { file }: FileEntries): boolean {
  const isCallable = holdsFunction(key);
  return file.runsAround(key).some((run) => {
    const isDoc = run.some(({ content, isTrailing }) => content[0] === "-" && !isTrailing);
    return isDoc && (isCallable || run.some(({ content }) => /^\s*@\w/.test(content)));
  });
}

function addFields(holder: Entry, fields: readonly Field[], { entries, reading }: ModuleReader): void {
  for (const field of fields) entries.push(fieldEntry(holder, field, reading));
}
