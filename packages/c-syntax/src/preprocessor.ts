import { oneLine } from "./blank.js";
import { hasCommentBeside, MAX_CONSTANTS } from "./bulk-data.js";
import { type Decider, type Decision, withoutOwnAbsence } from "./conditions/decider.js";
import { negate } from "./conditions/simplify.js";
import { type Declaration, MAX_DEPTH, MAX_SHARED_LENGTH } from "./declaration.js";
import type { Extent } from "./extent.js";
import { readGuard } from "./include-guard.js";
import { readMacro } from "./macro.js";
import type { Directive, Scan } from "./scan.js";
import { BRANCHES, OPENS } from "./words.js";

/** What the preprocessor lines of a file say. */
export interface Preprocessed {
  /** For each directive, the branch that goes on after it; undefined if that branch is turned off. */
  branchAfter: (Branch | undefined)[];
  disabled: Extent[];
  macros: Declaration[];
  /** The `#undef` lines of each name. */
  undefs: Map<string, { start: number; branch: Branch }[]>;
  /** The number of macros that were not read, since the file is generated data. */
  droppedMacros: number;
}

/** One branch of an `#if`, or the file outside all of them. */
interface Branch {
  /** The conditions that a reader is told, outermost first. */
  conditions: readonly string[];
  /** All tests that lead here, as they are written. */
  tests: readonly string[];
  /** Whether a compiler surely gets here: always, because the defines say so, or perhaps. */
  reach: "always" | "decided" | "perhaps";
}

interface Conditional {
  outer: Branch | undefined;
  /** The negated conditions of the branches so far, and their negated tests. */
  failedConditions: string[];
  failedTests: string[];
  /** Whether one of the branches so far is taken. Undefined if one may be. */
  isTaken: boolean | undefined;
}

/** In the template of a header, the build turns the others into `#define`. */
const DEFINES = new Set(["define", "cmakedefine", "cmakedefine01", "mesondefine"]);
const MAX_FAILED_TESTS = 8;

export interface PreprocessOptions {
  /** Without one, no test is evaluated but `#if 0`. */
  decider?: Decider;
  /** Read even the macros of generated data that have no comment. */
  keepsBulk?: boolean;
}

export function preprocess(scanned: Scan, { decider, keepsBulk }: PreprocessOptions = {}): Preprocessed {
  const result: Preprocessed = { branchAfter: [], disabled: [], macros: [], undefs: new Map(), droppedMacros: 0 };
  const open: Conditional[] = [];
  let branch: Branch | undefined = { conditions: [], tests: [], reach: "always" };
  let guardDefinition = -1;

  const { directives, comments, text } = scanned;
  const isBulk = !keepsBulk && directives.length > MAX_CONSTANTS;
  const whole = { start: 0, end: text.length };
  for (let index = 0, directive = directives[0]; directive; directive = directives[++index]) {
    const wasEnabled = branch !== undefined;
    if (OPENS.has(directive.name)) {
      const conditional: Conditional = { outer: branch, failedConditions: [], failedTests: [], isTaken: false };
      open.push(conditional);
      const test = readTest(scanned, directive);
      const guard = readGuard(scanned, index, test);
      if (guard === "none" || decider?.decide(test).holds === false) branch = enterBranch(conditional, test, decider);
      else if (guard === "bare") guardDefinition = index + 1;
    } else if (BRANCHES.has(directive.name)) {
      const conditional = open.at(-1);
      if (conditional) branch = enterBranch(conditional, readTest(scanned, directive), decider);
    } else if (directive.name === "endif") {
      if (open.length > 0) branch = open.pop()?.outer;
    } else if (isBulk && directive.name === "define" && !hasCommentBeside(directives, index, comments, whole)) {
      result.droppedMacros++;
    } else if (DEFINES.has(directive.name) && branch && index !== guardDefinition) {
      const macro = readMacro(scanned, directive, branch.conditions);
      if (macro) result.macros.push(macro);
      if (macro?.name !== undefined && decider) {
        macro.conditions = withoutOwnAbsence(macro.name, macro.conditions);
        if (!decider.isEmpty) tell(decider, macro.name, definedValue(scanned, directive, macro), branch);
      }
    } else if (directive.name === "undef" && branch) {
      const name = oneLine(scanned, directive.argumentStart, directive.end);
      const undefs = result.undefs.get(name) ?? [];
      undefs.push({ start: directive.start, branch });
      result.undefs.set(name, undefs);
      if (decider && !decider.isEmpty) tell(decider, name, false, branch);
    }

    if (wasEnabled && !branch) result.disabled.push({ start: directive.start, end: scanned.text.length });
    const closed = !wasEnabled && branch ? result.disabled.at(-1) : undefined;
    if (closed) closed.end = directive.start;
    result.branchAfter.push(branch);
  }
  return result;
}

/** A macro becomes known if the defines decide its line. One that is known follows what the file does to it. */
function tell(decider: Decider, name: string, value: string | false | undefined, { reach }: Branch): void {
  if (reach === "decided" || decider.knows(name)) decider.set(name, reach === "perhaps" ? undefined : value);
}

function definedValue(scanned: Scan, { name }: Directive, { value }: Declaration): string | undefined {
  if (name !== "define") return undefined;
  return value ? oneLine(scanned, value.start, value.end) : "";
}

function readTest(scanned: Scan, { name, argumentStart, end }: Directive): string {
  if (name === "else") return "";
  const written = oneLine(scanned, argumentStart, end);
  const argument = written.length > MAX_SHARED_LENGTH ? `${written.slice(0, MAX_SHARED_LENGTH)}…` : written;
  if (name.endsWith("ndef")) return `!defined(${argument})`;
  return name.endsWith("def") ? `defined(${argument})` : argument;
}

const SAYS_NOTHING = /^(?:1?|!? ?(?:defined)?[ (]*__cplusplus[ )]*(?:\|\| defined[ (]*c_plusplus[ )]*)?)$/;

function decide(test: string, decider: Decider | undefined): Decision {
  if (test === "") return { holds: true, shown: undefined };
  return decider?.decide(test) ?? { holds: test === "0" || test === "(0)" ? false : undefined, shown: test };
}

function enterBranch(conditional: Conditional, test: string, decider: Decider | undefined): Branch | undefined {
  const { outer, failedConditions, failedTests, isTaken } = conditional;
  if (!outer || (isTaken && decider)) return undefined;
  const { holds, shown } = decide(test, decider);
  if (holds === false) return undefined;
  conditional.isTaken = holds;
  if (outer.tests.length >= MAX_DEPTH) return outer;

  const conditions = outer.conditions.concat(failedConditions);
  const tests = outer.tests.concat(failedTests);
  if (shown !== undefined && !SAYS_NOTHING.test(shown)) addTest(conditions, failedConditions, shown);
  if (test !== "") addTest(tests, failedTests, test);
  const isSure = holds && isTaken === false && outer.reach !== "perhaps";
  return { conditions, tests, reach: isSure ? "decided" : "perhaps" };
}

function addTest(held: string[], failed: string[], test: string): void {
  held.push(test);
  if (failed.length < MAX_FAILED_TESTS) failed.push(negate(test));
  else failed[MAX_FAILED_TESTS] = "…";
}
