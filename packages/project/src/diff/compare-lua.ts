import { type Entry, type SignatureParam, toBlocks } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { Difference } from "./change.js";

const SAYS_OPTIONAL = /\b(?:optional(?:ly)?|defaults?|if (?:true|truthy|given|set|present|omitted))\b/i;

const breaking = (cause: string): Difference => ({ category: "breaking", cause });

/** Compares what two versions give to one name in a language whose callers may leave arguments out. */
export function compareLua(was: Entry, is: Entry): Difference | undefined {
  const isMixed = (was.kind === "method") !== (is.kind === "method");
  const [before, after] = [was, is].map((side) => {
    const params = paramsOf(side);
    return params && isMixed && side.kind === "method" ? [{ name: "self" }, ...params] : params;
  });
  if (!before || !after) {
    if (was.kind === "constant" && was.value && is.value && was.value !== is.value)
      return breaking("has another value");
    return !hasCheckedTypes(was, is) || accepts(was.type, is.type) ? undefined : breaking("has another type");
  }
  // The code takes as many as it did, so only the comment has changed.
  if (was.declaredParams && is.declaredParams && arityOf(was) === arityOf(is))
    return compareTypes(was, is, before, after);
  const named = after.filter((param) => !isRest(param));
  // Where nothing checks the marks, what follows an optional parameter is optional too.
  const firstOptional = is.typeNotation ? -1 : named.findIndex((param) => isOptional(param, is));
  const becameRequired = (param: SignatureParam, index: number): boolean => {
    const earlier = before[index];
    if (isOptional(param, is) || (firstOptional >= 0 && index > firstOptional)) return false;
    return earlier === undefined || isRest(earlier);
  };
  if (named.some(becameRequired)) return breaking("has a new required parameter");
  if (before.length > after.length && !after.some(isRest)) return breaking("has lost a parameter");
  const added: Difference = { category: "added", cause: "has a new optional parameter" };
  return compareTypes(was, is, before, after) ?? (after.length > before.length ? added : undefined);
}

/** Where types are not checked, authors seldom mark it: they say so in words, or give a flag. */
function isOptional({ name, optional, type = "" }: SignatureParam, { typeNotation, params }: Entry): boolean {
  if (optional) return true;
  if (typeNotation) return false;
  const [first] = toBlocks(params?.find((param) => param.name === name)?.body);
  return /^bool(?:ean)?$/.test(type) || (first?.type === "prose" && SAYS_OPTIONAL.test(plainText(first.prose)));
}

function compareTypes(
  was: Entry,
  is: Entry,
  before: SignatureParam[],
  after: SignatureParam[],
): Difference | undefined {
  if (!hasCheckedTypes(was, is)) return undefined;
  if (before.some(({ type }, index) => !accepts(after[index]?.type, type))) return breaking("has other parameters");
  const results = is.signatures?.[0]?.returns ?? [];
  const keepsResults = was.signatures?.[0]?.returns.every((type, index) => accepts(type, results[index])) ?? true;
  return keepsResults ? undefined : breaking("has another result");
}

/** Other types are words in a comment, which change when it is reworded. */
const hasCheckedTypes = (was: Entry, is: Entry): boolean => Boolean(was.typeNotation && is.typeNotation);

const arityOf = ({ declaredParams = [] }: Entry): string => declaredParams.map((name) => name === "...").join();

const isRest = ({ name }: SignatureParam): boolean => name === "...";

/** Undefined too where neither the code nor the comment lists any, as for `M.read = other.read`. */
function paramsOf({ kind, signatures, params, declaredParams }: Entry): SignatureParam[] | undefined {
  if (kind !== "function" && kind !== "method") return undefined;
  const listed = signatures?.[0]?.params ?? params ?? [];
  return listed.length > 0 || declaredParams ? listed : undefined;
}

/** Whether every value of the type `given` is one of `wanted`. A type that is not written rules out nothing. */
function accepts(wanted: string | undefined, given: string | undefined): boolean {
  if (wanted === undefined || given === undefined || wanted === "any") return true;
  const choices = (type: string): string[] =>
    type
      .replace(/\s+/g, "")
      .replace(/^\?\|?(.*)|(.*)\?$/, "$1$2|nil")
      .split("|");
  const allowed = new Set(choices(wanted));
  return choices(given).every((choice) => allowed.has(choice));
}
