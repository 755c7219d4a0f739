import type { Entry } from "@docgenrc/core/plugin";
import type { Style } from "./comments/doc-comments.js";

/** Lines of Markdown, and the number of the first. */
export interface Passage {
  lines: string[];
  line: number;
}

/** A parameter, a result, or one of the values that something may have. */
export interface Item extends Passage {
  /** Empty for a result that has none. */
  name: string;
  type: string | undefined;
  isOptional: boolean;
  default: string | undefined;
  group: number | undefined;
  values: Item[] | undefined;
}

/** A tag that is shown by itself. */
export interface Remark extends Passage {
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
}

/** What a comment says about one thing, in either style. */
export interface Description extends Passage {
  style: Style;
  /** The comment without its markers. */
  comment: string | undefined;
  hasTags: boolean;
  params: Item[];
  returns: Item[];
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
  /** The classes, aliases and enums that the comment declares before it says the rest. */
  types: DeclaredType[];
}

export interface Field {
  name: string;
  isOptional: boolean;
  description: Description;
}

export interface DeclaredType {
  form: NonNullable<Entry["form"]>;
  name: string;
  line: number;
  parents: string[] | undefined;
  values: Item[];
  /** `@nodoc` leaves out the class and its fields, but not the methods that have comments. */
  showsMethods: boolean;
  description: Description;
}

export function newDescription(style: Style, line: number): Description {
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
    types: [],
  };
}

export function newItem(name: string, type: string | undefined, text: string, line: number): Item {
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

export function hasText({ lines }: Passage): boolean {
  return lines.some((line) => line !== "");
}

export function describesCall({ params, returns, overloads }: Description): boolean {
  return params.length > 0 || returns.length > 0 || overloads !== undefined;
}

/** A comment that holds only directions for tools makes no entry. */
export function saysSomething(description: Description): boolean {
  const { fields, remarks, isHidden, isDeprecated, type, generics, subject } = description;
  if (describesCall(description) || fields.length + remarks.length > 0 || hasText(description)) return true;
  return isHidden || isDeprecated || type !== undefined || generics !== undefined || subject !== undefined;
}

/** Changes `whole`, to which it adds what `part` says. */
export function absorb(whole: Description, part: Description): void {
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
  whole.isDeprecated ||= part.isDeprecated;
}
