import { guessResult } from "./guesses.js";
import { type Closure, isClosure, isTable, isUnknown, metamethod, type Table, type Traced } from "./objects.js";
import { STANDARD_LIBRARY } from "./standard-library.js";
import { ancestry, type Call, either, type Frame, LIMITS, newFrame, payFor, type Tracer, unknown } from "./tracer.js";

/** The results of a call. The file's own functions are followed, and for the others the result is guessed. */
export function call(tracer: Tracer, made: Call, frame: Frame): Traced[] {
  const { callee, values } = made;
  tracer.observers.onCall?.(made);
  const builtin = STANDARD_LIBRARY.get(standardName(made) ?? "");
  if (builtin) return builtin(values, tracer, frame);

  const isRegistering = tracer.callDepth === 0 && tracer.trial === 0 && registeredBy(made) !== undefined;
  const target = isRegistering || tracer.observers.entersModule?.(made) ? tracer.resolve(callee) : callee;
  const method = isTable(target) ? metamethod(target, "__call") : undefined;
  const closure = isClosure(method) ? method : target;
  if (!isClosure(closure)) return [guessResult(made, tracer, frame) ?? putOff(made, tracer)];
  // One costly call must not keep the outermost function from its last ones, which mostly make its result.
  const reserve = tracer.callDepth <= 1 ? LIMITS.trialSteps : 0;
  if (tracer.steps + reserve <= 0 || tracer.callDepth >= LIMITS.callDepth) return [unknown(tracer)];

  const firstNew = tracer.closures;
  if (isRegistering) tracer.writtenKeys = [];
  const results = mergeResults(enter(tracer, closure, closure === method ? [target, ...values] : values));
  if (isRegistering) noteRegistration(tracer, made, frame);
  const [result] = results;
  if (isClosure(result) && result.serial >= firstNew) result.wrapped ??= wrappedAmong(values);
  if (results.length > 0 && isUnknown(result) && !(isTable(result) && (result.origin || result.parents))) {
    results[0] = guessResult(made, tracer, frame) ?? result;
  }
  return results;
}

/** Most calls into other modules give nothing that is exported, and following them all would load the whole project. */
function putOff({ callee, values }: Call, tracer: Tracer): Table {
  const result = unknown(tracer);
  if (tracer.trial > 0 || !isTable(callee) || !callee.origin?.module) return result;
  result.followCall = () => {
    result.followCall = undefined;
    const closure = tracer.resolve(callee);
    const [value] = isClosure(closure) ? mergeResults(enter(tracer, closure, values)) : [];
    result.followCall = () => value;
    return value;
  };
  return result;
}

function standardName({ callee, holder, name, isMethod }: Call): string | undefined {
  if (isMethod && typeof holder === "string") return `string.${name}`;
  const origin = isTable(callee) ? callee.origin : undefined;
  if (!origin) return undefined;
  // Old modules say `local string = require("string")`.
  const isLibrary = origin.module === undefined || origin.module === "_G";
  return (isLibrary ? origin.path : [origin.module, ...origin.path]).join(".");
}

function wrappedAmong(values: Traced[]): Closure | undefined {
  const functions = values.filter(isClosure);
  return functions.length === 1 ? functions[0] : undefined;
}

/** Follows a function's body, and gives the values of each `return` that may be reached. */
export function enter(tracer: Tracer, { code, chunk, scope }: Closure, values: Traced[]): Traced[][] {
  const variables = new Map(code.locals.map((local, index) => [local, index < values.length ? values[index] : null]));
  const frame = newFrame(chunk, { variables, parent: scope, trial: tracer.trial });
  frame.varargs = values.slice(code.locals.length, code.locals.length + LIMITS.listLength);
  payFor(tracer, code.locals.length);
  tracer.callDepth++;
  if (tracer.run(code.body, frame) !== "return") frame.results.push([]);
  tracer.callDepth--;
  return frame.results;
}

export function mergeResults(results: Traced[][]): Traced[] {
  const [first = [], ...others] = results;
  if (others.length === 0) return first;
  return [others.reduce((best, [value = null]) => either(best, value), first.length > 0 ? first[0] : null)];
}

/** The index of the function in a call such as `registry.add("name", fn)`. */
function registeredBy({ holder, values }: Call): number | undefined {
  const index = values.findIndex(isClosure);
  return isTable(holder) && typeof values[index - 1] === "string" ? index : undefined;
}

/** A registered name is callable if the call stored it, and its table either has the key or looks keys up by a function. */
function noteRegistration(tracer: Tracer, made: Call, { chunk, line, start }: Frame): void {
  const { values } = made;
  const index = registeredBy(made) as number;
  const name = values[index - 1] as string;
  const category = values[index - 2];
  const isStored = tracer.writtenKeys?.some(
    (key) => typeof key === "string" && key.toLowerCase() === name.toLowerCase(),
  );
  tracer.writtenKeys = undefined;
  const registry = made.holder as Table;
  const resolved = tracer.resolve(registry);
  if (!isStored || !isTable(resolved)) return;

  const site = { chunk, code: { kind: "registration" as const, start, end: start, line } };
  const slot = resolved.slots.get(name);
  slot?.sites.unshift(site);
  const looksUp = ancestry(resolved).some((table) => isClosure(metamethod(table, "__index")));
  if (slot ? resolved === registry : !looksUp) return;
  const value = values[index] as Closure;
  tracer.registrations.push({
    registry,
    name,
    category: typeof category === "string" ? category : undefined,
    value,
    site,
  });
}
