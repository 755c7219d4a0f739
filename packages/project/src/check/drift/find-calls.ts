// Finds the calls in a fragment of code, which need not compile.

import { lastWord } from "@docgenrc/core/plugin";
import { type Language, maskedCode } from "./code-text.js";

export interface Call {
  /** With its qualifiers. For `require("ring").new()` it is `new`, and `module` is set. */
  name: string;
  module: string | undefined;
  /** From 0. */
  line: number;
  /** Undefined if the example leaves some out, as `...` does. */
  count: number | undefined;
  /** The last argument may stand for several: a call in Lua, a macro in C. */
  mayGrow: boolean;
}

export interface Fragment {
  calls: Call[];
  /** The names that it declares or assigns itself, each with the module that `require` gives it, if any. */
  defined: Map<string, string | undefined>;
}

const TOKEN = /[A-Za-z_]\w*(?:[.:][A-Za-z_]\w*)*|"+|§+|\.\.+|->|\S|\n/g;
const BEFORE_CALL_IN_C = /^(?:return|else|do|case|sizeof)$/;
const NOT_A_VALUE_IN_C =
  /^[\s§]*(?:void[\s§]*$|(?!sizeof|return)[A-Za-z_][\w\s]*(?:\s[A-Za-z_]\w*(?:\[\w*\])?|\*+)\s*$|(?:const|struct|unsigned|char|int|void)\b|\w+_t\s*\*)/;
const LUA_OPENERS = /^(?:function|if|do|repeat)$/;
const LUA_CLOSERS = /^(?:end|until)$/;
const REQUIRED = /require\s*\(?\s*["']([\w./-]{1,200})["']\s*\)?/.source;
const BINDING = new RegExp(String.raw`\b(\w{1,80})\s*=(?!=)\s*(?:${REQUIRED}(?![.:(]|\s*\)))?`, "g");
const REQUIRED_BEFORE = new RegExp(`${REQUIRED}\\s*$`);
/** So far back, and no further, `require` is looked for before a dot. */
const REQUIRE_REACH = 240;

/** A bracket, or a block of Lua, that is still open. */
interface Open {
  call?: Call | undefined;
  isBlock?: boolean;
  /** Where each argument starts. */
  starts: number[];
}

export function findCalls(written: string, language: Language): Fragment {
  const code = maskedCode(written, language);
  const fragment: Fragment = { calls: [], defined: language === "lua" ? bindingsIn(written) : new Map() };
  const open: Open[] = [];
  let line = 0;
  let [previous, earlier]: (RegExpExecArray | undefined)[] = [];
  for (const token of code.matchAll(TOKEN)) {
    const [word] = token;
    if (word === "\n") line++;
    if (word === "\n" || word[0] === "§") continue;
    const inner = open.at(-1);
    if (word === "(") {
      const call = previous && readCallee(previous, earlier, written, language, fragment);
      open.push({ call: call && { ...call, line, count: undefined, mayGrow: false }, starts: [token.index + 1] });
    } else if (word === "{" || word === "[") open.push({ starts: [] });
    else if (language === "lua" && LUA_OPENERS.test(word)) open.push({ isBlock: true, starts: [] });
    else if (language === "lua" && LUA_CLOSERS.test(word) && inner?.isBlock) open.pop();
    else if (word === ",") inner?.starts.push(token.index + 1);
    else if (")]}".includes(word)) {
      open.pop();
      const isInProse = open.length === 0 && code[token.index + 1] === "," && language === "c";
      if (word === ")" && inner?.call && !isInProse)
        finishCall(inner.call, inner.starts, token.index, code, language, fragment);
    }
    [previous, earlier] = [token, previous];
  }
  return fragment;
}

function bindingsIn(code: string): Fragment["defined"] {
  const bindings: Fragment["defined"] = new Map();
  for (const [, names = ""] of code.matchAll(/\b(?:function[\w .:]{0,80}\(|for |local )([\w, ]{1,200})/g)) {
    for (const name of names.split(/[, ]+/)) bindings.set(name, undefined);
  }
  for (const [, name = "", module] of code.matchAll(BINDING))
    bindings.set(name, module?.replaceAll("/", ".") ?? bindings.get(name));
  return bindings;
}

function readCallee(
  { 0: name, index }: RegExpExecArray,
  before: RegExpExecArray | undefined,
  written: string,
  language: Language,
  { defined }: Fragment,
): Pick<Call, "name" | "module"> | undefined {
  const lead = before?.[0] ?? "";
  if (!/^[A-Za-z_]/.test(name)) return undefined;
  if (before && /^(?:[.:]|->)$/.test(lead)) {
    const module =
      lead === "." && REQUIRED_BEFORE.exec(written.slice(Math.max(0, before.index - REQUIRE_REACH), before.index))?.[1];
    return module ? { name, module: module.replaceAll("/", ".") } : undefined;
  }
  const isOnItsLine = before !== undefined && !written.slice(before.index, index).includes("\n");
  const followsType = /^\w/.test(lead) ? !BEFORE_CALL_IN_C.test(lead) : lead === "*" && isOnItsLine;
  const isDefinition = language === "lua" ? lead === "function" : followsType;
  if (!isDefinition) return { name, module: undefined };
  defined.set(lastWord(name), undefined);
  return undefined;
}

/** Only this much of each argument is looked at, so that nested calls cost linear time. */
const ARGUMENT_REACH = 120;

function finishCall(
  call: Call,
  starts: number[],
  end: number,
  code: string,
  language: Language,
  fragment: Fragment,
): void {
  const heads = starts.map((start, index) =>
    code.slice(start, Math.min((starts[index + 1] ?? end + 1) - 1, start + ARGUMENT_REACH)),
  );
  const after = code.slice(end + 1, end + 1 + ARGUMENT_REACH).replaceAll("§", " ");
  const isBlank = (head: string): boolean => head.trim() === "";
  const isOpen = heads.some(
    (head) =>
      /^[\s§]*(?:\.{2,}|…|etc\b|<|\[|$)|(?:\.{3}|…|\w ?\[)[\s§]*$/.test(head) && !(heads.length === 1 && isBlank(head)),
  );
  if (language === "c") {
    if (/^\s*\{/.test(after)) fragment.defined.set(call.name, undefined);
    // What ends in no sign of a statement is a mention, as in a diagram.
    if (!/^\s*(?:[;),?]|[=!<>]=|[<>] |&&|\|\|)/.test(after) || heads.some((head) => NOT_A_VALUE_IN_C.test(head)))
      return;
  }
  const last = heads.at(-1) ?? "";
  call.count = isOpen ? undefined : heads.length === 1 && isBlank(last) ? 0 : heads.length;
  call.mayGrow = language === "lua" ? /[(]|\.\.\./.test(last) : heads.some((head) => /^\s*[A-Z][A-Z\d_]+\(/.test(head));
  fragment.calls.push(call);
}
