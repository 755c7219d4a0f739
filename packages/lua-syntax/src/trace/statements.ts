import type { Assignment, Conditional, Definition, Loop, Name, Statement, Value } from "../types.js";
import { applySuffixes, evaluate, evaluateAll, evaluateName, keyOf, noteDefinition, scopeOf } from "./expressions.js";
import { isClosure, isTable, isTruthy, isUnknown, type Key, type Slot, type Traced } from "./objects.js";
import { either, type Frame, LIMITS, payFor, type Tracer, unknown, writeKey } from "./tracer.js";

/** How a block is sure to end early. */
type Exit = "return" | "break" | "goto" | undefined;

/** Follows statements. Where a condition cannot be told, every branch is followed. */
export function run(tracer: Tracer, statements: readonly Statement[], frame: Frame): Exit {
  if (tracer.nesting >= LIMITS.nesting) return undefined;
  tracer.nesting++;
  let exit: Exit;
  for (let index = 0; index < statements.length && !exit; index++) {
    exit = runStatement(tracer, statements[index] as Statement, frame);
  }
  tracer.nesting--;
  return exit;
}

function runStatement(tracer: Tracer, statement: Statement, frame: Frame): Exit {
  tracer.steps--;
  frame.line = statement.line;
  switch (statement.kind) {
    case "assignment":
      assign(tracer, statement, frame);
      return undefined;
    case "expression":
      frame.start = statement.value.start;
      if (mayMatter(tracer, statement.value, frame)) evaluate(tracer, statement.value, frame);
      return undefined;
    case "return": {
      const values = evaluateAll(tracer, statement.values, frame);
      if (frame.isChunk) noteDefinition(tracer, values[0], { chunk: frame.chunk, code: statement });
      frame.results.push(values);
      return "return";
    }
    case "conditional":
      return runBranches(tracer, statement, frame);
    case "loop":
      return runLoop(tracer, statement, frame);
    case "break":
    case "goto":
      return statement.kind;
  }
}

/** In a trial, a call whose result is unused matters only if it is watched, or may change what the trial has made. */
function mayMatter(tracer: Tracer, call: Value, frame: Frame): boolean {
  if (tracer.trial === 0 || tracer.observers.onCall || tracer.observers.onMerge || call.kind !== "call") return true;
  const isOwn = (name: Name): boolean => {
    const value = name.local && evaluateName(tracer, name, 1, frame);
    return isTable(value) && value.trial === tracer.trial && !isUnknown(value);
  };
  const { callee } = call;
  return (
    callee.text === "setmetatable" ||
    isOwn(callee) ||
    call.arguments.some((one) => one.kind === "name" && isOwn(one.name))
  );
}

function assign(tracer: Tracer, statement: Assignment, frame: Frame): void {
  const { targets } = statement;
  const made = tracer.closures;
  payFor(tracer, targets.length);
  const values = evaluateAll(tracer, statement.values, frame);
  const endsInCall = statement.values.at(-1)?.kind === "call" && isUnknown(values.at(-1));
  for (const [index, target] of targets.entries()) {
    const value = index < values.length ? values[index] : endsInCall ? undefined : null;
    if (target.kind === "definition") define(tracer, target, value, frame);
    else assignComputed(tracer, target, value, statement, frame);
    // A function that a loop makes for each key of a table stands for the value at that key.
    const iterated = tracer.iterated?.slot.value;
    const isMadeHere = isClosure(value) && value.serial >= made && target.kind !== "definition";
    if (isMadeHere && isClosure(iterated)) value.wrapped ??= iterated;
  }
}

function define(tracer: Tracer, definition: Definition, given: Traced, frame: Frame): void {
  const { name, declaresLocal } = definition;
  const { local, parts } = name;
  const site = { chunk: frame.chunk, code: definition };
  // Functions may yet be put into a value that cannot be told.
  // A definition file writes `a.b = ...` for such a value.
  const isUntold = given === undefined || (definition.value?.kind === "vararg" && frame.isChunk && !declaresLocal);
  const value = isUntold && tracer.trial === 0 ? unknown(tracer) : given;
  if (frame.isChunk && definition.value?.kind === "call") forgetInnerName(value);
  noteDefinition(tracer, value, site);
  if (tracer.trial === 0) tracer.defined.set(definition, value);
  if (parts.length > 1 || !local) {
    const holder = parts.length > 1 ? evaluateName(tracer, name, parts.length - 1, frame) : tracer.environment;
    writeKey(tracer, holder, parts.at(-1), value, site, frame.doubts > 0);
    return;
  }
  const scope = declaresLocal ? frame.scope : scopeOf(local, frame.scope);
  if (scope?.trial !== tracer.trial) return;
  const isDoubtful = frame.doubts > 0 && !declaresLocal;
  scope.variables.set(local, isDoubtful ? either(scope.variables.get(local), value) : value);
}

