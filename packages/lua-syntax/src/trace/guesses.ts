// What a call gives whose function is not followed, since it is in another file. Its name and arguments tell.

import {
  holdsFunctions,
  isClosure,
  isPlainTable,
  isTable,
  isUnknown,
  newTable,
  type Table,
  type Traced,
} from "./objects.js";
import { type Call, type Frame, siteOfStatement, type Tracer, writeKey } from "./tracer.js";

interface Guess {
  name: string;
  /** Undefined if the rule does not apply. */
  result(call: Call, tracer: Tracer, frame: Frame): Traced;
}

const SUBCLASSING = /^(?:extends?|subclass|derive|inherit)$/;
const CLASS_MAKER = /^(?:new_?|create_?|make_?|middle)?class$/i;
const COPYING = /^(?:tbl_(?:deep_)?extend|(?:deep|shallow)?_?(?:copy|clone))$/i;
const MERGING = /^(?:(?:tbl|table)_?)?(?:deep_?)?(?:extend|merge|mixin|assign|update)(?:_?(?:deep|tables?|into))?$/i;
/** These take a function, and give something else. */
const NO_WRAPPER =
  /(?:^|_)(?:map|filter|reject|each|foreach|fold|reduce|sort|find|any|all|gsub|create|new|defer_fn|schedule|on|once|register|add|subscribe|connect|start|run|call|load|spawn|autocmd|command|set|try|gc|cast)(?:$|_(?!wrap))/i;

/** The tables among the arguments that follow a method's `self`. */
const tablesOf = ({ values, isMethod }: Call): Table[] => values.slice(isMethod ? 1 : 0).filter(isTable);

function copyKeys(tracer: Tracer, target: Table, source: Table, frame: Frame): void {
  const resolved = tracer.trial === 0 ? tracer.resolve(source) : source;
  if (!isTable(resolved) || resolved === target || target.trial !== tracer.trial) return;
  if (resolved.origin?.module !== undefined || tracer.steps <= 0) target.gap ??= siteOfStatement(frame);
  if (tracer.steps <= 0) return;
  target.gap ??= resolved.gap;
  if (!target.code && resolved.slots.size > 0) target.copyOf ??= resolved.copyOf ?? resolved;
  tracer.steps -= resolved.slots.size;
  for (const [key, { value, sites }] of resolved.slots) {
    if (target.slots.has(key)) writeKey(tracer, target, key, value, sites[0] ?? siteOfStatement(frame), false);
    else target.slots.set(key, { value, sites: sites.slice() });
  }
}

/** A constructor among the arguments holds the class's first members, and any other table is a parent. */
function makeClass(tables: Table[], tracer: Tracer, frame: Frame): Table {
  const made = newTable(tracer.trial, true);
  made.parents = tables.filter((table) => table.definition || table.origin);
  for (const table of tables) if (!made.parents.includes(table)) copyKeys(tracer, made, table, frame);
  return made;
}

function isClassMaker({ name = "", callee, holder }: Call): boolean {
  const moduleOf = (value: Traced): string => (isTable(value) && value.origin?.module?.split(".").at(-1)) || "";
  const isNamedClass = /^[A-Z]/.test(name) && CLASS_MAKER.test(moduleOf(holder));
  return CLASS_MAKER.test(name) || isNamedClass || (holder === undefined && CLASS_MAKER.test(moduleOf(callee)));
}

const GUESSES: readonly Guess[] = [
  {
    name: "Base:extend() makes a subclass",
    result: ({ name = "", isMethod, values }, tracer, frame) =>
      isMethod && SUBCLASSING.test(name) ? makeClass(values.filter(isTable), tracer, frame) : undefined,
  },
  {
    name: "class(Base) makes a class",
    result: (call, tracer, frame) => (isClassMaker(call) ? makeClass(tablesOf(call), tracer, frame) : undefined),
  },
  {
    name: "copy(a) and merge(a, b) give the keys of all their tables",
    result(call, tracer, frame) {
      const { name = "" } = call;
      const tables = tablesOf(call);
      if (!(COPYING.test(name) || MERGING.test(name)) || tables.length === 0) return undefined;
      tracer.observers.onMerge?.(call.values);
      const [first] = tables;
      const target =
        !COPYING.test(name) && isPlainTable(first) ? first : newTable(tracer.trial, !tables.some(isPlainTable));
      for (const table of tables) copyKeys(tracer, target, table, frame);
      return target;
    },
  },
  {
    name: "wrap(fn) gives a function like fn",
    result({ name = "", values, isMethod }, tracer) {
      const given = values.slice(isMethod ? 1 : 0).find((value) => typeof value !== "string");
      if (!isClosure(given) || NO_WRAPPER.test(name)) return undefined;
      return { ...given, definition: undefined, wrapped: given, serial: tracer.closures++ };
    },
  },
  {
    name: "decorate(module) gives the module",
    result(call, tracer) {
      const [table, ...others] = tablesOf(call).filter((one) => !isUnknown(one));
      const isModule = table?.definition !== undefined && others.length === 0 && holdsFunctions(table);
      return tracer.trial === 0 && isModule && !NO_WRAPPER.test(call.name ?? "") ? table : undefined;
    },
  },
  {
    name: "Class:new() and Class() make an object",
    result({ name, callee, holder }, tracer) {
      const maker = name === "new" && holder !== undefined ? holder : callee;
      if (!isTable(maker) || !(maker.parents || (maker.origin?.module && /^(?:new$|[A-Z])/.test(name ?? ""))))
        return undefined;
      const object = newTable(tracer.trial, true);
      object.parents = [maker];
      return object;
    },
  },
];

export function guessResult(call: Call, tracer: Tracer, frame: Frame): Traced {
  for (const { result } of GUESSES) {
    const value = result(call, tracer, frame);
    if (value !== undefined) return value;
  }
  return undefined;
}
