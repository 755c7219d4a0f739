import type { Extent, Fault, Place } from "./place.js";

/** What a file says, as far as can be told without running it. Every list is in source order. */
export interface Outline {
  /** The file's statements as a tree, less the broken ones. */
  body: Statement[];
  /** At every depth. The fields of a constructor are not here, but in its value. */
  definitions: Definition[];
  /** Calls that are whole statements, such as `module("x")`, `require "x"` and `setmetatable(M, mt)`. */
  calls: CallStatement[];
  /** The last `return` outside all blocks; failing that, the last outside all functions. */
  returned: Return | undefined;
  /**
   * Those of the scan too; at most one for each line.
   * A broken statement is skipped up to the next line that is indented no further.
   */
  faults: Fault[];
}

export type Statement =
  Assignment | Return | Conditional | Loop | Break | { kind: "expression"; value: Value; line: number };

/** Also a `local` statement and a named function. */
export interface Assignment extends Place {
  kind: "assignment";
  /** A target with no fixed name, such as `t[i]`, is no definition. */
  targets: (Definition | Value)[];
  values: Value[];
}

/** `if`, and `do` as one branch with no condition. */
export interface Conditional {
  kind: "conditional";
  line: number;
  branches: { condition: Value | undefined; body: Statement[] }[];
}

export interface Loop {
  kind: "loop";
  line: number;
  /** `for … in`, `for … =`, or `while` and `repeat`, which have no variables and no values. */
  form: "iterator" | "range" | "other";
  variables: Local[];
  values: Value[];
  body: Statement[];
}

/** `break` or `goto`. */
interface Break {
  kind: "break" | "goto";
  line: number;
}

/** The place of a whole statement, from `local` if it has one. */
interface StatementPlace extends Place {
  /** How many blocks and functions are around it. */
  depth: number;
  isInFunction: boolean;
}

/**
 * `function a.b()`, `local function f()`, `a.b = x`, `local a = x` or `local a`. `a, b = x, y` gives two, with one place.
 * An assignment to something with no fixed name, such as `t[i]`, gives none.
 */
export interface Definition extends StatementPlace {
  kind: "definition";
  name: Name;
  /** Written with `local`. To learn whether a name is a local, even one declared earlier, see `name.local`. */
  declaresLocal: boolean;
  /**
   * `function a.b()` has a function as its value, as `a.b = function()` does.
   * Missing for `local a`, for `b` in `a, b = f()`, and where the value does not parse.
   */
  value: Value | undefined;
}

export interface CallStatement extends StatementPlace {
  kind: "call-statement";
  call: CallValue;
}

export interface Return extends StatementPlace {
  kind: "return";
  /** The first value. */
  value: Value | undefined;
  values: Value[];
}

/** `a`, `a.b.c`, `a.b:c` or `a["b"]`. */
export interface Name {
  /** Without spaces, and with `a["b"]` as `a.b`. A key that is no word keeps its brackets: `a["b-c"]`. */
  text: string;
  /** `["a", "b", "c"]`; never empty. */
  parts: string[];
  /** The last part follows a `:`. */
  isMethod: boolean;
  /** What the first part means at this place; missing for a global. */
  local: Local | undefined;
}

/** A local variable, parameter or loop variable. Each declaration has one object, so compare them with `===`. */
export interface Local {
  name: string;
  /** Its declaration, the `local` statement; missing for a parameter or loop variable. */
  definition: Definition | undefined;
}

/** An expression. Its extent gives it as written. Brackets around one value are left out. */
export type Value =
  | FunctionValue
  | TableValue
  | NameValue
  | CallValue
  | (Extent & { kind: "string" /** With its escapes read. */; content: string })
  | (Extent & { kind: "number" /** NaN for a form that JavaScript lacks, such as `0x1p4` or `2i`. */; number: number })
  | (Extent & { kind: "boolean"; isTrue: boolean })
  | (Extent & { kind: "nil" | "vararg" })
  /** Binary operators in written order, with no precedence: `x or {}` has two operands and `["or"]`. */
  | (Extent & { kind: "operation"; operands: Value[]; operators: string[] })
  /** With several operators, as in `not not x`, it has no operand. */
  | (Extent & { kind: "unary"; operator: string; operand: Value | undefined })
  /** Keys and calls that start with no fixed name, such as `t[i]` and `("a"):rep(2)`. */
  | (Extent & { kind: "chain"; head: Value; suffixes: Suffix[] });

/** From `function` to `end`. */
export interface FunctionValue extends Extent {
  kind: "function";
  /** As written: a last `...` is one of them, and the implied `self` of a method is not. */
  parameters: Parameter[];
  isVararg: boolean;
  /** It has an implied `self`. */
  isMethod: boolean;
  /** The variables of its parameters, with the implied `self`. Empty, as `body` is, if the body was skipped. */
  locals: Local[];
  body: Statement[];
}

export interface Parameter extends Place {
  kind: "parameter";
  name: string;
}

/** A constructor. Values nest at most 200 deep, as in Lua, so it is safe to walk them by recursion. */
export interface TableValue extends Extent {
  kind: "table";
  fields: Field[];
}

/** `a = x`, `[k] = x` or a list's item, without its comma. */
export interface Field extends Place {
  kind: "field";
  /** The key of `a = x` and `["a"] = x`. */
  name: string | undefined;
  /** What stands in brackets. A list's item has neither this nor a name. */
  key: Value | undefined;
  value: Value;
}

/** An alias, such as the `f` of `M.f = f`. */
interface NameValue extends Extent {
  kind: "name";
  name: Name;
  /** The latest definition of that name above this place, followed through any aliases that the file defines. */
  target: Definition | undefined;
}

/** `f(a)`, `a.b:c "x"` or `f { … }`, and all that is chained to it. */
interface CallValue extends Extent {
  kind: "call";
  callee: Name;
  arguments: Value[];
  /** What follows the first call: `require("a").b(1)` has the key `b`, and then a call. */
  suffixes: Suffix[];
}

/** A key has no name if it is computed, as in `[i]`. */
export type Suffix =
  | { kind: "key"; name: string | undefined; computed: Value | undefined; isMethod: boolean }
  | { kind: "call"; arguments: Value[] };
