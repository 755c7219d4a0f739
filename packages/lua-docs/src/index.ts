export { groupCComments, linesOfCComment } from "./c-modules/c-comments.js";
export { addRegistered, isCModule, parseCModule } from "./c-modules/c-module.js";
export { traceFile } from "./code/load-module.js";
export { finalValue, holdsFunction, LuaFile, ownValue, writtenName } from "./code/lua-file.js";
export { moduleNameOf } from "./code/module-name.js";
export { detectStyle } from "./comments/detect.js";
export { blockComment, type DocComment, documentingPart } from "./comments/doc-comments.js";
export { hasLdocMark } from "./comments/marks.js";
export type { Run } from "./comments/runs.js";
export {
  absorb,
  describesCall,
  type Field,
  type LuaDescription,
  type NamedSubject,
  newDescription,
  type Remark,
  saysSomething,
} from "./description.js";
export { type CallerName, ldocNaming } from "./exports/names.js";
export type { OwnTag } from "./ldoc/tags.js";
export { type LdocOptions, type LuaOptions, ldocOptions, luaOptions } from "./options.js";
export { hasHidingTag, plainOpening } from "./plain/describe.js";
export { runText } from "./plain/run-text.js";
export { readMarkdown } from "./prose/markdown.js";
export { describeRun, readDescription } from "./read-description.js";
export { type FileReading, LUA_CODES, startReading, warn } from "./reading.js";
export { fieldsOf } from "./symbols/keys.js";
export { addExportSymbols } from "./symbols/match-comments.js";
export { declaredClasses, ModuleSymbols } from "./symbols/module-symbols.js";
export type { LuaSymbol, Placement } from "./symbols/symbol.js";
export { asField, SymbolList } from "./symbols/symbol-list.js";
