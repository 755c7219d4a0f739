// Reads a prototype as authors write one: in C, or as a call of Lua with brackets around what is optional.

import { outline, scan, signatureOf } from "@docgenrc/c-syntax";
import type { SignatureParam } from "@docgenrc/core/plugin";
import type { NumberedLine, Prototype, Subject } from "./section.js";

const MAX_LENGTH = 1000;

const RESULTS = /^(?:local )?[\w?.,<>[\] ]+= ?/;
const KEYWORD = /^(?:function|method|func|fn|macro):? /i;
const STATEMENT = /^(?:if|elseif|while|for|switch|return|function|sizeof|not|void|int|char)$/;
const REQUIRE = /^require ?\(? ?["']([\w./-]+)["'] ?\)?\./;
const CALLED = /^([A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)*) ?\(/;
/** What may follow the brackets: the results, or a remark. */
const AFTER_CALL = /^(?: ?;| ?(?:->|=>|→|:|--).*| \(.*\))?$/;

/** The prototype that the text is, all of it. A call with values for arguments is an example, and no prototype. */
export function readPrototype(written: string): Prototype | undefined {
  if (written.length > MAX_LENGTH || !written.includes("(")) return undefined;
  const text = written.trim().replace(/\s+/g, " ");
  return readCall(text) ?? readDeclaration(text);
}

function readCall(text: string): Prototype | undefined {
  const afterResults = text.replace(RESULTS, "").replace(KEYWORD, "");
  const module = REQUIRE.exec(afterResults)?.[1]?.replaceAll("/", ".");
  const call = afterResults.replace(REQUIRE, "");
  const [head, name] = CALLED.exec(call) ?? [];
  if (head === undefined || name === undefined || STATEMENT.test(name)) return undefined;
  const end = closingBracket(call, head.length);
  if (end < 0 || !AFTER_CALL.test(call.slice(end + 1))) return undefined;
  const list = call.slice(head.length, end);
  const params = readParams(list);
  if (!params) return undefined;
  const isLua = module !== undefined || /[.:]/.test(name) || text.startsWith("local ");
  const signature = params.length > 0 ? { params, returns: [] } : undefined;
  return { name, language: isLua ? "lua" : undefined, module, signature, bracketedParams: bracketedIn(list) };
}

/** `s[[, i], n]` of `s [ [,i], n ]`. */
function bracketedIn(list: string): string | undefined {
  const isPlain = list.includes("[") && !/[^\w .,[\]]|\w \w|\[ ?\]|\bself\b/.test(list);
  const isBalanced = list.split("[").length === list.split("]").length;
  return isPlain && isBalanced ? list.replaceAll(" ", "").replace(/,\]*/g, "$& ").trim() : undefined;
}

function closingBracket(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && --depth === 0) return at;
  }
  return -1;
}

