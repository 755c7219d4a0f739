export { listExported } from "./code/exported.js";
export { finalValue, holdsFunction, LuaFile, ownValue } from "./code/lua-file.js";
export { moduleNameOf } from "./code/module-name.js";
export { type CallerName, ldocNaming, Names } from "./code/names.js";
export { reexportEntries } from "./code/reexports.js";
export { notesEntry } from "./combine/file-notes.js";
export { combineLua } from "./combine/index.js";
export { blockComment, type DocComment, documentingPart, readDocComment } from "./comments/doc-comments.js";
export { detectStyle, hasLdocMark } from "./comments/marks.js";
export type { Run } from "./comments/runs.js";
export {
  absorb,
  type Description,
  describesCall,
  type Field,
  hasText,
  type NamedSubject,
  newDescription,
  type Remark,
  saysSomething,
} from "./description.js";
export { addDeclaredTypes } from "./entries/declared-types.js";
export { lastWord, newEntry, type Placement } from "./entries/entry.js";
export { FileEntries } from "./entries/file-entries.js";
export { bareFunctionEntry, functionEntry } from "./entries/function.js";
export { asField, fieldEntry, valueEntry } from "./entries/values.js";
export type { OwnTag } from "./ldoc/tags.js";
export { type LdocOptions, type LuaOptions, ldocOptions, luaOptions } from "./options.js";
export { describePlainly } from "./plain/describe.js";
export { runText } from "./plain/run-text.js";
export { readMarkdown, summaryOf } from "./prose/markdown.js";
export { type Reading, readDescription, startReading } from "./reading.js";
export { LUA_CODES, warn } from "./warn.js";
