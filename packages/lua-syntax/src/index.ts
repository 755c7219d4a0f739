export { type Data, type DataCall, type DataFile, readData, traceData } from "./data.js";
export { type OutlineOptions, outline } from "./outline.js";
export { type Extent, type Fault, lineAt, type Place } from "./place.js";
export { type Comment, type Scan, scan, scanSource } from "./scan.js";
export { withoutMetatable } from "./scopes.js";
export { createSubjectFinder, type Subject, type SubjectFinder } from "./subjects.js";
export { isLuaWord } from "./tokens.js";
export { defaultsOf, functionBehind, lookupsOf, parametersOf, returnedTables } from "./trace/functions.js";
export {
  type Chunk,
  type Closure,
  holdsFunctions,
  isClosure,
  isTable,
  isUnknown,
  metamethod,
  type Site,
  type Slot,
  type Table,
  type Traced,
} from "./trace/objects.js";
export { Trace } from "./trace/trace.js";
export type {
  CallStatement,
  Definition,
  Field,
  FunctionValue,
  Local,
  Outline,
  Parameter,
  TableValue,
  Value,
} from "./types.js";
