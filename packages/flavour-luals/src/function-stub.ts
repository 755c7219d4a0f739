import { describeEntry, type Entry } from "@docgenrc/core/plugin";
import { type StubParam, stubParams } from "./params.js";
import { type StubResult, stubResults } from "./results.js";
import { asLine, commentLines, typeAndText } from "./text.js";
import { type TypeScope, toStubType } from "./types.js";

/** The tags of LuaLS that have no text, and change what it checks. */
const MARKS = new Set(["async", "nodiscard", "protected"]);

/** The name of a type parameter, without its bound. */
export const genericName = (generic: string): string => /^\s*([A-Za-z_][\w.]*\w|\w)/.exec(generic)?.[1] ?? "T";

/** The entry without the facts that annotations give, for its description. */
export const withoutAnnotated = (entry: Entry): Entry => ({
  ...entry,
  deprecated: false,
  extends: undefined,
  generics: undefined,
  overloads: undefined,
});

export function functionStub(entry: Entry, isMethod: boolean, scope: TypeScope): { lines: string[]; params: string[] } {
  const [signature, ...further] = entry.signatures ?? [];
  const params = stubParams(entry, signature, isMethod);
  const { results, leftOver } = stubResults(entry, scope);
  const told = new Set(
    params.map(({ documented }) => (asLine(documented?.body) === undefined ? undefined : documented)),
  );
  const marks = (entry.tags ?? []).filter(({ name, body }) => scope.isLuals && MARKS.has(name) && asLine(body) === "");
  const rest: Entry = {
    ...withoutAnnotated(entry),
    params: entry.params?.filter((param) => !told.has(param)),
    returns: leftOver,
    tags: entry.tags?.filter((tag) => !marks.includes(tag)),
  };
  const overloads = [
    ...(entry.overloads ?? []).map((overload) => toStubType(overload, { ...scope, isLuals: true }).type),
    ...further.map((other) => overloadOf(stubParams(entry, other, isMethod), isMethod, results, scope)),
    ...(scope.isLuals ? [] : withoutLeadingOptions(params)).map((fewer) => overloadOf(fewer, isMethod, results, scope)),
  ];
  const lines = [
    ...commentLines(describeEntry(rest, 2)),
    ...deprecation(entry),
    ...marks.map(({ name }) => `---@${name}`),
    ...(entry.generics ?? []).map((generic) => genericLine(generic, scope)),
    ...params.map((param) => paramLine(param, scope)),
    ...results.map(resultLine),
    ...overloads.filter((type) => /^(?:async )?fun\b/.test(type)).map((type) => `---@overload ${type}`),
  ];
  return { lines, params: params.map(({ name }) => name) };
}

/** `fun(a: string): boolean` */
export function functionType(entry: Entry, scope: TypeScope): string {
  const params = stubParams(entry, entry.signatures?.[0], false);
  return overloadOf(params, false, stubResults(entry, scope).results, scope);
}

export const deprecation = ({ deprecated }: Entry): string[] => (deprecated ? ["---@deprecated"] : []);

function genericLine(generic: string, scope: TypeScope): string {
  const colon = generic.indexOf(":");
  const bound = colon < 0 ? "" : `: ${toStubType(generic.slice(colon + 1), scope).type}`;
  return `---@generic ${genericName(generic)}${bound}`;
}

function paramLine({ name, type, optional, default: value, documented }: StubParam, scope: TypeScope): string {
  const fallback = value === undefined ? "" : asLine(["(default ", { type: "code", text: value }, ")"]);
  const line = `${asLine(documented?.body) ?? ""} ${fallback ?? ""}`.trim();
  return `---@param ${name}${optional ? "?" : ""} ${typeAndText(toStubType(type, scope), line)}`;
}

function resultLine({ type, name, text }: StubResult): string {
  // A name after a function's type would pass for part of its results.
  const closed = name && /\bfun ?\(.*\) ?:/.test(type) ? `(${type})` : type;
  return `---@return ${closed}${name ? ` ${name}` : ""}${text ? ` # ${text}` : ""}`;
}

/** `f([a,] b)` may be called as `f(b)`, while `a?` only lets `a` be nil. */
function withoutLeadingOptions(params: StubParam[]): StubParam[][] {
  const lastRequired = params.findLastIndex(({ name, optional }) => !optional && name !== "...");
  const fewer = params.filter(({ optional }, index) => !optional || index > lastRequired);
  return fewer.length < params.length ? [fewer] : [];
}

function overloadOf(declared: StubParam[], isMethod: boolean, results: StubResult[], scope: TypeScope): string {
  const params = declared.map(
    ({ name, optional, type }) => `${name}${optional ? "?" : ""}: ${toStubType(type, scope).type}`,
  );
  const returned = results.length > 0 ? `: ${results.map(({ type }) => type).join(", ")}` : "";
  return `fun(${[...(isMethod ? ["self"] : []), ...params].join(", ")})${returned}`;
}
