import { type Entry, groupBy, type Return } from "@docgenrc/core/plugin";
import { isWord } from "./lua.js";
import { asLine, withTypeWords } from "./text.js";
import { splitOutside, type TypeScope, toStubType, unionOf } from "./types.js";

export interface StubResult {
  type: string;
  name: string | undefined;
  text: string;
}

export interface Results {
  results: StubResult[];
  /** What no tag has room for: particular values, and texts of more than a paragraph. */
  leftOver: Return[];
}

export function stubResults(entry: Entry, scope: TypeScope): Results {
  const all = entry.returns ?? [];
  const leftOver = all.filter(({ value, body }) => value !== undefined || asLine(body) === undefined);
  const described = all.filter(({ value }) => value === undefined);
  const declared = entry.signatures?.[0]?.returns ?? [];
  if (declared.length > 0 && described.every(({ type }) => type === undefined)) {
    // C has one result, however many paragraphs describe it.
    if (declared[0] === "void") return { results: [], leftOver: all };
    const text = described.flatMap(({ body }) => asLine(body) || []).join(" ");
    return {
      results: declared.map((type, index) => toResult(type, undefined, index > 0 ? "" : text, scope)),
      leftOver,
    };
  }
  const groups = [...groupBy(described, ({ group = 1 }) => group).values()];
  return { results: merge(groups.map((group) => group.flatMap((one) => valuesOf(one, scope)))), leftOver };
}

function toResult(written: string | undefined, name: string | undefined, line: string, scope: TypeScope): StubResult {
  const type = toStubType(written, scope);
  const isName = name !== undefined && (name === "..." || isWord(name));
  return { type: type.type, name: isName ? name : undefined, text: withTypeWords(type, line) };
}

/** The type `a,b` is two values, and the text stays with the first. */
function valuesOf({ type, name, body }: Return, scope: TypeScope): StubResult[] {
  const types = (!scope.isLuals && type && splitOutside(type, [","])) || [type];
  const line = asLine(body) ?? "";
  return types.map((one, index) =>
    index === 0 ? toResult(one, name, line, scope) : toResult(one, undefined, "", scope),
  );
}

/** Each position holds what any group has there, or `nil` where a group has ended. */
function merge(groups: StubResult[][]): StubResult[] {
  if (groups.length < 2) return groups[0] ?? [];
  const columns: StubResult[][] = [];
  for (const group of groups) {
    for (const [position, result] of group.entries()) {
      columns[position] ??= [];
      columns[position].push(result);
    }
  }
  return columns.map((column) => ({
    type: unionOf([...column.map(({ type }) => type), ...(column.length < groups.length ? ["nil"] : [])]),
    name: column.find(({ name }) => name)?.name,
    text: [...new Set(column.flatMap(({ text }) => text || []))].join("; or "),
  }));
}
