import { barePointer, bareSuffix, bareType, groupEnd } from "./bare-type.js";
import { codeIn, oneLine } from "./blank.js";
import { isWordPart, wordStart } from "./characters.js";
import type { Declaration, Parameter } from "./declaration.js";
import type { Scan } from "./scan.js";
import { isKeyword, TYPE_WORDS } from "./words.js";

/** What the code says about a call, in the shape that docgen's entries have for it. */
export interface Signature {
  params: { name?: string; type?: string }[];
  /** One type, which may be `void`. None for a macro, or where the code leaves it out. */
  returns: string[];
}

/** Of a function, a pointer to one, or a macro that takes arguments. */
export function signatureOf(scanned: Scan, declaration: Declaration): Signature | undefined {
  if (!declaration.params) return undefined;
  const isMacro = declaration.kind === "macro";
  const params: Signature["params"] = [];
  for (const param of declaration.params) {
    // In `int f(a) int a; {…}` the brackets hold names alone.
    const isBareName = declaration.body !== undefined && param.name === undefined && isName(param.text);
    if (isMacro || isBareName) params.push({ name: param.name ?? param.text, type: undefined });
    else params.push({ name: param.name, type: parameterType(param) });
  }
  const result = isMacro ? "" : resultType(scanned, declaration);
  return { params, returns: result === "" ? [] : [result] };
}

/** The type of a variable or field, or what a typedef stands for: on one line, less the name. */
export function typeOf(scanned: Scan, declaration: Declaration): string | undefined {
  const { kind, name, start, end, body, value, sharedType, keyword, tag } = declaration;
  if (name === undefined || (kind !== "variable" && kind !== "field" && kind !== "typedef")) return undefined;
  const code = oneLine(scanned, body && keyword ? body.end : start, value ? value.start : end);
  if (body && keyword) {
    const qualifier = /\b(?:const|volatile) /.exec(oneLine(scanned, start, body.start))?.[0] ?? "";
    return withoutName(`${qualifier}${keyword} ${tag ?? "{…}"} ${code}`, name);
  }
  if (!sharedType) return withoutName(code, name);
  return withoutName(`${oneLine(scanned, sharedType.start, sharedType.end).replace(/\{.*\}/, "{…}")} ${code}`, name);
}

/** The whole replacement of a macro, or what follows an enum value's `=`: its lines joined, less comments. */
export function valueText(scanned: Scan, { kind, value }: Declaration): string | undefined {
  if (!value || (kind !== "macro" && kind !== "enumerator")) return undefined;
  const code = codeIn(scanned, value.start, value.end);
  if (!code.includes("\n")) return code;
  const lines = code.split("\n").map((line) => line.trim().replace(/\\$/, "").trimEnd());
  return lines.filter((line) => line !== "").join(" ") || undefined;
}

const isName = (text: string): boolean => /^\w+$/.test(text) && !isKeyword(text);

function parameterType({ name, text }: Parameter): string | undefined {
  if (name === "...") return undefined;
  if (name !== undefined) return withoutName(text, name);
  return /[([]/.test(text) ? text : bareType(text);
}

const POINTER_RESULT = /\(\s*\*[\s*]*([\w$]+)\s*\(/y;

function resultType(scanned: Scan, { kind, name, start, end, body, returnType = "" }: Declaration): string {
  const result = bareType(returnType);
  if (kind !== "function") return result;
  // `void (*signal(int n))(int)` gives a pointer to a function.
  POINTER_RESULT.lastIndex = scanned.text.indexOf("(", start);
  if (POINTER_RESULT.exec(scanned.text)?.[1] !== name) return result;
  const rest = oneLine(scanned, POINTER_RESULT.lastIndex - 1, body ? body.start : end);
  return `${result} (*${bareSuffix(rest.slice(groupEnd(rest, 0)))}`;
}

const PLAIN_HEAD = /^(?:const )?(?:(?:struct|enum|union) |unsigned (?=char|int|long|short))?\w+(?: \**|\*+ ?)$/;

function withoutName(code: string, name: string): string {
  // In most declarations the name comes last.
  const nameAt = code.length - name.length - (code.endsWith(";") ? 1 : 0);
  const plain = code.slice(0, nameAt);
  if (PLAIN_HEAD.test(plain) && code.startsWith(name, nameAt)) return plain.trimEnd();

  const at = findName(code, name);
  if (at < 0) return bareType(code.replace(/ ?;$/, ""));
  let head = code.slice(0, at).trimEnd();
  let tail = code.slice(at + name.length);
  if (tail === "" || tail === ";") return bareType(head);

  const wrapper = tail.trimStart().startsWith(")") ? wrapperStart(head) : -1;
  if (wrapper > 0) {
    head = head.slice(0, wrapper).trimEnd();
    tail = tail.slice(tail.indexOf(")") + 1);
  }
  const open = unclosedBracket(head);
  const type = bareType(open < 0 ? head : head.slice(0, open).trimEnd());
  const suffix = bareSuffix(tail);
  const rest = open < 0 ? suffix : `(${barePointer(head.slice(open + 1))}${suffix}`.replace(/^\(\)/, "");
  return rest === "" || rest.startsWith(" ") || type.endsWith("*") ? type + rest : `${type} ${rest}`;
}

const TAG_BEFORE = /\b(?:struct|union|enum) $/;

/** The first place where the word is neither a tag nor a type that is spelt like the name. */
function findName(code: string, name: string): number {
  for (let at = code.indexOf(name, 1); at >= 0; at = code.indexOf(name, at + name.length)) {
    const end = at + name.length;
    if (isWordPart(code.charCodeAt(at - 1))) continue;
    if (end === code.length) return at;
    if (isWordPart(code.charCodeAt(end)) || TAG_BEFORE.test(code.slice(Math.max(0, at - 8), at))) continue;
    if (code[end] !== "*" && !code.startsWith(" *", end) && !code.startsWith(` ${name}`, end)) return at;
  }
  return -1;
}

/** Where `WRAP(` starts at the end of `int WRAP(`, or -1. */
function wrapperStart(head: string): number {
  if (!head.endsWith("(")) return -1;
  const start = wordStart(head, head.length - 1);
  const word = head.slice(start, -1);
  return word === "" || TYPE_WORDS.has(word) || bareType(head.slice(0, start).trimEnd()) === "" ? -1 : start;
}

function unclosedBracket(head: string): number {
  let open = -1;
  let depth = 0;
  for (let at = head.indexOf("("); at >= 0 && at < head.length; at++) {
    if (head[at] === "(" && depth++ === 0) open = at;
    else if (head[at] === ")" && --depth === 0) open = -1;
  }
  return open;
}
