import type { Local, Name, Suffix, TableValue, Value } from "../types.js";
import { type Closure, isTable, newTable, type Scope, type Site, type Traced } from "./objects.js";
import { applyOperators, applyUnary } from "./operators.js";
import { type Frame, LIMITS, payFor, readKey, type Tracer, writeKey } from "./tracer.js";

export function scopeOf(local: Local, start: Scope): Scope | undefined {
  let scope: Scope | undefined = start;
  while (scope && !scope.variables.has(local)) scope = scope.parent;
  return scope;
}

/** The value of the first `length` parts of a name. */
export function evaluateName(tracer: Tracer, { local, parts }: Name, length: number, frame: Frame): Traced {
  let value = local ? readLocal(tracer, local, frame) : readGlobal(tracer, parts[0] as string);
  payFor(tracer, length);
  for (let index = 1; index < length; index++) value = readKey(tracer, value, parts[index]);
  return value;
}

function readLocal(tracer: Tracer, local: Local, frame: Frame): Traced {
  const scope = scopeOf(local, frame.scope);
  const value = scope?.variables.get(local);
  // By the time of a call, a flag or counter of the file may have changed.
  const mayHaveChanged = scope?.trial !== tracer.trial && (value === null || typeof value === "boolean");
  return mayHaveChanged ? undefined : value;
}

function readGlobal(tracer: Tracer, name: string): Traced {
  return tracer.environment.slots.get(name)?.value ?? readKey(tracer, tracer.globals, name);
}

/** A list of expressions, of which the last may give several values. */
export function evaluateAll(tracer: Tracer, expressions: readonly Value[], frame: Frame): Traced[] {
  const last = expressions.at(-1);
  if (!last) return [];
  const values = expressions.slice(0, -1).map((one) => evaluate(tracer, one, frame));
  if (tracer.nesting >= LIMITS.nesting) return [...values, undefined];
  tracer.nesting++;
  const rest = evaluateMultiple(tracer, last, frame);
  tracer.nesting--;
  return values.concat(rest);
}

function evaluateMultiple(tracer: Tracer, expression: Value, frame: Frame): Traced[] {
  if (expression.kind === "vararg") return frame.varargs;
  if (expression.kind === "chain") {
    return applySuffixes(tracer, [evaluate(tracer, expression.head, frame)], expression.suffixes, frame);
  }
  if (expression.kind !== "call") return [evaluate(tracer, expression, frame)];

  const { callee } = expression;
  const { parts, isMethod } = callee;
  const head = evaluateName(tracer, callee, Math.max(1, parts.length - 1), frame);
  const call: Suffix = { kind: "call", arguments: expression.arguments };
  const key: Suffix[] = parts.length > 1 ? [{ kind: "key", name: parts.at(-1), computed: undefined, isMethod }] : [];
  return applySuffixes(tracer, [head], [...key, call, ...expression.suffixes], frame, parts.at(-1));
}

/** `firstName` is the name of the function, where no key gives it. */
export function applySuffixes(
  tracer: Tracer,
  start: Traced[],
  suffixes: readonly Suffix[],
  frame: Frame,
  firstName?: string,
): Traced[] {
  let values = start;
  let name = firstName;
  let holder: Traced;
  let isMethod = false;
  payFor(tracer, suffixes.length);
  for (const suffix of suffixes) {
    if (suffix.kind === "key") {
      ({ name, isMethod } = suffix);
      holder = values[0];
      values = [readKey(tracer, holder, keyOf(tracer, suffix, frame))];
      continue;
    }
    const given = evaluateAll(tracer, suffix.arguments, frame);
    const call = { callee: values[0], name, holder, isMethod, values: isMethod ? [holder, ...given] : given };
    values = tracer.call(call, frame);
    name = undefined;
    holder = undefined;
    isMethod = false;
  }
  return values;
}

export function keyOf(tracer: Tracer, { name, computed }: Suffix & { kind: "key" }, frame: Frame): Traced {
  return name ?? (computed && evaluate(tracer, computed, frame));
}

export function evaluate(tracer: Tracer, expression: Value, frame: Frame): Traced {
  tracer.steps--;
  if (tracer.nesting >= LIMITS.nesting) return undefined;
  tracer.nesting++;
  const value = evaluateKind(tracer, expression, frame);
  tracer.nesting--;
  return value;
}

function evaluateKind(tracer: Tracer, expression: Value, frame: Frame): Traced {
  switch (expression.kind) {
    case "string":
      return expression.content.length <= LIMITS.literalLength ? expression.content : undefined;
    case "number":
      return Number.isNaN(expression.number) ? undefined : expression.number;
    case "boolean":
      return expression.isTrue;
    case "nil":
      return null;
    case "name":
      return evaluateName(tracer, expression.name, expression.name.parts.length, frame);
    case "function":
      return {
        kind: "function",
        code: expression,
        chunk: frame.chunk,
        scope: frame.scope,
        definition: undefined,
        wrapped: undefined,
        serial: tracer.closures++,
      } satisfies Closure;
    case "table":
      return construct(tracer, expression, frame);
    case "operation":
      payFor(tracer, expression.operands.length);
      return applyOperators(expression, (operand) => evaluate(tracer, operand, frame));
    case "unary":
      return applyUnary(expression.operator, expression.operand && evaluate(tracer, expression.operand, frame));
    case "vararg":
    case "call":
    case "chain": {
      const values = evaluateMultiple(tracer, expression, frame);
      return values.length > 0 ? values[0] : null;
    }
  }
}

/** Remembers the first place that gives a table or function a name. */
export function noteDefinition(tracer: Tracer, value: Traced, site: Site): void {
  if (typeof value !== "object" || value === null) return;
  const isNew = isTable(value) ? value.trial === tracer.trial : value.scope.trial === tracer.trial;
  if (isNew) value.definition ??= site;
}

function construct(tracer: Tracer, code: TableValue, frame: Frame): Traced {
  const table = newTable(tracer.trial, false);
  table.code = code;
  let count = 0;
  for (const field of code.fields) {
    const site = { chunk: frame.chunk, code: field };
    if (field.name !== undefined || field.key) {
      const value = evaluate(tracer, field.value, frame);
      if (field.name !== undefined) noteDefinition(tracer, value, site);
      writeKey(tracer, table, field.name ?? (field.key && evaluate(tracer, field.key, frame)), value, site, false);
    } else {
      const isLast = field === code.fields.at(-1);
      const values = isLast ? evaluateAll(tracer, [field.value], frame) : [evaluate(tracer, field.value, frame)];
      tracer.steps -= Math.max(0, values.length - 1);
      for (const value of values) table.slots.set(++count, { value, sites: [site] });
    }
  }
  return table;
}
