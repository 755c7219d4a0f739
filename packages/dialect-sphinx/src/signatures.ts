// What a directive such as `.. c:function:: int open(void)` is about.

import { readPrototype, type Subject } from "@docgenrc/written-docs";

const TYPES = ["type", "macro"];
const VALUES = ["variable", "constant", "member", "macro", "option", "function", "type"];

/** The kinds of symbol that each directive may describe, best first. Without any, it describes what can be called. */
const ROWS: [names: string, kinds: string[] | undefined][] = [
  ["function method staticmethod classmethod", undefined],
  ["macro", ["macro", "option", "constant", "function", "variable", "type"]],
  ["type struct union enum alias", TYPES],
  ["class", ["type", "function", "variable"]],
  ["member var data attribute const enumerator", VALUES],
];
const KINDS = new Map(ROWS.flatMap(([names, kinds]) => names.split(" ").map((name) => [name, kinds] as const)));

/** Whether a directive describes a symbol of C or Lua. One without a domain of its own has the file's, if any. */
export function describesSymbol(domain: string | undefined, directive: string): boolean {
  if (domain === "c" && directive === "alias") return false;
  return KINDS.has(directive) && (domain === undefined || domain === "c" || domain === "lua");
}

/** What stands around a directive. */
export interface Surroundings {
  domain: string | undefined;
  module: string | undefined;
  /** The class or struct whose directive holds this one. */
  holder: string | undefined;
}

const NAME = String.raw`[A-Za-z_]\w*(?:(?:\.|::?)[A-Za-z_]\w*)*`;
/** The first of these rules that finds a name wins. */
const NAME_RULES = {
  pointerToFunction: new RegExp(String.raw`^[\w *]+\( ?\w* ?\* ?(${NAME}) ?\) ?\(`),
  called: new RegExp(String.raw`(?<![\w.:])(${NAME}) ?\((?![^()]*\) \w+ ?\()`),
  lastWord: new RegExp(String.raw`^(?:[\w *@[\]]*[ *])?(${NAME})(?:\[[^\]]*\])*(?: ?[=;].*|: .*)?$`),
};

/** Undefined if the signature names nothing. */
export function subjectOf(
  directive: string,
  signature: string,
  line: number,
  around: Surroundings,
): Subject | undefined {
  const written = Object.values(NAME_RULES)
    .map((rule) => rule.exec(signature)?.[1])
    .find(Boolean);
  if (written === undefined) return undefined;
  const { domain, module, holder } = around;
  const kinds = KINDS.get(directive);
  const isCalled = kinds === undefined || directive === "macro";
  // The values of an enum, and the functions that a page groups under a struct, keep their own names in C.
  const isHeld = domain === "c" ? directive === "member" || directive === "var" : directive !== "enumerator";
  return {
    name: holder !== undefined && isHeld && !/[.:]/.test(written) ? `${holder}.${written}` : written,
    line,
    prototype: isCalled ? readPrototype(signature) : undefined,
    language: domain === "c" || domain === "lua" ? domain : undefined,
    kinds,
    module,
  };
}
