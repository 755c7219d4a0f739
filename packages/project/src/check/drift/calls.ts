// Compares the calls in examples with the library's functions.

import { count } from "@docgenrc/core/build";
import { type Entry, groupBy, lastWord, type Signature, type SignatureParam } from "@docgenrc/core/plugin";
import { isC, type Surface } from "../../diff/surface.js";
import type { Finding } from "../../findings.js";
import type { Language } from "./code-text.js";
import type { CodeExample } from "./examples.js";
import { type Call, type Fragment, findCalls } from "./find-calls.js";
import type { Suspect } from "./missing.js";
import { isVariadic, signaturesOf } from "./prototypes.js";
import { isPlaceholder, type NamingStyle } from "./style.js";

/** Not C++, in which a library may overload its functions. */
const LANGUAGES = new Map<string, Language>([
  ["c", "c"],
  ["h", "c"],
  ["lua", "lua"],
]);

export interface CallFaults {
  findings: Finding[];
  /** The calls of names in the library's style that the model lacks. */
  unknown: Suspect[];
}

export function checkCalls(examples: readonly CodeExample[], surface: Surface, style: NamingStyle): CallFaults {
  const faults: CallFaults = { findings: [], unknown: [] };
  for (const ofFile of groupBy(examples, ({ file }) => file).values()) {
    const fragments = ofFile.flatMap((example) => {
      const language = LANGUAGES.get(example.language?.toLowerCase() || (style.hasModules ? "lua" : "c"));
      return language && example.code.includes("(") ? { example, language, ...findCalls(example.code, language) } : [];
    });
    const inFile = mergeDefined(fragments);
    for (const { example, language, calls, defined } of fragments) {
      for (const call of calls) {
        const name = language === "c" ? call.name : fullLuaName(call, defined, inFile, style);
        const entry = name === undefined ? undefined : surface.value(name)?.entry;
        const word = lastWord(call.name);
        const locate = (): ReturnType<CodeExample["locate"]> => example.locate(call.line);
        if (name === undefined || (language === "c" && defined.has(name) && !entry)) continue;
        if (entry) {
          const message = isC(entry) === (language === "c") ? explainWrongCount(call, name, entry) : undefined;
          if (message)
            faults.findings.push({ code: "wrong-arguments", severity: "warning", location: locate(), message });
        } else if (!inFile.has(word) && (language === "c" ? style.isOwnCName(name) : !isPlaceholder(word))) {
          const message = `this example calls ${name}, which the code does not have`;
          faults.unknown.push({ word, code: "unknown-call", message, locate });
        }
      }
    }
  }
  return faults;
}

/** A variable that one example gives a module, and another something else, has none. */
function mergeDefined(fragments: readonly Fragment[]): Fragment["defined"] {
  const merged: Fragment["defined"] = new Map();
  for (const { defined } of fragments) {
    for (const [name, module] of defined)
      merged.set(name, merged.has(name) && merged.get(name) !== module ? undefined : module);
  }
  return merged;
}

/** Undefined unless the call surely goes through one of the library's modules. The class of an object is never sure. */
function fullLuaName(
  { name, module }: Call,
  own: Fragment["defined"],
  inFile: Fragment["defined"],
  style: NamingStyle,
): string | undefined {
  const [variable = "", ...path] = name.split(".");
  const bindings = own.has(variable) ? own : inFile;
  const required = module ?? bindings.get(variable);
  if (required === undefined && bindings.has(variable)) return undefined;
  const holder = required === undefined ? style.moduleCalled(variable) : style.requiredModule(required);
  const rest = module === undefined ? path.join(".") : name;
  return holder === undefined || rest === "" || name.includes(":") ? undefined : `${holder}.${rest}`;
}

/** In Lua any argument may be left out, unless an annotation demands a value that nothing can stand in for. */
const isRequiredInLua = ({ type = "", optional }: SignatureParam): boolean =>
  !optional && /^(?:string|number|integer|function|fun\(.*\))$/.test(type);

function explainWrongCount({ count: given, mayGrow }: Call, name: string, entry: Entry): string | undefined {
  const range = ({ params }: Signature): [number, number] => {
    const most = isVariadic(params) ? Number.POSITIVE_INFINITY : params.length;
    const fixed = params.filter((param) => param.name !== "...");
    if (isC(entry)) return [fixed.length, most];
    // A comment that only names a function gives it no parameters either.
    return [
      entry.typeNotation === "luals" ? fixed.findLastIndex(isRequiredInLua) + 1 : 0,
      most || Number.POSITIVE_INFINITY,
    ];
  };
  const ranges = entry.kind === "method" ? [] : signaturesOf(entry).map(range);
  const [first] = ranges;
  if (given === undefined || !first || ranges.some(([least, most]) => given <= most && (given >= least || mayGrow)))
    return undefined;
  const [least, most] = first;
  const takes = least === most ? least : given < least ? `at least ${least}` : `at most ${most}`;
  return `this example calls ${name} with ${count(given, "argument")}, and it takes ${takes}`;
}
