import type { KeyPath } from "@docgenrc/core";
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

/** Parses YAML, and so JSON too. Throws js-yaml's exception. */
export function parseYaml(text: string): ParsedYaml {
  let failure: unknown;
  for (const width of TAB_WIDTHS) {
    try {
      return parseWithLines(text.replace(/^[ \t-]+/gm, (indent) => expandTabs(indent, width)));
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}

function expandTabs(indent: string, width: number): string {
  return indent.split("\t").reduce((done, next) => done + " ".repeat(width - (done.length % width)) + next);
}

function parseWithLines(text: string): ParsedYaml {
  const open: YamlNode[] = [];
  const nodes = new Map<unknown, YamlNode>();
  const value = load(text, {
    schema: CORE_SCHEMA,
    listener(event, { line, result }) {
      if (event === "open") return void open.push({ line: line + 1, children: [] });
      const node = open.pop();
      if (!node) return;
      node.value = result;
      open.at(-1)?.children.push(node);
      if (typeof result === "object" && !nodes.has(result)) nodes.set(result, node);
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
