import { type Entry, groupBy, type SignatureParam, unknownParams } from "@docgenrc/core/plugin";
import type { FunctionValue } from "@docgenrc/lua-syntax";
import { type Description, type Item, newDescription } from "../description.js";
import type { Reading } from "../reading.js";
import { warn } from "../warn.js";
import { describe, toParam } from "./describe.js";
import { newEntry, type Placement } from "./entry.js";

/** `opts` of `opts.key` and of `opts[1]`. */
const rootOf = ({ name }: Item): string => /^\w+(?=[.[])(?!\.\.\.)/.exec(name)?.[0] ?? name;

/** A function or method. Its parameters are those of `code`, or else those that the description lists. */
export function functionEntry(
  placement: Placement,
  description: Description,
  code: FunctionValue | undefined,
  reading: Reading,
): Entry {
  const { name } = placement;
  const entry = newEntry(name.includes(":") ? "method" : "function", placement, reading);
  const byRoot = groupBy(description.params, rootOf);
  const names = code ? code.parameters.map((parameter) => parameter.name) : [...byRoot.keys()];
  const setting = { reading, ownNames: names };
  describe(entry, description, setting);

  const params: SignatureParam[] = [];
  let written = "";
  for (const root of names) {
    const item = byRoot.get(root)?.find((one) => one.name === root);
    const optional = item && (item.isOptional || (description.style === "luals" && allowsNil(item.type)));
    params.push({ name: root, type: item?.type, optional: optional || undefined, default: item?.default });
    written += `${written === "" ? "" : ", "}${root}${item?.isOptional ? "?" : ""}${item?.type ? `: ${item.type}` : ""}`;
  }
  const returns = description.returns.filter(({ group = 1 }) => group === 1).map(({ type }) => type ?? "any");
  entry.signatures = [{ params, returns }];
  if (description.style === "ldoc") entry.declaration = `${name}(${bracketed(params)})`;
  else entry.declaration = `${name}(${written})${returns.length > 0 ? `: ${returns.join(", ")}` : ""}`;
  if (description.type !== undefined) entry.type = description.type;

  if (byRoot.size > 0) entry.params = inOrder(byRoot, names, description).map((item) => toParam(item, setting));
  if (code) compareWithCode(entry, names, byRoot, reading);
  return entry;
}

/** A function that no comment describes. */
export function bareFunctionEntry(placement: Placement, code: FunctionValue, reading: Reading): Entry {
  return functionEntry(placement, newDescription("ldoc", placement.line), code, reading);
}

function allowsNil(type: string | undefined): boolean {
  return type !== undefined && !type.includes("fun(") && /\?$|\|\s?nil$|^nil\s?\|/.test(type);
}

/** `a[, b=1[, c]]`, and `[a], b`. */
function bracketed(params: readonly SignatureParam[]): string {
  const lastRequired = params.findLastIndex(({ optional }) => !optional);
  let list = "";
  params.forEach(({ name, optional, default: value }, index) => {
    const text = `${index > 0 ? ", " : ""}${name}${value === undefined ? "" : `=${value}`}`;
    if (!optional) list += text;
    else list += index < lastRequired ? `[${text}]` : `[${text}`;
  });
  return list + "]".repeat(params.length - 1 - lastRequired);
}

/** In the code's order, with each key after its table. LDoc's stay as written if the code lacks one of them. */
function inOrder(byRoot: Map<string, Item[]>, names: readonly string[], { style }: Description): Item[] {
  const declared = names.filter((name) => byRoot.has(name));
  const followsCode = style === "luals" || declared.length >= byRoot.size;
  const ordered: Item[] = [];
  for (const root of new Set(followsCode ? [...declared, ...byRoot.keys()] : byRoot.keys())) {
    const items = byRoot.get(root) ?? [];
    for (const item of items) if (item.name === root) ordered.push(item);
    for (const item of items) if (item.name !== root) ordered.push(item);
  }
  return ordered;
}

/** Nobody need describe `self` or `_`, and a method may describe the `self` that it does not list. */
function compareWithCode(entry: Entry, names: readonly string[], byRoot: Map<string, Item[]>, reading: Reading): void {
  const declared = names.filter((name) => (name !== "self" && name !== "_") || byRoot.has(name));
  if (entry.kind === "method" && byRoot.has("self")) declared.unshift("self");
  entry.declaredParams = declared;
  if (entry.hidden || names.includes("...")) return;
  for (const { name, location } of unknownParams(entry)) {
    warn(reading, "unknown-param", location.line, `${entry.name} has no parameter "${name}"; its text is kept`);
  }
}
