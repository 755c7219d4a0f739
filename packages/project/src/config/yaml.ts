import type { KeyPath } from "@docgenrc/core/build";
import { expandTabs } from "@docgenrc/core/prose";
import { CORE_SCHEMA, load } from "js-yaml";

export interface ParsedYaml {
  value: unknown;
  /** The line of the deepest key of the path that is in the text. */
  lineOf(path: KeyPath): number | undefined;
}

interface YamlNode {
  line: number;
  value?: unknown;
  children: YamlNode[];
}

/** YAML forbids tabs in indentation, but editors put them there. These are the widths that they stand for. */
const TAB_WIDTHS = [4, 2, 8];

/** Aliases of aliases can double a text with each line. No real config comes near this many values. */
const MAX_EXPANDED_VALUES = 1_000_000;
/** A long text counts as one value for each so many characters. */
const CHARACTERS_PER_VALUE = 64;

/** Its aliases make a text too large, or endless. It has the fields of js-yaml's own exceptions. */
class AliasLimitError extends Error {
  readonly reason = "its *references expand to more than the limit of 1,000,000 values";

  constructor(readonly mark: { line: number; column: number }) {
    super();
  }
}

/** Parses YAML, and so JSON too. Throws js-yaml's exception. */
export function parseYaml(text: string): ParsedYaml {
  let failure: unknown;
  for (const width of TAB_WIDTHS) {
    try {
      return parseWithLines(text.replace(/^[ \t-]+/gm, (indent) => expandTabs(indent, width)));
    } catch (error) {
      if (error instanceof AliasLimitError) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

function scalarSize(value: unknown): number {
  return typeof value === "string" ? 1 + Math.floor(value.length / CHARACTERS_PER_VALUE) : 1;
}

function parseWithLines(text: string): ParsedYaml {
  const open: YamlNode[] = [];
  const nodes = new Map<unknown, YamlNode>();
  const sizes = new Map<unknown, number>();
  const value = load(text, {
    schema: CORE_SCHEMA,
    listener(event, { line, kind, result }) {
      if (event === "open") return void open.push({ line: line + 1, children: [] });
      const node = open.pop();
      if (!node) return;
      node.value = result;
      open.at(-1)?.children.push(node);
      if (typeof result !== "object" || result === null || nodes.has(result)) return;
      // An alias has no kind. If its anchor's object is not complete yet, that object holds itself.
      const isEndless = kind === null;
      const size = Object.values(result).reduce((sum: number, part) => sum + (sizes.get(part) ?? scalarSize(part)), 1);
      if (isEndless || size > MAX_EXPANDED_VALUES) throw new AliasLimitError({ line: node.line - 1, column: 0 });
      sizes.set(result, size);
      nodes.set(result, node);
    },
  });
  const lineOf = (path: KeyPath): number | undefined => {
    let node = nodes.get(value);
    let line: number | undefined;
    for (const key of path) {
      // A mapping's children are its keys and values by turns.
      const children = node?.children ?? [];
      const at =
        typeof key === "number" ? key : children.findIndex((child, index) => index % 2 === 0 && child.value === key);
      line = children[at]?.line ?? line;
      node = at < 0 ? undefined : nodes.get(children[typeof key === "number" ? at : at + 1]?.value);
    }
    return line;
  };
  return { value, lineOf };
}
