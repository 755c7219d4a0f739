import type { Entry } from "@docgenrc/core/plugin";
import type { Style } from "./comments/doc-comments.js";

/** Lines of Markdown, and the number of the first. */
export interface TextLines {
  lines: string[];
  line: number;
}

/** A parameter, a result, or one of the values that something may have. */
export interface TypedItem extends TextLines {
  /** Empty for a result that has none. */
  name: string;
  type: string | undefined;
  isOptional: boolean;
  default: string | undefined;
  group: number | undefined;
  values: TypedItem[] | undefined;
}

/** A tag that is shown by itself. */
export interface Remark extends TextLines {
  tag: string;
  form: "paragraph" | "callout" | "see" | "example";
  label: string | undefined;
  isUnknown: boolean;
}

/** What a tag says that a comment is about. */
export interface NamedSubject {
  /** `module`, `classmod`, `submodule`, `function`, `table`, `field`, `type`, `section`, or a kind of the project's. */
  kind: string;
  name: string;
  /** The heading over a kind of the project's. */
  heading?: string | undefined;
  /** The module is a `@script`, which nobody requires. */
  isScript?: boolean;
}

/** What a comment says about one thing, in either style. */
export interface LuaDescription extends TextLines {
  style: Style;
  /** The comment without its markers. */
  comment: string | undefined;
  hasTags: boolean;
  /** In C: the line below the comment. */
  nextLine?: number;
  /** The path of the comment's file, if that may be another than the one being read. */
  file?: string | undefined;
  params: TypedItem[];
  returns: TypedItem[];
  fields: Field[];
  remarks: Remark[];
  isHidden: boolean;
  isDeprecated: boolean;
  type: string | undefined;
  overloads: string[] | undefined;
  generics: string[] | undefined;
  subject: NamedSubject | undefined;
  /** `@alias`: the module's table. */
  alias: string | undefined;
  within: string | undefined;
  isStatic: boolean;
  /** `@brief`: it opens the page. */
  isBrief: boolean;
  /** `@inlinedoc`: a function that takes this class shows its fields. */
  isInline: boolean;
  /** The classes, aliases and enums that the comment declares before it says the rest. */
  types: DeclaredType[];
}

export interface Field {
  name: string;
  isOptional: boolean;
  /** What a constructor gives it, as written. */
  value?: string | undefined;
  description: LuaDescription;
}

export interface DeclaredType {
  form: NonNullable<Entry["form"]>;
  name: string;
  line: number;
  parents: string[] | undefined;
  values: TypedItem[];
  /** `@nodoc` leaves out the class and its fields, but not the methods that have comments. */
  showsMethods: boolean;
  description: LuaDescription;
}

export function newDescription(style: Style, line: number): LuaDescription {
  return {
    lines: [],
    line,
    style,
    comment: undefined,
    hasTags: false,
    params: [],
    returns: [],
    fields: [],
    remarks: [],
    isHidden: false,
    isDeprecated: false,
    type: undefined,
    overloads: undefined,
    generics: undefined,
    subject: undefined,
    alias: undefined,
    within: undefined,
    isStatic: false,
    isBrief: false,
    isInline: false,
    types: [],
  };
}

export function newItem(name: string, type: string | undefined, text: string, line: number): TypedItem {
  return {
    lines: [text],
    line,
    name,
    type,
    isOptional: false,
    default: undefined,
    group: undefined,
    values: undefined,
  };
}

export function newRemark(tag: string, form: Remark["form"], text: string, line: number): Remark {
  return { lines: [text], line, tag, form, label: undefined, isUnknown: false };
}

export function hasText({ lines }: TextLines): boolean {
  return lines.some((line) => line !== "");
}

export function describesCall({ params, returns, overloads }: LuaDescription): boolean {
  return params.length > 0 || returns.length > 0 || overloads !== undefined;
}

/** A comment that holds only directions for tools makes no entry. */
export function saysSomething(description: LuaDescription): boolean {
  const { fields, remarks, isHidden, isDeprecated, type, generics, subject } = description;
  if (describesCall(description) || fields.length + remarks.length > 0 || hasText(description)) return true;
  return isHidden || isDeprecated || type !== undefined || generics !== undefined || subject !== undefined;
}

/** Changes `whole`, to which it adds what `part` says. */
export function absorb(whole: LuaDescription, part: LuaDescription): void {
  if (hasText(part)) {
    if (hasText(whole)) whole.lines.push("");
    for (const line of part.lines) whole.lines.push(line);
  }
  for (const remark of part.remarks) whole.remarks.push(remark);
  for (const field of part.fields) whole.fields.push(field);
  for (const param of part.params) whole.params.push(param);
  for (const result of part.returns) whole.returns.push(result);
  if (part.overloads) whole.overloads = (whole.overloads ?? []).concat(part.overloads);
  whole.generics ??= part.generics;
  whole.type ??= part.type;
  whole.isHidden ||= part.isHidden;
  whole.isInline ||= part.isInline;
  whole.isDeprecated ||= part.isDeprecated;
}
