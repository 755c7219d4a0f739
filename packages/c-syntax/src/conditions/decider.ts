import { type KnownMacros, type Simplified, simplify } from "./simplify.js";

/** The macros that the user gives, each with its value, or `false` if it is not defined. A name may have parameters. */
export type Defines = ReadonlyMap<string, string | false>;

export interface Decision {
  /** Undefined if the test could go either way. */
  holds: boolean | undefined;
  /** What a reader is told of the test, if anything. */
  shown: string | undefined;
}

/** Only a documentation tool defines these macros, so they are no condition for a reader. */
const DOCUMENTATION_MACRO = /^(?!NO_).*doxygen|^__GTK_DOC_IGNORE__$|^__GI_SCANNER__$/i;
/** The name of such a macro may say that it is there to hide code, as `DOXYGEN_SHOULD_SKIP_THIS` does. */
const HIDING_MACRO = /doxygen.*(?:skip|ignore|hide|exclude)|(?:skip|hide|exclude).*doxygen/i;
/** Without any defines, only a test with one of these can be decided or shortened. */
const MAY_DECIDE = /doxygen|__G[TI]|(?:^|[&|]) ?[!(]*\d+\)* ?(?:$|[&|])/i;

/** Decides the `#if` tests of one file, in their order, as far as the user's defines allow. */
export class Decider {
  private readonly values = new Map<string, string | false | undefined>();

  constructor(defines: Defines) {
    for (const [name, value] of defines) this.values.set(name.replace(/\(.*/, ""), value);
  }

  decide(test: string): Decision {
    if (this.values.size === 0 && !MAY_DECIDE.test(test)) return { holds: undefined, shown: test };
    const forTool = simplify(test, (name) => this.values.get(name) ?? (HIDING_MACRO.test(name) ? "1" : undefined));
    const forCompiler = forCompilers(test, (name) => this.values.get(name));
    const open = forCompiler === false ? simplify(test, (name) => this.inDocumentation(name)) : forCompiler;
    const shown = typeof open === "string" ? open : undefined;
    if (typeof forTool === "boolean") return { holds: forTool, shown };
    // `-U A` rules out `A || DOXYGEN`, but `#ifdef DOXYGEN` alone holds what was written for the reference.
    const isRuledOut = forCompiler === false && forCompilers(test, () => undefined) !== false;
    return { holds: isRuledOut ? false : undefined, shown };
  }

  private inDocumentation(name: string): string | false | undefined {
    return DOCUMENTATION_MACRO.test(name) ? "1" : this.values.get(name);
  }

  /** Whether a `#define` or `#undef` of the name would change a later decision. */
  knows(name: string): boolean {
    return this.values.get(name) !== undefined;
  }

  /** Follows a `#define` or `#undef` of the file. The value is undefined if the line may not be reached. */
  set(name: string, value: string | false | undefined): void {
    this.values.set(name, value);
  }

  get isEmpty(): boolean {
    return this.values.size === 0;
  }
}

function forCompilers(test: string, known: KnownMacros): Simplified {
  return simplify(test, (name) => (DOCUMENTATION_MACRO.test(name) ? false : known(name)));
}

/** The conditions of a `#define`, less those that only ask that the macro has no definition yet. */
export function withoutOwnAbsence(name: string, conditions: readonly string[]): readonly string[] {
  if (!conditions.some((condition) => condition.includes(name))) return conditions;
  return conditions.flatMap((condition) => {
    const isAsked = condition.match(/(?<=defined[ (]+)\w+/g)?.includes(name);
    const rest = isAsked ? simplify(condition, (word) => (word === name ? false : undefined)) : condition;
    return rest === true ? [] : rest || condition;
  });
}
