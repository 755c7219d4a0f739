import type { Extent } from "./extent.js";

export type TagKeyword = "struct" | "union" | "enum";

export type DeclarationKind =
  | "function"
  | "macro"
  | "typedef"
  | TagKeyword
  | "variable"
  | "field"
  | "enumerator"
  /** Code that declares no name that can be told, such as a macro call. */
  | "unknown";

/** Its extent runs from the first word to the `;` or the end of the function's body. */
export interface Declaration extends Extent {
  kind: DeclarationKind;
  /** Of a struct, union or enum without `typedef`, the tag. Absent where the source gives none. */
  name?: string;
  /** The further names of `typedef struct {…} a, *b;`. */
  otherNames?: string[];
  /** Set if it defines a struct, union or enum, or only announces one. */
  keyword?: TagKeyword;
  tag?: string;
  isStatic?: boolean;
  /** `struct s;` */
  isForward?: boolean;
  /** All before a function's name, less `static`, `extern` and `inline`. */
  returnType?: string;
  /** Of a function, a function pointer or a macro that takes arguments. Empty for `(void)`. */
  params?: Parameter[];
  /** The braces of a function or a type, and all between. */
  body?: Extent;
  /** Fields or enum values. A field with a body of its own has members in turn. */
  members?: Declaration[];
  /** A macro's replacement, or what follows `=`. */
  value?: Extent;
  /** For `b` in `int a, b;`, whose own extent is only `b;`: the `int`. */
  sharedType?: Extent;
  /** The `#if` conditions around it, outermost first, without include guards and `__cplusplus`. */
  conditions: readonly string[];
  /** It has a deprecation attribute. Only `readCode` sets this and `role`. */
  isDeprecated?: boolean;
  role?: MacroRole;
}

/** Why a macro may be no part of the API. */
export type MacroRole =
  /** It exports a declaration, or gives its linkage or calling convention. */
  | "export"
  /** An `#undef` takes it back. */
  | "taken-back"
  /** It only stands for another name. That makes it no API if a function or type is declared under its own name. */
  | "rename"
  /** It is an attribute, has no value, or only helps to write declarations. It is API if a comment describes it. */
  | "helper";

export interface Parameter extends Extent {
  /** `...` for variable arguments; absent if the parameter is only a type. */
  name?: string;
  /** On one line, without comments. */
  text: string;
}

/** A declaration starts with all its fields, since V8 reads objects of one shape much faster. */
export function createDeclaration(
  kind: DeclarationKind,
  start: number,
  end: number,
  conditions: readonly string[],
): Declaration {
  return {
    kind,
    name: undefined,
    start,
    end,
    conditions,
    otherNames: undefined,
    keyword: undefined,
    tag: undefined,
    isStatic: undefined,
    isForward: undefined,
    returnType: undefined,
    params: undefined,
    body: undefined,
    members: undefined,
    value: undefined,
    sharedType: undefined,
  };
}

/** A macro or an enum value has only the fields that it can use, since one header may hold a million. */
export function createConstant(
  kind: DeclarationKind,
  name: string | undefined,
  { start, end }: Extent,
  value: Extent | undefined,
  conditions: readonly string[],
): Declaration {
  return { kind, name, start, end, conditions, value };
}

const STORAGE = /\b(?:static|extern|inline|typedef) /g;

/** Makes `returnType` of the code before a function's name. */
export const withoutStorage = (type: string): string => type.replace(STORAGE, "");

/** Bodies, brackets and conditions that nest deeper than this are not looked into. */
export const MAX_DEPTH = 64;

/** A type or condition that many declarations share is cut at this length, so that time stays linear. */
export const MAX_SHARED_LENGTH = 1000;

/** The word that docgen's entries have for such a declaration. */
export function entryKind({ kind }: Declaration): string {
  switch (kind) {
    case "typedef":
    case "struct":
    case "union":
    case "enum":
      return "type";
    case "field":
      return "member";
    case "enumerator":
      return "constant";
    case "unknown":
      return "text";
    case "function":
    case "macro":
    case "variable":
      return kind;
  }
}