/** After `local Parser = class()`, the table is called `Parser`, whatever `class` called it. */
function forgetInnerName(value: Traced): void {
  if (!isTable(value) && !isClosure(value)) return;
  const code = value.definition?.code;
  if (code?.kind === "definition" && code.isInFunction) value.definition = undefined;
}

function assignComputed(tracer: Tracer, target: Value, value: Traced, statement: Assignment, frame: Frame): void {
  if (target.kind !== "chain" && target.kind !== "call") return;
  const last = target.suffixes.at(-1);
  if (last?.kind !== "key") return;
  const suffixes = target.suffixes.slice(0, -1);
  const holder =
    target.kind === "chain"
      ? applySuffixes(tracer, [evaluate(tracer, target.head, frame)], suffixes, frame)[0]
      : evaluate(tracer, { ...target, suffixes }, frame);
  const site = { chunk: frame.chunk, code: statement };
  writeKey(tracer, holder, keyOf(tracer, last, frame), value, site, frame.doubts > 0);
}

function runBranches(tracer: Tracer, { branches }: Conditional, frame: Frame): Exit {
  const { doubts } = frame;
  const exits = new Set<Exit>();
  let isDecided = false;
  for (const { condition, body } of branches) {
    const truth = condition ? isTruthy(evaluate(tracer, condition, frame)) : true;
    if (truth === false) continue;
    if (truth === undefined) frame.doubts = doubts + 1;
    exits.add(run(tracer, body, frame));
    isDecided = truth === true;
    if (isDecided) break;
  }
  frame.doubts = doubts;
  return isDecided && exits.size === 1 ? [...exits][0] : undefined;
}

function runLoop(tracer: Tracer, loop: Loop, frame: Frame): Exit {
  const { scope, doubts } = frame;
  const { iterated } = tracer;
  const turns = turnsOf(tracer, loop, evaluateAll(tracer, loop.values, frame));
  if (!turns) frame.doubts++;
  let exit: Exit;
  for (const turn of turns ?? [undefined]) {
    // Once the steps are spent, one more turn with unknown values marks the tables that the loop fills.
    const known = tracer.steps > 0 ? turn : undefined;
    const values = known ? [known.key, known.slot?.value] : [];
    const variables = new Map(loop.variables.map((local, index) => [local, values[index]]));
    frame.scope = { variables, parent: scope, trial: tracer.trial };
    tracer.iterated = known?.slot ? { key: known.key, slot: known.slot } : iterated;
    tracer.steps--;
    exit = run(tracer, loop.body, frame);
    if (!known || exit === "return" || exit === "break") break;
  }
  frame.scope = scope;
  frame.doubts = doubts;
  tracer.iterated = iterated;
  return turns && exit === "return" ? exit : undefined;
}

interface Turn {
  key: Key;
  slot: Slot | undefined;
}

const ITERATORS = new Set(["pairs", "ipairs", "next"]);

/** Undefined if the turns cannot be told. */
function turnsOf(tracer: Tracer, { form }: Loop, [first, second, third = 1]: Traced[]): Turn[] | undefined {
  if (tracer.steps <= 0) return undefined;
  if (form === "range") {
    if (typeof first !== "number" || typeof second !== "number" || third !== 1) return undefined;
    if (!(second - first < LIMITS.listLength)) return undefined;
    const length = Math.max(0, Math.floor(second - first) + 1);
    tracer.steps -= length;
    return Array.from({ length }, (_, index) => ({ key: first + index, slot: undefined }));
  }
  const iterator = isTable(first) && !first.origin?.module ? first.origin?.path.join(".") : undefined;
  if (!ITERATORS.has(iterator ?? "") || !isTable(second)) return undefined;
  const table = tracer.trial === 0 ? tracer.resolve(second) : second;
  if (!isTable(table) || isUnknown(table) || (table.gap && table.slots.size === 0)) return undefined;
  // What a file keeps in an empty table is put there later.
  if (table.trial !== tracer.trial && table.slots.size === 0) return undefined;
  tracer.steps -= table.slots.size;
  const turns = Array.from(table.slots, ([key, slot]) => ({ key, slot }));
  return turns.filter(({ key, slot }) => slot.value !== null && (iterator !== "ipairs" || typeof key === "number"));
}
