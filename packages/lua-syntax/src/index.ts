export { type Data, type DataCall, type DataFile, type DataTable, readData } from "./data.js";
export { type Export, type Exports, exportsOf } from "./exports.js";
export { classMade, type MadeClass, requiredModule, withoutMetatable } from "./idioms.js";
export { type OutlineOptions, outline } from "./outline.js";
export { type Extent, type Fault, lineAt, type Place } from "./place.js";
export { type Comment, type Scan, scan, scanSource } from "./scan.js";
export { createSubjectFinder, type Subject, type SubjectFinder } from "./subjects.js";
export type {
  CallStatement,
  CallValue,
  Definition,
  Field,
  FunctionValue,
  Local,
  Name,
  NameValue,
  Outline,
  Parameter,
  Return,
  Suffix,
  TableValue,
  Value,
} from "./types.js";
