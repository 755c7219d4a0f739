import { oneLine, withoutComments } from "./blank.js";
import { createDeclaration, type Declaration, MAX_DEPTH, MAX_SHARED_LENGTH, type Parameter } from "./declaration.js";
import type { Extent } from "./extent.js";
import type { Directive, Scan } from "./scan.js";

/** What the preprocessor lines of a file say. No condition is evaluated, but for `#if 0`. */
export interface Preprocessed {
  /** For each directive, the conditions that hold after it; undefined inside `#if 0`. */
  conditionsAfter: (readonly string[] | undefined)[];
  disabled: Extent[];
  macros: Declaration[];
}

interface Conditional {
  outer: readonly string[] | undefined;
  /** The negated tests of the branches so far. */
  failed: string[];
}

export const OPENS = new Set(["if", "ifdef", "ifndef"]);
export const BRANCHES = new Set(["else", "elif", "elifdef", "elifndef"]);

const MAX_FAILED_TESTS = 8;

export function preprocess(scanned: Scan): Preprocessed {
  const result: Preprocessed = { conditionsAfter: [], disabled: [], macros: [] };
  const open: Conditional[] = [];
  let conditions: readonly string[] | undefined = [];
  let guardDefinition = -1;

  for (const [index, directive] of scanned.directives.entries()) {
    const wasEnabled = conditions !== undefined;
    if (OPENS.has(directive.name)) {
      const conditional: Conditional = { outer: conditions, failed: [] };
      open.push(conditional);
      const test = readTest(scanned, directive);
      if (isIncludeGuard(scanned, index, test)) guardDefinition = index + 1;
      else conditions = enterBranch(conditional, test);
    } else if (BRANCHES.has(directive.name)) {
      const conditional = open.at(-1);
      if (conditional) conditions = enterBranch(conditional, readTest(scanned, directive));
    } else if (directive.name === "endif") {
      if (open.length > 0) conditions = open.pop()?.outer;
    } else if (directive.name === "define" && conditions && index !== guardDefinition) {
      const macro = readMacro(scanned, directive, conditions);
      if (macro) result.macros.push(macro);
    }

    const lastDisabled = result.disabled.at(-1);
    if (wasEnabled && !conditions) result.disabled.push({ start: directive.start, end: scanned.text.length });
    else if (!wasEnabled && conditions && lastDisabled) lastDisabled.end = directive.start;
    result.conditionsAfter.push(conditions);
  }
  return result;
}

function readTest(scanned: Scan, { name, argumentStart, end }: Directive): string {
  if (name === "else") return "";
  const written = oneLine(scanned, argumentStart, end);
  const argument = written.length > MAX_SHARED_LENGTH ? `${written.slice(0, MAX_SHARED_LENGTH)}…` : written;
  if (name.endsWith("ndef")) return `!defined(${argument})`;
  return name.endsWith("def") ? `defined(${argument})` : argument;
}

const SAYS_NOTHING = /^(?:1?|!? ?(?:defined)?[ (]*__cplusplus[ )]*(?:\|\| defined[ (]*c_plusplus[ )]*)?)$/;

function enterBranch({ outer, failed }: Conditional, test: string): readonly string[] | undefined {
  if (!outer || test === "0" || test === "(0)") return undefined;
  if (outer.length >= MAX_DEPTH) return outer;
  if (SAYS_NOTHING.test(test)) return [...outer, ...failed];
  const conditions = [...outer, ...failed, test];
  if (failed.length < MAX_FAILED_TESTS) failed.push(negate(test));
  else failed[MAX_FAILED_TESTS] = "…";
  return conditions;
}

function negate(test: string): string {
  if (!/^!?(?:\w+|\w+ ?\([^()]*\)|defined \w+)$/.test(test)) return `!(${test})`;
  return test.startsWith("!") ? test.slice(1) : `!${test}`;
}

/** `#ifndef X` and `#define X` guard a file, unless they only give `X` a default. */
function isIncludeGuard(scanned: Scan, index: number, test: string): boolean {
  const name = /^! ?defined[ (]+(\w+)[ )]*$/.exec(test)?.[1];
  const definition = scanned.directives[index + 1];
  if (!name || definition?.name !== "define") return false;
  const words = oneLine(scanned, definition.argumentStart, definition.end);
  if (words !== name && words !== `${name} 1`) return false;
  if (index === 0 && /_(?:H|HPP|INCLUDED)_*$/i.test(name)) return true;

  const next = scanned.directives[index + 2];
  const endsAtOnce =
    next !== undefined &&
    (next.name === "endif" || BRANCHES.has(next.name)) &&
    withoutComments(scanned, definition.end, next.start).trim() === "";
  return !endsAtOnce && (words === name || index === 0 || /_H_*$/i.test(name));
}

const MACRO_HEAD = /^[\s\\]*([\w$\u00a1-\uffff]+)(\([^()]*\))?/;

function readMacro(scanned: Scan, directive: Directive, conditions: readonly string[]): Declaration | undefined {
  const { start, argumentStart, end } = directive;
  const code = blankComments(scanned, argumentStart, end);
  const head = MACRO_HEAD.exec(code);
  if (!head) return undefined;

  const headEnd = argumentStart + head[0].length;
  const rest = code.slice(head[0].length);
  const valueEnd = headEnd + rest.trimEnd().length;
  const macro = createDeclaration("macro", { start, end: valueEnd }, conditions);
  macro.name = head[1];
  if (head[2]) macro.params = readMacroParams(head[2], headEnd - head[2].length);
  if (valueEnd > headEnd) macro.value = { start: end - rest.trimStart().length, end: valueEnd };
  return macro;
}

function blankComments(scanned: Scan, start: number, end: number): string {
  return withoutComments(scanned, start, end, (length) => " ".repeat(length));
}

function readMacroParams(list: string, offset: number): Parameter[] {
  return Array.from(list.matchAll(/[\w$]+(?:\.\.\.)?|\.\.\./g), ({ 0: text, index }) => ({
    name: text === "..." ? text : text.replace("...", ""),
    text,
    start: offset + index,
    end: offset + index + text.length,
  }));
}
