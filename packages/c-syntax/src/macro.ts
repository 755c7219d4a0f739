import { codeIn } from "./blank.js";
import { createConstant, type Declaration, type Parameter } from "./declaration.js";
import type { Directive, Scan } from "./scan.js";

const MACRO_HEAD = /^[\s\\]*([\w$\u00a1-\uffff]+)(\([^()]*\))?/;

const spaces = (length: number): string => " ".repeat(length);

export function readMacro(scanned: Scan, directive: Directive, conditions: readonly string[]): Declaration | undefined {
  const { start, argumentStart, end } = directive;
  const code = codeIn(scanned, argumentStart, end, spaces);
  const head = MACRO_HEAD.exec(code);
  if (!head) return undefined;

  const headEnd = argumentStart + head[0].length;
  const rest = code.slice(head[0].length);
  const valueEnd = headEnd + rest.trimEnd().length;
  const value = valueEnd > headEnd ? { start: end - rest.trimStart().length, end: valueEnd } : undefined;
  const macro = createConstant("macro", head[1], { start, end: valueEnd }, value, conditions);
  if (head[2]) macro.params = readMacroParams(head[2], headEnd - head[2].length);
  return macro;
}

const PARAMETER = /[\w$]+(?: ?\.\.\.)?|\.\.\./g;

function readMacroParams(list: string, offset: number): Parameter[] {
  const params: Parameter[] = [];
  for (let match = PARAMETER.exec(list); match; match = PARAMETER.exec(list)) {
    const text = match[0];
    const start = offset + match.index;
    params.push({ name: text === "..." ? text : text.replace(/ ?\.+/, ""), text, start, end: start + text.length });
  }
  return params;
}
