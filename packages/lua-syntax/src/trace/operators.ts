import type { Value } from "../types.js";
import { isPlainTable, isTable, isTruthy, isUnknown, itemsOf, type Traced } from "./objects.js";
import { either, LIMITS } from "./tracer.js";

type Operation = Value & { kind: "operation" };

/** From the loosest binding to the tightest. Any other operator gives a value that cannot be told. */
const LEVELS = [["or"], ["and"], ["==", "~=", "<", ">", "<=", ">="], [".."], ["+", "-"]];

export function applyOperators({ operands, operators }: Operation, evaluate: (operand: Value) => Traced): Traced {
  const reduce = (first: number, last: number, level: number): Traced => {
    if (first === last) return evaluate(operands[first] as Value);
    const ofLevel = LEVELS[level];
    if (!ofLevel) return undefined;
    let result: Traced;
    let start = first;
    for (let end = first; end <= last; end++) {
      if (end < last && !ofLevel.includes(operators[end] as string)) continue;
      const right = (): Traced => reduce(start, end, level + 1);
      result = start === first ? right() : apply(operators[start - 1] as string, result, right);
      start = end + 1;
    }
    return result;
  };
  return reduce(0, operators.length, 0);
}

function apply(operator: string, left: Traced, evaluateRight: () => Traced): Traced {
  if (operator !== "or" && operator !== "and") return applyBinary(operator, left, evaluateRight());
  const truth = isTruthy(left);
  if (truth === (operator === "or")) return left;
  const right = evaluateRight();
  if (truth !== undefined) return right;
  if (operator === "and") return typeof right === "object" && right !== null ? right : undefined;
  // `lib = lib or {}` means the global, whether or not it was there.
  const isGlobal = isTable(left) && left.origin !== undefined && left.origin.module === undefined;
  return isGlobal && isPlainTable(right) && right.slots.size === 0 && left.origin?.path.length === 1
    ? left
    : either(left, right);
}

function applyBinary(operator: string, left: Traced, right: Traced): Traced {
  if (isUnknown(left) || isUnknown(right)) return undefined;
  if (operator === "==" || operator === "~=") return (left === right) === (operator === "==");
  if (operator === "..") {
    const isText = [left, right].every((one) => typeof one === "string" || typeof one === "number");
    return isText ? shortString(`${left}${right}`) : undefined;
  }
  if (typeof left !== "number" || typeof right !== "number") return undefined;
  if (operator === "+" || operator === "-") return operator === "+" ? left + right : left - right;
  return left === right ? operator.endsWith("=") : left < right === operator.startsWith("<");
}

/** A long string is no name, and one that doubles in a loop would fill the memory. */
export const shortString = (text: string): string | undefined =>
  text.length <= LIMITS.stringLength ? text : undefined;

export function applyUnary(operator: string, operand: Traced): Traced {
  if (operator === "not") {
    const truth = isTruthy(operand);
    return truth === undefined ? undefined : !truth;
  }
  if (operator !== "#") return undefined;
  if (typeof operand === "string") return operand.length;
  const isShortList = isPlainTable(operand) && !operand.gap && operand.slots.size <= LIMITS.listLength;
  return isShortList ? itemsOf(operand).length : undefined;
}
