import type { Value } from "./types.js";

/** The `x` of `setmetatable(x, …)`, and any other value as it is. */
export function withoutMetatable(value: Value | undefined): Value | undefined {
  const isWrapped = value?.kind === "call" && value.callee.text === "setmetatable" && value.suffixes.length === 0;
  return isWrapped ? withoutMetatable(value.arguments[0]) : value;
}
