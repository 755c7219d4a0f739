// The functions of Lua's own library that modules use to build their exports.

import { isClosure, isPlainTable, isTable, isUnknown, itemsOf, newTable, type Table, type Traced } from "./objects.js";
import { shortString } from "./operators.js";
import { toRegExp } from "./patterns.js";
import { type Frame, LIMITS, readKey, siteOfStatement, type Tracer, unknown, writeKey } from "./tracer.js";

type Builtin = (values: Traced[], tracer: Tracer, frame: Frame) => Traced[];

function requireModule([name]: Traced[], tracer: Tracer): Traced[] {
  if (typeof name !== "string") return [newTable(tracer.trial, true, { module: "?", path: [] })];
  const module = name.replaceAll("/", ".");
  const table = tracer.required.get(module) ?? newTable(0, true, { module, path: [] });
  tracer.required.set(module, table);
  return [table];
}

const setMetatable: Builtin = ([table, metatable], tracer) => {
  const target = isTable(table) ? table : unknown(tracer);
  // In a trial, an object that was given as an argument may get its class.
  if (target.trial === tracer.trial && isTable(metatable)) target.metatable = metatable;
  if (tracer.trial > 0 && isTable(metatable)) metatable.hasObjects = true;
  return [target];
};

/** Lua 5.1's `module`, after which globals are the module's keys. */
const startModule: Builtin = ([name], tracer, frame) => {
  if (tracer.trial > 0 || !frame.isChunk) return [];
  const table = newTable(0, false);
  table.slots.set("_M", { value: table, sites: [] });
  tracer.environment = table;
  frame.declared = { table, name: typeof name === "string" ? name : undefined };
  return [];
};

const setEnvironment: Builtin = ([level, table], tracer) => {
  if (tracer.trial === 0 && level === 1 && isTable(table)) tracer.environment = table;
  return [];
};

function typeOf([value]: Traced[]): Traced[] {
  if (isUnknown(value)) return [undefined];
  if (typeof value !== "object") return [typeof value];
  return [value === null ? "nil" : value.kind];
}

const protectedCall: Builtin = ([callee, ...values], tracer, frame) => [
  undefined,
  ...tracer.call({ callee, name: undefined, holder: undefined, isMethod: false, values }, frame),
];

const insert: Builtin = ([list, ...rest], tracer, frame) => {
  if (!isPlainTable(list)) return [];
  const key = list.slots.size < LIMITS.listLength ? itemsOf(list).length + 1 : undefined;
  writeKey(tracer, list, key, rest.at(-1), siteOfStatement(frame), false);
  return [];
};

function select([index, ...values]: Traced[]): Traced[] {
  if (values.some(isUnknown)) return [undefined];
  if (index === "#") return [values.length];
  return typeof index === "number" && index > 0 ? values.slice(index - 1) : [undefined];
}

function format([pattern, ...values]: Traced[]): Traced[] {
  const isKnown = values.every((one) => typeof one === "string" || typeof one === "number");
  if (typeof pattern !== "string" || !isKnown || /%[^sd]/.test(pattern)) return [undefined];
  return [shortString(pattern.replace(/%[sd]/g, () => String(values.shift())))];
}

function substring([text, first, last = -1]: Traced[]): Traced[] {
  if (typeof text !== "string" || typeof first !== "number" || typeof last !== "number") return [undefined];
  return [text.slice(first > 0 ? first - 1 : first, last === -1 ? undefined : last < 0 ? last + 1 : last)];
}

/** What a search for a pattern costs, as it may take far longer than a statement. */
const PATTERN_STEPS = 500;

const withPattern =
  (search: (text: string, pattern: RegExp, rest: Traced[], tracer: Tracer) => Traced[]): Builtin =>
  ([text, pattern, ...rest], tracer) => {
    if (typeof text !== "string" || typeof pattern !== "string" || tracer.steps <= 0) return [undefined];
    tracer.steps -= PATTERN_STEPS;
    const compiled = toRegExp(pattern, text);
    return compiled ? search(text, compiled, rest, tracer) : [undefined];
  };

const match = withPattern((text, pattern, rest) => {
  const found = pattern.exec(text);
  return rest.length > 0 ? [undefined] : !found ? [null] : found.slice(found.length > 1 ? 1 : 0);
});

const replace = withPattern((text, pattern, [by, ...rest]) => {
  const isPlain = typeof by === "string" && !by.includes("%") && by.length <= LIMITS.stringLength && rest.length === 0;
  return [isPlain ? shortString(text.replace(pattern, () => by)) : undefined];
});

/** Gives the matches as the keys of a table, so that a loop over them needs no iterator of its own. */
const matchAll = withPattern((text, pattern, _, tracer) => {
  const table = newTable(tracer.trial, false);
  for (const [whole, first] of text.matchAll(pattern)) table.slots.set(first ?? whole, { value: undefined, sites: [] });
  return [standard("pairs"), table];
});

const standard = (name: string): Table => newTable(0, true, { module: undefined, path: [name] });

const onString =
  (change: (text: string) => string): Builtin =>
  ([text]) => [typeof text === "string" ? shortString(change(text)) : undefined];

const unpack: Builtin = ([list]) =>
  isPlainTable(list) && list.slots.size < LIMITS.listLength ? itemsOf(list) : [undefined];

export const STANDARD_LIBRARY: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ["require", requireModule],
  ["module", startModule],
  ["setfenv", setEnvironment],
  ["setmetatable", setMetatable],
  ["getmetatable", ([table]) => [isPlainTable(table) ? (table.metatable ?? null) : undefined]],
  ["rawget", ([table, key], tracer) => [readKey(tracer, table, key)]],
  [
    "rawset",
    ([table, key, value], tracer, frame) => {
      writeKey(tracer, table, key, value, siteOfStatement(frame), frame.doubts > 0);
      return [table];
    },
  ],
  ["pairs", ([table]) => [standard("pairs"), table]],
  ["ipairs", ([table]) => [standard("ipairs"), table]],
  ["type", typeOf],
  ["assert", (values) => values],
  ["pcall", protectedCall],
  ["xpcall", ([callee], tracer, frame) => (isClosure(callee) ? protectedCall([callee], tracer, frame) : [undefined])],
  ["select", select],
  ["unpack", unpack],
  ["table.unpack", unpack],
  ["table.insert", insert],
  ["tostring", onString((text) => text)],
  ["string.lower", onString((text) => text.toLowerCase())],
  ["string.upper", onString((text) => text.toUpperCase())],
  ["string.format", format],
  ["string.sub", substring],
  ["string.match", match],
  ["string.gsub", replace],
  ["string.gmatch", matchAll],
]);
