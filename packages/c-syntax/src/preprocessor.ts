import { oneLine } from "./blank.js";
import { type Declaration, MAX_DEPTH, MAX_SHARED_LENGTH } from "./declaration.js";
import type { Extent } from "./extent.js";
import { readGuard } from "./include-guard.js";
import { readMacro } from "./macro.js";
import type { Directive, Scan } from "./scan.js";
import { BRANCHES, OPENS } from "./words.js";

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

/** In the template of a header, the build turns the others into `#define`. */
const DEFINES = new Set(["define", "cmakedefine", "cmakedefine01", "mesondefine"]);
const MAX_FAILED_TESTS = 8;

export function preprocess(scanned: Scan): Preprocessed {
  const result: Preprocessed = { conditionsAfter: [], disabled: [], macros: [] };
  const open: Conditional[] = [];
  let conditions: readonly string[] | undefined = [];
  let guardDefinition = -1;

  const { directives } = scanned;
  for (let index = 0, directive = directives[0]; directive; directive = directives[++index]) {
    const wasEnabled = conditions !== undefined;
    if (OPENS.has(directive.name)) {
      const conditional: Conditional = { outer: conditions, failed: [] };
      open.push(conditional);
      const test = readTest(scanned, directive);
      const guard = readGuard(scanned, index, test);
      if (guard === "none") conditions = enterBranch(conditional, test);
      else if (guard === "bare") guardDefinition = index + 1;
    } else if (BRANCHES.has(directive.name)) {
      const conditional = open.at(-1);
      if (conditional) conditions = enterBranch(conditional, readTest(scanned, directive));
    } else if (directive.name === "endif") {
      if (open.length > 0) conditions = open.pop()?.outer;
    } else if (DEFINES.has(directive.name) && conditions && index !== guardDefinition) {
      const macro = readMacro(scanned, directive, conditions);
      if (macro) result.macros.push(macro);
    }

    if (wasEnabled && !conditions) result.disabled.push({ start: directive.start, end: scanned.text.length });
    const closed = !wasEnabled && conditions ? result.disabled.at(-1) : undefined;
    if (closed) closed.end = directive.start;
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
  const conditions = outer.concat(failed);
  if (SAYS_NOTHING.test(test)) return conditions;
  conditions.push(test);
  if (failed.length < MAX_FAILED_TESTS) failed.push(negate(test));
  else failed[MAX_FAILED_TESTS] = "…";
  return conditions;
}

function negate(test: string): string {
  if (!/^!?(?:\w+|\w+ ?\([^()]*\)|defined \w+)$/.test(test)) return `!(${test})`;
  return test.startsWith("!") ? test.slice(1) : `!${test}`;
}
