import { lastWord } from "@docgenrc/core/plugin";
import type { Placement } from "@docgenrc/lua-docs";

/** Where in a file a comment stands. */
export interface Scope {
  module: string;
  isClassModule: boolean;
  /** The words that mean the module's table. */
  tableWords: ReadonlySet<string>;
  /** The `@type` above. */
  type: string | undefined;
  /** That class is a `@factory`. */
  isFactory: boolean;
  /** The title of the `@section` above. */
  section: string | undefined;
}

/** What a caller writes for the name that a tag gives. A bare function name in a class is a method's. */
export function placeTagged(written: string, scope: Scope, line: number, call?: { isStatic: boolean }): Placement {
  const { module, type } = scope;
  const parent = call ? (type ?? module) : module;
  return { name: taggedName(written, scope, call), parent, module, line };
}

function taggedName(written: string, scope: Scope, call: { isStatic: boolean } | undefined): string {
  const { module, type, isClassModule, tableWords } = scope;
  const separator = written.search(/[.:]/);
  if (separator < 0) {
    const owner = type ?? (isClassModule ? module : undefined);
    if (!call || owner === undefined) return `${module}.${written}`;
    // A function with the class's own name is the class, called.
    if (written === lastWord(owner)) return owner;
    return `${owner}${call.isStatic ? "." : ":"}${written}`;
  }
  const head = written.slice(0, separator);
  const isFull = `${written.replace(":", ".")}.`.startsWith(`${module}.`);
  return !isFull && head !== type && tableWords.has(head) ? module + written.slice(separator) : written;
}
