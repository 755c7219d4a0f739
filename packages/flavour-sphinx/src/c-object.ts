import { type Entry, type Signature, type SignatureParam, typeKeyword } from "@docgenrc/core/plugin";
import { declare, isName, isSimpleExpression, readCType } from "./c-type.js";

/** An entry as an object of Sphinx's C domain. */
export interface CObject {
  /** The directive's name, without `c:`. */
  directive: string;
  signature: string;
  /** The signature says all that the declaration does, less the members. */
  isWhole: boolean;
  /** It is a struct, union or enum that is declared with more than its name. */
  hasMembers?: boolean;
}

/** Undefined for an entry that is no C, or whose signature Sphinx might reject. */
export function cObjectOf(entry: Entry): CObject | undefined {
  const { kind, name = "", language = "c", declaration = "" } = entry;
  if (language !== "c" || !name.split(".").every(isName)) return undefined;
  if (kind === "function") return functionObject(name, entry);
  if (kind === "macro" || kind === "option" || /^#\s*define\b/.test(declaration)) return macroObject(name, entry);
  if (kind === "constant") return enumeratorObject(name, entry);
  if (kind === "type") return taggedObject(name, entry) ?? typedObject("type", name, entry);
  if (kind === "member") return typedObject("member", name, entry);
  return kind === "variable" ? typedObject("var", name, entry) : undefined;
}

/** The declaration has variants, or a part that only the preprocessor reads. */
const hasDirectives = ({ declaration = "" }: Entry): boolean => /^\s*#/m.test(declaration);

function functionObject(name: string, entry: Entry): CObject | undefined {
  const [first, ...variants] = entry.signatures ?? [];
  const signature = first && prototypeOf(name, first);
  if (!signature) return undefined;
  return { directive: "function", signature, isWhole: variants.length === 0 && !hasDirectives(entry) };
}

function prototypeOf(name: string, { params, returns }: Signature): string | undefined {
  const result = readCType(returns[0] ?? "");
  const list = params.map(parameterOf);
  const names = params.flatMap((param) => param.name ?? []);
  if (!result || list.includes(undefined) || new Set(names).size < names.length) return undefined;
  return declare(result, `${name}(${list.join(", ") || "void"})`);
}

function parameterOf({ name = "", type = "" }: SignatureParam): string | undefined {
  if (name === "...") return name;
  const read = readCType(type);
  return read && declare(read, isName(name) ? name : "");
}

function macroObject(name: string, { signatures, value }: Entry): CObject {
  const params = signatures?.[0]?.params.map((param) => param.name ?? "");
  const isListed = params?.every((param, index) => isName(param) || (param === "..." && index === params.length - 1));
  const hasList = params && isListed && new Set(params).size === params.length;
  return {
    directive: "macro",
    signature: hasList ? `${name}(${params.join(", ")})` : name,
    isWhole: !params && !value,
  };
}

function enumeratorObject(name: string, { value }: Entry): CObject {
  const showsValue = value !== undefined && isSimpleExpression(value);
  const signature = showsValue ? `${name} = ${value.replace(/\s+/g, " ")}` : name;
  return { directive: "enumerator", signature, isWhole: showsValue || value === undefined };
}

function taggedObject(name: string, entry: Entry): CObject | undefined {
  const directive = typeKeyword(entry);
  const { declaration = "" } = entry;
  const isWhole = !/\{.*\{/s.test(declaration) && !hasDirectives(entry);
  return directive && { directive, signature: name, isWhole, hasMembers: declaration !== `${directive} ${name};` };
}

function typedObject(directive: string, name: string, entry: Entry): CObject | undefined {
  const type = readCType(entry.type ?? "");
  // A type needs no more than its name, so it always gets a directive.
  if (!type) return directive === "type" ? { directive, signature: name, isWhole: false } : undefined;
  const hasMore = /[:={]/.test(entry.declaration ?? "") || hasDirectives(entry);
  return { directive, signature: declare(type, name), isWhole: !hasMore };
}
