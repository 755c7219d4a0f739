import { indentOf } from "@docgenrc/core/prose";
import { Fences } from "../comments/fences.js";

/** `name: text`, `name - text`, `name = text` and `name (type): text`, where the name may be in backticks or braces. */
const OPTION = /^\s*[`{"']?[a-z_][\w.]*\??[`}"']?(?: ?\([^()]{0,80}\))?(?::| +[-=–]|\s+:) +\S/;
const CODE_INDENT = 4;
const SHORTEST_LIST = 2;

/** Markdown would run lines that each describe one option into a paragraph. This makes them a list. */
export function withOptionLists(lines: string[], from = 0): string[] {
  let result = lines;
  const fences = new Fences(lines);
  let paragraphIndent = 0;
  for (let index = from; index < lines.length; index++) {
    index = fences.endOf(index);
    const line = lines[index] as string;
    if (index > from && (lines[index - 1] === "" || />[a-z]*$/.test(lines[index - 1] as string))) {
      paragraphIndent = lines[index - 1] === "" ? indentOf(line) : CODE_INDENT;
    }
    if (paragraphIndent >= CODE_INDENT || !OPTION.test(line)) continue;
    const { starts, end } = optionsFrom(lines, index);
    if (starts.length >= SHORTEST_LIST) {
      if (result === lines) result = lines.slice();
      for (const start of starts)
        result[start] = `${from > 0 ? " ".repeat(indentOf(line)) : ""}- ${lines[start]?.trimStart()}`;
      // A line of the text after the list would count as part of its last item.
      if (lines[end]) result[end - 1] += "\n";
    }
    index = end - 1;
  }
  return result;
}

/** The options that follow one another, each with the lines that are indented under it. */
function optionsFrom(lines: readonly string[], first: number): { starts: number[]; end: number } {
  const indent = indentOf(lines[first] as string);
  const starts: number[] = [];
  let end = first;
  for (let line = lines[end]; line; line = lines[++end]) {
    if (indentOf(line) > indent) continue;
    if (indentOf(line) < indent || !OPTION.test(line)) break;
    starts.push(end);
  }
  return { starts, end };
}
