export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  Object.freeze(value);
  for (const child of Object.values(value)) deepFreeze(child);
  return value;
}

/** Names the first value that would not come back from JSON as it is. An undefined field counts as absent. */
export function findNonJson(value: unknown, path: string, parents: unknown[] = []): string | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return undefined;
  if (typeof value !== "object") return `${path} is ${typeof value === "function" ? "a function" : String(value)}`;
  if (parents.includes(value)) return `${path} holds itself`;
  const isArray = Array.isArray(value);
  const prototype = Object.getPrototypeOf(value);
  if (!isArray && prototype !== null && prototype !== Object.prototype) return `${path} is a ${value.constructor.name}`;
  for (const [key, child] of Object.entries(value)) {
    if (child === undefined && !isArray) continue;
    const fault = findNonJson(child, isArray ? `${path}[${key}]` : `${path}.${key}`, [...parents, value]);
    if (fault) return fault;
  }
  return undefined;
}
