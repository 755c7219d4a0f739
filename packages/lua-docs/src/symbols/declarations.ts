// What the code and the types in a comment say about a symbol.

import { type Entry, groupBy, lastWord, type SignatureParam } from "@docgenrc/core/plugin";
import { isLuaWord } from "@docgenrc/lua-syntax";
import type { LuaDescription } from "../description.js";

interface Declared {
  kind: string;
  name: string | undefined;
  module: string | undefined;
  isCallable: boolean;
  marked: LuaDescription | undefined;
  parameters: string[] | undefined;
  guessedParams: SignatureParam[] | undefined;
  bracketedParams?: string | undefined;
  facts: Partial<Entry>;
}

type Named = { name: string };

/** `opts` of `opts.key` and of `opts[1]`. */
const rootOf = ({ name }: Named): string => /^\w+(?=[.[])(?!\.\.\.)/.exec(name)?.[0] ?? name;

/** The variable that a caller would keep the module in. */
export function variableFor(module: string): string {
  const word = lastWord(module.replace(/^lua-|[.-](?:lua|nvim)$/g, "")).replace(/[^\w\u0080-\uFFFF]+/g, "_");
  return isLuaWord(word) ? word : `_${word}`;
}

/** A module's name need not be a name of Lua, as `my-module` is not. */
function typedName({ name = "", module }: Declared): string {
  if (module === undefined || !name.startsWith(module) || module.split(".").every(isLuaWord)) return name;
  return variableFor(module) + name.slice(module.length);
}

export function declarationOf(symbol: Declared): Partial<Entry> {
  const { marked } = symbol;
  const entry = symbol.isCallable ? functionDeclaration(symbol) : valueDeclaration(symbol);
  if (marked?.style === "luals") entry.typeNotation = "luals";
  if (marked?.type !== undefined) entry.type = marked.type;
  if (marked?.overloads) entry.overloads = marked.overloads;
  if (marked?.generics?.length) entry.generics = marked.generics;
  return entry;
}

function valueDeclaration(symbol: Declared): Partial<Entry> {
  const { optional, value } = symbol.facts;
  return { declaration: valueLine(typedName(symbol), symbol.kind === "type", optional, symbol.marked?.type, value) };
}

/** `name?: type = value`, or undefined if there is only the name. */
export function valueLine(
  name: string,
  isAlias: boolean,
  optional?: boolean,
  type?: string,
  value?: string,
): string | undefined {
  const typed = type === undefined ? "" : `${isAlias ? " =" : ":"} ${type}`;
  const line = `${name}${optional ? "?" : ""}${typed}${value === undefined || value.includes("\n") ? "" : ` = ${value}`}`;
  return line === name ? undefined : line;
}

/** Its parameters are those of the code, or else those that the comment lists. */
function functionDeclaration(symbol: Declared): Partial<Entry> {
  const { marked, parameters, kind } = symbol;
  const isLuals = marked?.style === "luals";
  const byRoot = groupBy(marked?.params ?? [], rootOf);
  const names = parameters ?? [...byRoot.keys()];
  const params = [...(symbol.guessedParams ?? [])];
  const typed: string[] = [];
  for (const name of names) {
    const item = byRoot.get(name)?.find((one) => one.name === name);
    const optional = item && (item.isOptional || (isLuals && allowsNil(item.type)));
    params.push({ name, type: item?.type, optional: optional || undefined, default: item?.default });
    typed.push(`${name}${item?.isOptional ? "?" : ""}${item?.type ? `: ${item.type}` : ""}`);
  }
  const values = (marked?.returns ?? []).filter(({ group = 1 }) => group === 1);
  const returns = values.map(({ type }) => type ?? "any");
  const shown = returns.map((type, index) =>
    values[index]?.name === "..." ? `...${type === "any" ? "" : type}` : type,
  );
  const results = isLuals && shown.length > 0 ? `: ${shown.join(", ")}` : "";
  const list = symbol.bracketedParams ?? (isLuals ? typed.join(", ") : bracketed(params));
  const declaration = `${typedName(symbol)}(${list})${results}`;

  // Nobody need describe `self` or `_`, and a method may describe the `self` that it does not list.
  const declaredParams = parameters?.filter((name) => (name !== "self" && name !== "_") || byRoot.has(name));
  if (kind === "method" && byRoot.has("self")) declaredParams?.unshift("self");
  return { declaration, signatures: [{ params, returns }], declaredParams };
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
export function paramsInOrder<Item extends Named>(params: Item[], names: string[] = [], isLdoc = false): Item[] {
  const byRoot = groupBy(params, rootOf);
  const declared = ["self", ...names].filter((name) => byRoot.has(name));
  const roots = new Set([...(isLdoc && declared.length < byRoot.size ? [] : declared), ...byRoot.keys()]);
  return [...roots].flatMap(
    (root) => byRoot.get(root)?.sort((a, b) => Number(a.name !== root) - Number(b.name !== root)) ?? [],
  );
}