/** `name`, `{name}`, `<name>`, `name?`, `name: type`, `name|other`, `name = default` and `type name`. */
const PARAM =
  /^(?:(?:const |struct |unsigned )*[\w|?.]+(?: \*+|\*+ ?| )(?=[\w<{.]))?([<{]?)([A-Za-z_][\w-]*)?(\.{2,}|…)?[>}]?(\??)(?: ?[:|][^=]+)?(?: ?= ?(.+))?$/;

function readParams(written: string): SignatureParam[] | undefined {
  const params: SignatureParam[] = [];
  for (const { text, isBracketed } of splitParams(written)) {
    const [, opener, name, dots, mark, value] = PARAM.exec(text) ?? [];
    if ((name ?? dots) === undefined || /^(?:true|false|nil|NULL|function|end)$/.test(name ?? "")) return undefined;
    if (name === "void") continue;
    const optional = isBracketed || opener === "<" || mark === "?" || value !== undefined || undefined;
    params.push({ name: dots ? "..." : name, optional, default: value });
  }
  return params;
}

/** Square brackets mark what is optional, wherever their commas stand: `a [, b]`, `a, [b]` and `[a,] b`. */
function splitParams(written: string): { text: string; isBracketed: boolean }[] {
  const params = [{ text: "", isBracketed: false }];
  let brackets = 0;
  let nesting = 0;
  for (const character of written.replaceAll("[]", "")) {
    const param = params.at(-1) as (typeof params)[number];
    if ("({<".includes(character)) nesting++;
    else if (")}>".includes(character)) nesting = Math.max(0, nesting - 1);
    if (character === "[") brackets++;
    else if (character === "]") brackets--;
    else if (character === "," && nesting === 0) params.push({ text: "", isBracketed: false });
    else if (character !== " " || param.text !== "") {
      if (param.text === "") param.isBracketed = brackets > 0;
      param.text += character;
    }
  }
  return params.map((param) => ({ ...param, text: param.text.trim() })).filter(({ text }) => text !== "");
}

/** "Using open()" has the grammar of a prototype too, so some word or sign must be one of C's. */
const SIGN_OF_C =
  /[*;]|\b(?:void|int|char|long|short|unsigned|double|float|bool|const|struct|enum)\b|_\w* |\(\w+ \w+[,)]/;

function readDeclaration(text: string): Prototype | undefined {
  if (!/^\w[\w *]*(?:\([\w *]+\)[\w *]*)?[ *]\w+ ?\(.*\)[\w ]*;?$/.test(text) || !SIGN_OF_C.test(text))
    return undefined;
  if (/^(?:return|else|typedef)\b|["'=&]/.test(text)) return undefined;
  const scanned = scan(`${text.replace(/ ?;$/, "")};`);
  const [declaration, further] = outline(scanned).declarations;
  if (declaration?.kind !== "function" || declaration.name === undefined || further) return undefined;
  const signature = /\( ?\)[\w ]*;?$/.test(text) ? undefined : signatureOf(scanned, declaration);
  return { name: declaration.name, language: "c", module: undefined, signature };
}

/** `open`, `ring.open` or `ring:open`. */
export const isName = (word: string): boolean => /^[A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)*$/.test(word);

/** Whether a word can only be a name: it has a `_`, a qualifier or an inner capital. */
export const isUnusualName = (word: string): boolean =>
  isName(word) && /[_.:]|[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}/.test(word);

const NO_CODE = /^\s*(?:#.*|\/\/.*|--.*)?$|\s+(?:\/\/|-- ).*|\/\*.*?\*\/|\[\[\w+\]\]/g;
const ENDS_STATEMENT = /^$|^<|[.:;{}]$/;

/** Joins the lines of each statement, less comments and `#include`. Its line is that of its first bracket. */
export function* statementsIn(lines: readonly NumberedLine[]): Iterable<NumberedLine> {
  let [text, line] = ["", 0];
  for (const written of lines) {
    const words = written.text.slice(0, MAX_LENGTH).replace(NO_CODE, "").trim();
    if (!text.includes("(")) line = written.line;
    text = `${text} ${words}`.trim();
    const isOpen = text.split("(").length > text.split(")").length;
    const goesOn = isOpen || !(text.includes("(") || ENDS_STATEMENT.test(words));
    if (goesOn && text.length <= MAX_LENGTH && written !== lines.at(-1)) continue;
    if (text !== "") yield { text, line };
    text = "";
  }
}

/** The prototypes of a block of code that holds nothing else, as subjects of form `shown`. */
export function readPrototypes(code: string, firstLine: number, language: Subject["language"]): Subject[] {
  const subjects: Subject[] = [];
  for (const { text, line } of statementsIn(code.split("\n").map((text, at) => ({ text, line: firstLine + at })))) {
    const prototype = readPrototype(text);
    // In C, `ring_push(item);` is a call.
    if (!prototype || (prototype.language !== "c" && (language === "c" || text.endsWith(";")))) return [];
    subjects.push({ name: prototype.name, line, form: "shown", prototype, language: prototype.language ?? language });
  }
  return subjects;
}
