import type { Defines } from "../conditions/decider.js";
import { type KnownMacros, simplify } from "../conditions/simplify.js";
import { isReserved } from "../words.js";
import type { FileMacros, MacroDefinition } from "./definitions.js";

/** What the rest of the project says about the macros of one file. */
export interface MacroEnvironment {
  defines: Defines;
  /** The definitions of a name in other headers. */
  definitionsOf(name: string): readonly MacroDefinition[];
  /** The text of the file that an `#include` names. */
  includedText(name: string): string | undefined;
}

/** What every C compiler defines, or does not. */
const STANDARD_MACROS = new Map<string, string | false>([
  ["__STDC__", "1"],
  ["__STDC_VERSION__", "201710L"],
  ["__cplusplus", false],
]);
/** Whether a macro is defined may hang on other macros, to this depth. */
const MAX_CONDITION_DEPTH = 8;

/** The macros that the code of one file can use. */
export class MacroTable {
  /** Where the macros are used. The file's later definitions do not count. */
  offset = 0;
  private readonly given = new Map<string, MacroDefinition[]>();
  private readonly elsewhere = new Map<string, readonly MacroDefinition[]>();
  private readonly possibleTests = new Map<string, boolean>();
  private readonly holding = new Map<MacroDefinition, boolean>();
  private readonly defaults = new Map<string, string | false>();

  constructor(
    readonly own: FileMacros,
    private readonly environment: MacroEnvironment,
  ) {
    for (const [head, body] of environment.defines) {
      const [name = "", list] = head.split(/[()]/);
      const params = list === undefined ? undefined : (list.match(/[^\s,]+/g) ?? []);
      this.given.set(name, body === false ? [] : [{ file: "", name, params, body, tests: [], conditions: [] }]);
    }
  }

  /** The project's definitions of a name, in all branches; or else the one that the user gives. */
  definitionsOf(name: string): readonly MacroDefinition[] {
    if (isReserved(name)) return [];
    const own = this.own.at(name, this.offset);
    if (own.length > 0) return own;
    let definitions = this.elsewhere.get(name);
    if (!definitions) {
      definitions = this.environment.definitionsOf(name);
      if (definitions.length === 0) definitions = this.given.get(name) ?? definitions;
      this.elsewhere.set(name, definitions);
    }
    return definitions;
  }

  /** The definitions that the user's defines leave possible in C. The one of a default build comes first. */
  candidates(name: string): readonly MacroDefinition[] {
    const given = isReserved(name) ? [] : this.given.get(name);
    if (given) return given;
    const possible = this.definitionsOf(name).filter(({ tests }) => tests.every(this.mayHold));
    if (possible.length < 2) return possible;
    const usual = this.usualAmong(possible, 0);
    return usual ? [usual, ...possible.filter((other) => other !== usual)] : possible;
  }

  /** The definition that holds in a default build, where no macro is defined that the project does not define. */
  usual(name: string): MacroDefinition | undefined {
    return this.usualAmong(this.candidates(name), 0);
  }

  /** Each use of an export macro asks this of the same few tests. */
  private readonly mayHold = (test: string): boolean => {
    const answer = this.possibleTests.get(test) ?? simplify(test, this.certain) !== false;
    this.possibleTests.set(test, answer);
    return answer;
  };

  private readonly certain: KnownMacros = (name) => {
    const given = this.given.get(name);
    return given ? (given[0]?.body ?? false) : STANDARD_MACROS.get(name);
  };

  /** The last definition in a branch around the use; or else the first whose tests hold. */
  private usualAmong(definitions: readonly MacroDefinition[], depth: number): MacroDefinition | undefined {
    const around = this.own.testsAt(this.offset);
    return (
      definitions.findLast(({ tests }) => tests.length > 0 && tests.every((test) => around.includes(test))) ??
      definitions.find((definition) => this.holdsByDefault(definition, depth))
    );
  }

  private holdsByDefault(definition: MacroDefinition, depth: number): boolean {
    const known: KnownMacros = (word) => word !== definition.name && this.defaultValue(word, depth + 1);
    const holds = this.holding.get(definition) ?? definition.tests.every((test) => simplify(test, known) === true);
    // Deeper down, the macros whose tests led here count as not defined for the time being.
    if (depth === 0) this.holding.set(definition, holds);
    return holds;
  }

  private defaultValue(name: string, depth: number): string | false {
    const known = this.certain(name) ?? this.defaults.get(name);
    if (known !== undefined || depth > MAX_CONDITION_DEPTH) return known ?? false;
    // A macro whose tests lead back to it counts as not defined in them.
    this.defaults.set(name, false);
    const value = this.usualAmong(this.definitionsOf(name), depth)?.body ?? false;
    this.defaults.set(name, value);
    return value;
  }
}
