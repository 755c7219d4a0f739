import { MAX_DEPTH } from "../declaration.js";
import { evaluate } from "./evaluate.js";

/** A macro's value; `false` if it is known not to be defined; undefined if nothing is known of it. */
export type KnownMacros = (name: string) => string | false | undefined;

/** The answer of an `#if` test, or the part of it that is still open. */
export type Simplified = boolean | string;

/** A value may name other macros, which may name others. One test follows only so many names. */
const MAX_NAMES = 100;

/** Takes what is known out of an `#if` test. A test that holds nothing known comes back as it is. */
export function simplify(test: string, known: KnownMacros, depth = 0): Simplified {
  if (depth > MAX_DEPTH || test.includes("?")) return answer(test, known);
  for (const operator of ["||", "&&"]) {
    const terms = splitAt(test, operator);
    if (terms.length === 1) continue;
    const deciding = operator === "||";
    const results = terms.map((term) => simplify(term, known, depth + 1));
    if (results.includes(deciding)) return deciding;
    if (results.every((result, index) => result === terms[index])) return test;
    const open = results.filter((result) => typeof result === "string");
    if (open.length < 2) return open[0] === undefined ? !deciding : (insideBrackets(open[0]) ?? open[0]);
    return open.join(` ${operator} `);
  }

  const isNegated = test.startsWith("!");
  const inner = insideBrackets(isNegated ? test.slice(1).trimStart() : test);
  if (inner === undefined) return answer(test, known);
  const result = simplify(inner, known, depth + 1);
  if (result === inner) return test;
  if (typeof result === "boolean") return result !== isNegated;
  if (isNegated) return negate(result);
  return splitAt(result, "||").length > 1 ? `(${result})` : result;
}

export function negate(test: string): string {
  if (!/^!?(?:\w+|\w+ ?\([^()]*\)|defined \w+)$/.test(test)) return `!(${test})`;
  return test.startsWith("!") ? test.slice(1) : `!${test}`;
}

function answer(test: string, known: KnownMacros): Simplified {
  let names = 0;
  const isDefined = (name: string): boolean | undefined => {
    const value = known(name);
    return value === undefined ? undefined : value !== false;
  };
  const valueOfName = (name: string): bigint | undefined => {
    const value = ++names > MAX_NAMES ? undefined : known(name);
    if (value === false) return 0n;
    return value === undefined ? undefined : evaluate(value, valueOfName, isDefined);
  };
  const value = evaluate(test, valueOfName, isDefined);
  return value === undefined ? test : value !== 0n;
}

/** The terms between the operators that stand outside all brackets. */
function splitAt(test: string, operator: string): string[] {
  if (!test.includes(operator)) return [test];
  const terms: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < test.length; at++) {
    if (test[at] === "(") depth++;
    else if (test[at] === ")") depth--;
    else if (depth === 0 && test.startsWith(operator, at)) {
      terms.push(test.slice(start, at).trim());
      start = ++at + 1;
    }
  }
  return [...terms, test.slice(start).trim()];
}

/** The `a` of `(a)`. Undefined for `(a) + (b)`, and for a test without brackets. */
function insideBrackets(test: string): string | undefined {
  if (!test.startsWith("(") || !test.endsWith(")")) return undefined;
  let depth = 0;
  for (let at = 0; at < test.length - 1; at++) {
    if (test[at] === "(") depth++;
    else if (test[at] === ")" && --depth === 0) return undefined;
  }
  return test.slice(1, -1).trim();
}
