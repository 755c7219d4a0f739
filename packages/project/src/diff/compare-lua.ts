import { listOf } from "@docgenrc/core/build";
import { type Entry, type SignatureParam, toBlocks } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { breaking, type Difference } from "./change.js";
import { accepts, choicesOf, widerType } from "./lua-types.js";
import type { Surface } from "./surface.js";
import { codeSpan, insteadOf } from "./words.js";

const VAGUE_TYPES = new Set(["table", "function"]);
const SAYS_OPTIONAL = /\b(?:optional(?:ly)?|defaults?|if (?:true|truthy|given|set|present|omitted))\b/i;

/** Compares what two versions give to one name in a language whose callers may leave arguments out. */
export class LuaComparer {
  constructor(
    private readonly before: Surface,
    private readonly after: Surface,
  ) {}

  compare(was: Entry, is: Entry): Difference | undefined {
    const isMixed = (was.kind === "method") !== (is.kind === "method");
    const [before, after] = [was, is].map((side) => {
      const params = paramsOf(side);
      return params && isMixed && side.kind === "method" ? [{ name: "self" }, ...params] : params;
    });
    if (isFunction(was) && !isFunction(is)) return this.compareWithValue(is);
    if (!before || !after) return this.compareValues(was, is);
    // The code takes as many as it did, so only the comment has changed.
    const isSameCode = was.declaredParams && is.declaredParams && !isMixed && arityOf(was) === arityOf(is);
    const difference = isSameCode ? undefined : compareCounts(before, after, is);
    if (difference?.category === "breaking" || !hasCheckedTypes(was, is)) return difference;
    return this.compareParams(before, after) ?? this.compareResults(was, is) ?? difference;
  }

