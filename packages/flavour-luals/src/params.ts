import { type Entry, type Param, type Signature, type SignatureParam, uniqueNamer } from "@docgenrc/core/plugin";
import { isWord, toIdentifier } from "./lua.js";

/** A parameter as the stub declares it. */
export interface StubParam {
  name: string;
  type: string | undefined;
  optional: boolean;
  default: string | undefined;
  documented: Param | undefined;
}

/** Lua allows a function 200 locals. */
const MAX_PARAMS = 150;

const plainName = (name: string): string => (/\.\.$/.test(name) ? "..." : name.replace(/[:,?]$/, ""));

/** The declared parameters with what the comment says of each. Without a signature, those that the comment names. */
export function stubParams(entry: Entry, signature: Signature | undefined, isMethod: boolean): StubParam[] {
  const documented = entry.params ?? [];
  const byName = new Map(documented.toReversed().map((param) => [plainName(param.name), param]));
  const all = signature?.params ?? declaredByComment(entry);
  const declared = isMethod && all[0]?.name === "self" ? all.slice(1) : all;
  const declaredNames = new Set(declared.map(({ name }) => name));
  const unique = uniqueNamer(isMethod ? ["self"] : [], 2, "");
  const params: StubParam[] = [];
  for (const [index, param] of declared.entries()) {
    if (param.name === undefined && param.type === "void") continue;
    const inPlace = documented[index];
    const standIn =
      inPlace && !declaredNames.has(plainName(inPlace.name)) && fits(inPlace, param) ? inPlace : undefined;
    const described = param.name === undefined ? standIn : byName.get(param.name);
    const name = index === MAX_PARAMS ? "..." : (param.name ?? (standIn ? plainName(standIn.name) : `arg${index + 1}`));
    const value = param.default ?? described?.default;
    params.push({
      name: name === "..." ? name : unique(toIdentifier(name)),
      type: described?.type ?? param.type,
      optional: name !== "..." && Boolean(param.optional || described?.optional || value !== undefined),
      default: value,
      documented: described,
    });
    if (name === "...") break;
  }
  return params;
}

function declaredByComment({ declaredParams, params = [] }: Entry): SignatureParam[] {
  const names = declaredParams ?? params.map(({ name }) => plainName(name));
  return names.filter((name) => name === "..." || isWord(name)).map((name) => ({ name }));
}

/** Under `f({options})` a comment may describe the table's keys in place of the table. */
function fits(documented: Param, declared: SignatureParam): boolean {
  if (!isWord(plainName(documented.name))) return false;
  return declared.type !== "table" || documented.type === undefined || /tab|list|array|^\{/.test(documented.type);
}
