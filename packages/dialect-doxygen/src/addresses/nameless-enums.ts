import { type CodeSymbol, type Entry, groupBy, isCodeSymbol } from "@docgenrc/core/plugin";

const NAMELESS_BODY = /\b(?:struct|union|enum)\s*\{(?=([^{}]*)\}?\s*(\w*))/g;

/**
 * The number of each nameless enum, by its file and, after a blank, its line, a value, or the `struct.field` of its
 * type. Doxygen 1.9.4 counts all nameless types: in each file first those of the top level, and then those inside others.
 */
export function numberNamelessEnums(parsed: readonly Entry[]): Map<string, number> {
  const numbers = new Map<string, number>();
  let count = 0;
  const symbols = parsed.filter((one): one is CodeSymbol => isCodeSymbol(one) && Boolean(one.members?.length));
  for (const [file, holders] of groupBy(symbols, ({ location }) => location.file)) {
    for (const { members = [], location } of holders.filter(({ name }) => name === undefined)) {
      numbers.set(`${file} ${location.line}`, count);
      for (const { name } of members) numbers.set(`${file} ${name}`, count);
      count++;
    }
    for (const holder of holders) {
      const { declaration = "" } = holder.toEntry();
      for (const [opening, body = "", field = ""] of declaration
        .slice(declaration.indexOf("{") + 1)
        .matchAll(NAMELESS_BODY)) {
        const values = body
          .replace(/\/\*.*?\*\//gs, "")
          .split(",")
          .map((value) => /\w+/.exec(value)?.[0]);
        const names = opening.startsWith("enum") ? [...values, `${holder.name}.${field}`] : [];
        for (const name of names) numbers.set(`${file} ${name}`, count);
        count++;
      }
    }
  }
  return numbers;
}
