import type { Block, Description, Signature, WrittenName } from "@docgenrc/core/plugin";

/** What `int uv_run(uv_loop_t *loop)` or `timer.after(delay [, count])` says. */
export interface Prototype {
  name: string;
  /** Absent if the form fits both, as `open(path)` does. */
  language: WrittenName["language"];
  /** What `require("ring").new()` names. */
  module: string | undefined;
  /** Absent where the brackets are empty, as they also are when a page merely names a function. */
  signature: Signature | undefined;
  /** The parameters as written, if they are plain names with square brackets. */
  bracketedParams?: string | undefined;
}

/** A symbol that a part of a page is about. */
export interface Subject {
  /** As the page writes it: `uv_run`, `timer.after` or `conn:close`. */
  name: string;
  /** Where the name stands, or its prototype if it has one. */
  line: number;
  /** Default: `declared`. */
  form?: WrittenName["form"] | undefined;
  prototype?: Prototype | undefined;
  /** Default: what the prototype shows, or else either. */
  language?: WrittenName["language"];
  /** The kinds of symbol that it may be, best first. Default: all, or what can be called if it has a prototype. */
  kinds?: readonly string[] | undefined;
  /** The module of Lua that the page puts it in. */
  module?: string | undefined;
  /** The page only shows it beside what the page is about. It gets text only if some paragraph is its own. */
  needsOwnPart?: boolean | undefined;
  /** It is `shown` as one item of a reference, so it may name its parameters otherwise than the code does. */
  isListed?: boolean | undefined;
}

/**
 * What a part of a page says. A `section` or a label in its body that is headed "Parameters", "Return value", "Example",
 * "See also" or the like becomes that part of the entry. Addresses of links are as written. Code and links are pieces.
 */
export interface WrittenText
  extends Partial<
    Pick<Description, "brief" | "params" | "returns" | "tags" | "examples" | "deprecated" | "headsGroup" | "isGuess">
  > {
  body: Block[];
}

/** A part of a page, with the symbols that it is about. Each of several gets the paragraphs that are its own. */
export interface WrittenSection {
  subjects: Subject[];
  /** Where the link to the text leads. Default: the line of the subject. */
  line?: number | undefined;
  /** The anchor that the part has where the file is shown as a page. */
  anchor?: string | undefined;
  /** Words around it that may name its module or class, nearest first. The file's name is added. */
  scopes?: readonly string[] | undefined;
  /** Asked only if a symbol needs the text. Absent for prototypes that have none, which `docgen check` still compares. */
  read?(): WrittenText;
}

/** A block of code on a page. */
export interface WrittenExample {
  code: string;
  language?: string | undefined;
  /** The line of the code's first line. */
  line: number;
}

export interface NumberedLine {
  /** From 1. */
  line: number;
  text: string;
}