  /** A value that cannot be followed, such as one from another library, may still be the function. */
  private compareWithValue({ name = "", value = "" }: Entry): Difference | undefined {
    if (value === "nil") return breaking("is now `nil`");
    if (/^(?:true|false|-?\d.*|["'].*)$/.test(value)) return breaking(`is now ${codeSpan(value)}, and no function`);
    const [, module = "", key] = /^require\("([^"]+)"\)\.([\w.]+)$/.exec(value) ?? [];
    const isOurs = key !== undefined && module.split(".")[0] === name.split(".")[0];
    if (!isOurs || this.after.value(`${module}.${key}`)) return undefined;
    return breaking(`now leads to ${codeSpan(`${module}.${key}`)}, which is not found`);
  }

  private compareValues(was: Entry, is: Entry): Difference | undefined {
    if (was.kind === "constant" && was.value && is.value && was.value !== is.value)
      return breaking(`is ${insteadOf(is.value, was.value)}`);
    const [before, after] = [typeOf(was), typeOf(is)];
    if (!hasCheckedTypes(was, is) || before === undefined || after === undefined) return undefined;
    // An alias names what callers may pass, so it may grow. A value may also be read, so its type may shrink.
    const isKept = was.form === "alias" ? this.takes(before, after) : this.gives(before, after);
    return isKept ? undefined : retyping(was.form === "alias" ? "stands for" : "has the type", before, after);
  }

  private compareParams(before: SignatureParam[], after: SignatureParam[]): Difference | undefined {
    for (const [index, param] of before.entries()) {
      const [was, is] = [typeOf(param), after[index] && typeOf(after[index])];
      if (was === undefined || is === undefined || this.takes(was, is)) continue;
      const name = codeSpan(after[index]?.name ?? "");
      return this.takes(was, `nil|${is}`) ? breaking(`now requires ${name}`) : retyping(`takes ${name} as`, was, is);
    }
    return undefined;
  }

  private compareResults(was: Entry, is: Entry): Difference | undefined {
    const [before = [], after = []] = [was.signatures?.[0]?.returns, is.signatures?.[0]?.returns];
    const isKept = before.every((type, index) => this.gives(type, after[index] ?? type));
    return isKept ? undefined : retyping("returns", before.join(", "), after.join(", "));
  }

  /** Whether the new type takes all that the old one did. An alias that changed is reported only for itself. */
  private takes(was: string, is: string): boolean {
    if (accepts(choicesOf(is), choicesOf(was))) return true;
    const wanted = choicesOf(is, this.after);
    // A bare `table` or `function` that is now spelled out has only been documented better.
    const spelledOut = new Set(
      [...wanted].map((choice) => widerType(choice, this.after)).filter((type) => VAGUE_TYPES.has(type)),
    );
    const given = [...choicesOf(was, this.before)].filter((choice) => !spelledOut.has(choice));
    return accepts(wanted, new Set(given), this.before);
  }

  /** Whether the new type gives nothing that the old one did not. */
  private gives(was: string, is: string): boolean {
    return (
      accepts(choicesOf(was), choicesOf(is)) ||
      accepts(choicesOf(was, this.before), choicesOf(is, this.after), this.after)
    );
  }
}

function compareCounts(before: SignatureParam[], after: SignatureParam[], is: Entry): Difference | undefined {
  const named = after.filter((param) => !isRest(param));
  // Where nothing checks the marks, what follows an optional parameter is optional too.
  const firstOptional = is.typeNotation ? -1 : named.findIndex((param) => isOptional(param, is));
  const required = named.filter((param, index) => {
    const earlier = before[index];
    if (isOptional(param, is) || (firstOptional >= 0 && index > firstOptional)) return false;
    return earlier === undefined || isRest(earlier);
  });
  if (required.length > 0) return breaking(`has gained the required ${parameters(only(after, before) ?? required)}`);
  if (before.length > after.length && !after.some(isRest))
    return breaking(`has lost the ${parameters(only(before, after) ?? before.slice(after.length))}`);
  if (after.length <= before.length) return undefined;
  return { category: "added", cause: `has gained the optional ${parameters(after.slice(before.length))}` };
}

/** The parameters that only the longer list has, if their names tell which those are. */
function only(longer: SignatureParam[], shorter: SignatureParam[]): SignatureParam[] | undefined {
  const extra = longer.filter(({ name }) => !shorter.some((param) => param.name === name));
  return extra.length > 0 && extra.length === longer.length - shorter.length ? extra : undefined;
}

function parameters(params: SignatureParam[]): string {
  return `${params.length === 1 ? "parameter" : "parameters"} ${listOf(params.map(({ name = "" }) => codeSpan(name)))}`;
}

function retyping(verb: string, was: string, is: string): Difference {
  return breaking(`${verb} ${insteadOf(is, was)}`, `${codeSpan(was)} became ${codeSpan(is)}`);
}

function typeOf({ type, optional }: Pick<Entry, "type" | "optional">): string | undefined {
  if (type === undefined || !optional || choicesOf(type).has("nil")) return type;
  return `${/^fun\b/.test(type) ? `(${type})` : type}|nil`;
}

/** Where types are not checked, authors seldom mark it: they say so in words, or give a flag. */
function isOptional({ name, optional, type = "" }: SignatureParam, { typeNotation, params }: Entry): boolean {
  if (optional) return true;
  if (typeNotation) return choicesOf(type).has("nil");
  const [first] = toBlocks(params?.find((param) => param.name === name)?.body);
  return /^bool(?:ean)?$/.test(type) || (first?.type === "prose" && SAYS_OPTIONAL.test(plainText(first.prose)));
}

/** Other types are words in a comment, which change when it is reworded. */
const hasCheckedTypes = (was: Entry, is: Entry): boolean => Boolean(was.typeNotation && is.typeNotation);

const arityOf = ({ declaredParams = [] }: Entry): string => declaredParams.map((name) => name === "...").join();

const isFunction = ({ kind }: Entry): boolean => kind === "function" || kind === "method";

const isRest = ({ name }: SignatureParam): boolean => name === "...";

/** Undefined too where neither the code nor the comment lists any, as for `M.read = other.read`. */
function paramsOf(entry: Entry): SignatureParam[] | undefined {
  if (!isFunction(entry)) return undefined;
  const { signatures, params, declaredParams } = entry;
  const listed = signatures?.[0]?.params ?? params ?? [];
  return listed.length > 0 || declaredParams ? listed : undefined;
}
