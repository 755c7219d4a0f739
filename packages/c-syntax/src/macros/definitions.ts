import { withoutOwnAbsence } from "../conditions/decider.js";
import type { Declaration } from "../declaration.js";
import { firstFrom } from "../extent.js";
import type { Preprocessed } from "../preprocessor.js";
import type { Scan } from "../scan.js";

/** One `#define`. It holds no position, so that an edit elsewhere in its file leaves it equal. */
export interface MacroDefinition {
  file: string;
  name: string;
  /** As written, so the last may end in `...`. Undefined for a macro that takes no arguments. */
  params: string[] | undefined;
  /** The replacement as written, with its comments. */
  body: string;
  /** The `#if` tests that lead to it. */
  tests: readonly string[];
  /** The conditions that a reader is told. */
  conditions: readonly string[];
}

/** A header with more macros than this is a register map. Its numbers declare nothing, so they are not looked up. */
export const MAX_NUMBER_MACROS = 5000;
/** Of the definitions or `#undef`s of one name, only so many are looked at. */
const MAX_DEFINITIONS = 32;

const NONE: readonly never[] = [];
/** A number, perhaps behind a cast. */
const NUMBER = /[( ]*(?:\w+\)[( ]*)?-?\d/y;

/** The macros of one file, by name and position. */
export class FileMacros {
  private byName: Map<string, Declaration[]> | undefined;
  private readonly definitions = new Map<Declaration, MacroDefinition>();

  constructor(
    private readonly file: string,
    private readonly scanned: Scan,
    private readonly preprocessed: Preprocessed,
  ) {}

  /** The definitions that may hold at an offset: those before it that no `#undef` has taken back. */
  at(name: string, offset: number): readonly MacroDefinition[] {
    this.byName ??= this.indexByName();
    const macros = this.byName.get(name);
    if (!macros) return NONE;
    const end = firstFrom(macros, offset);
    const definitions: MacroDefinition[] = [];
    for (let index = Math.max(0, end - MAX_DEFINITIONS); index < end; index++) {
      const macro = macros[index] as Declaration;
      if (!this.isTakenBack(macro, offset)) definitions.push(this.definitionOf(macro));
    }
    return definitions;
  }

  /** The definitions that a file which includes this one may get. */
  atEnd(name: string): readonly MacroDefinition[] {
    return this.at(name, Number.POSITIVE_INFINITY);
  }

  /** Whether an `#undef` before the offset is reached whenever the `#define` is. */
  isTakenBack({ name = "", start }: Declaration, offset = Number.POSITIVE_INFINITY): boolean {
    const undefs = this.preprocessed.undefs.get(name);
    if (!undefs) return false;
    const first = firstFrom(undefs, start);
    const given = [...this.testsAt(start), `defined(${name})`, `defined ${name}`];
    return undefs
      .slice(first, first + MAX_DEFINITIONS)
      .some(
        ({ start, branch }) =>
          start < offset && (branch.reach !== "perhaps" || branch.tests.every((test) => given.includes(test))),
      );
  }

  /** The `#if` tests that lead to an offset. */
  testsAt(offset: number): readonly string[] {
    return this.preprocessed.branchAfter[firstFrom(this.scanned.directives, offset) - 1]?.tests ?? [];
  }

  private indexByName(): Map<string, Declaration[]> {
    const byName = new Map<string, Declaration[]>();
    const { macros } = this.preprocessed;
    for (const macro of macros) {
      if (macros.length > MAX_NUMBER_MACROS && isNumber(this.scanned.text, macro)) continue;
      const known = byName.get(macro.name ?? "");
      if (known) known.push(macro);
      else byName.set(macro.name ?? "", [macro]);
    }
    return byName;
  }

  private definitionOf(macro: Declaration): MacroDefinition {
    let definition = this.definitions.get(macro);
    if (definition) return definition;
    const { name = "", start, params, value } = macro;
    definition = {
      file: this.file,
      name,
      params: params?.map(({ text }) => text),
      body: value ? this.bodyOf(macro, value.start) : "",
      tests: this.testsAt(start),
      conditions: withoutOwnAbsence(name, macro.conditions),
    };
    this.definitions.set(macro, definition);
    return definition;
  }

  /** A comment before the value or behind it belongs to the body only where the items of a list have comments. */
  private bodyOf({ start, end }: Declaration, valueStart: number): string {
    const { text, comments, directives } = this.scanned;
    const next = comments[firstFrom(comments, valueStart)];
    if (!next || next.start >= end) return text.slice(valueStart, end);
    const first = comments[firstFrom(comments, text.indexOf("\n", start))];
    const from = first && first.start < valueStart ? text.lastIndexOf("\n", first.start) : valueStart;
    return text.slice(from, directives[firstFrom(directives, start)]?.end);
  }
}

/** Whether the macro's value opens with a number. */
export function isNumber(text: string, { value }: Declaration): boolean {
  if (!value) return false;
  NUMBER.lastIndex = value.start;
  return NUMBER.test(text);
}
