import type { Location } from "./location.js";
import type { Content } from "./page.js";
import type { Prose } from "./prose.js";

/** The kinds that core knows. A dialect may use a word of its own. */
export type EntryKind =
  | "function"
  | "method"
  | "type"
  | "macro"
  | "constant"
  /** A macro that the user may define. References to an undocumented one do not warn. */
  | "option"
  | "variable"
  | "member"
  | "module"
  | "file"
  | "group"
  | "page"
  | "subheading"
  | "text"
  | (string & {});

/** One comment and the thing that it describes. Plain JSON. */
export interface Entry<Data = unknown> {
  kind: EntryKind;
  location: Location;
  name?: string;
  /** Other names that references and search find it by. */
  aliases?: string[];
  /** What a group or a page is called in headings, where `name` is only its key. */
  title?: string;
  /** The name of the type, module or group that holds it. References find a `member` only through its parent. */
  parent?: string;
  /** The name of the module that it belongs to, whatever its `parent`. */
  module?: string;
  /** Code reaches it by its name alone, although it stands in a module. */
  global?: boolean;
  /** The names of the groups that it belongs to. */
  groups?: string[];
  /** The subheading that it stands under. An entry of kind `subheading` with that `title` may introduce the run. */
  subheading?: string;
  /** The names of the pages that nest under this page, in order. */
  subpages?: string[];
  /** The heading that lists this page after the reference, such as "Examples". Default: among the guides, before it. */
  category?: string;
  /** Where another tool published it, from the top of that site, such as `group__io.html#ga1f`. */
  formerUrls?: string[];
  /** In the model, but on no page. */
  hidden?: boolean;
  /** No comment describes it. If it is `hidden` too, it is no entry of the model, and only the symbol table knows it. */
  undocumented?: boolean;
  deprecated?: boolean;
  /** The code, as written. */
  declaration?: string;
  /** The language of `declaration`. Default: C. */
  language?: string;
  /** The preprocessor condition under which it is declared. */
  condition?: string;
  /** How it is called: by a function, a macro with parameters, or a pointer to a function. Several if it has variants. */
  signatures?: Signature[];
  /** As written, less the name: that of a variable or member, or what a typedef stands for. */
  type?: string;
  /** As written: the whole replacement of a macro, or what follows the `=` of a constant. */
  value?: string;
  /** Further ways to call it, as written: `fun(name: string): boolean`. */
  overloads?: string[];
  /** Its type parameters, as written: `T`, `K: string`. */
  generics?: string[];
  /** The types that a class derives from, as written. */
  extends?: string[];
  /** The modules whose names its `module` offers as its own. */
  reexports?: string[];
  /** What sort of type it is. An alias stands for its `type` and its constants; a `key-enum` for its constants' names. */
  form?: "class" | "alias" | "enum" | "key-enum";
  /** A member that may be absent. */
  optional?: boolean;
  /** The notation of all its types, if they follow one. Default: free words. */
  typeNotation?: "luals";
  /** The parameter names in the declaration, if the dialect can tell them; `docgen check` compares `params`. */
  declaredParams?: string[];
  /** The comment without its markers. */
  comment?: string;
  /** Where its text stands, if that is on a page that was written beside the code. */
  describedAt?: PageLocation;
  /** One line for tables and search. It stands in for a missing `body`. */
  summary?: Prose;
  /** The whole description, first sentence included. */
  body?: Content;
  /** What a comment says of it and its neighbours together. A page shows it once, above them. */
  groupText?: Content;
  params?: Param[];
  returns?: Return[];
  examples?: Example[];
  tags?: Tag[];
  /** The dialect's own; core does not look inside. */
  data?: Data;
}

export interface PageLocation extends Location {
  /** The anchor of its heading, where the file is shown as a page. */
  anchor?: string;
}

/** An entry once core has combined it with the rest. */
export interface IdentifiedEntry<Data = unknown> extends Entry<Data> {
  /** Unique in the site, and the same in every run over the same sources. */
  id: string;
  /** The id of the type, table or other symbol that `parent` names. */
  parentId?: string;
}

/** What the code says about a call, whatever the comment says. Types are as written, on one line. */
export interface Signature {
  params: SignatureParam[];
  /** The type of each result. C has one, which may be `void`; a macro has none. */
  returns: string[];
}

export interface SignatureParam {
  /** `...` for variable arguments. Absent if the code gives only a type. */
  name?: string;
  type?: string;
  optional?: boolean;
  default?: string;
}

export interface Param {
  name: string;
  type?: string;
  direction?: "in" | "out" | "in,out";
  optional?: boolean;
  /** As written: the value that it has if it is left out. */
  default?: string;
  body?: Content;
  location?: Location;
}

export interface Return {
  type?: string;
  name?: string;
  /** Results with one number come together, and those with another number come in their place. Default: 1. */
  group?: number;
  /** One particular value, such as an error code. */
  value?: Prose;
  body?: Content;
}

export interface Example {
  code: string;
  language?: string;
}

export interface Tag {
  name: string;
  /** The label on the page. Default: the name, capitalised. Empty for none. */
  label?: string;
  body?: Content;
}

/** A name that a header offers its users, documented or not. */
export interface PublicDeclaration {
  kind: EntryKind;
  name: string;
  location: Location;
}
