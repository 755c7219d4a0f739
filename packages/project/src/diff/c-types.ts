import { outline, scan, signatureOf, tokensOf } from "@docgenrc/c-syntax";
import type { Signature } from "@docgenrc/core/plugin";
import type { Values } from "./c-values.js";
import { renaming, type Surface } from "./surface.js";

const MAX_DEPTH = 8;
const MAX_LENGTH = 2000;
const QUALIFIERS = new Set(["const", "volatile"]);
const IGNORED = /^(?:struct|union|enum|register|_*restrict_*)$/;
const SIZES = new Set(["unsigned", "signed", "short", "long"]);
const FUNCTION_POINTER = /\([\w ]*\*+ ?(?:const ?)?\)(?= ?\()/;

/** Spells C types so that two spellings of one type are equal. With a surface, its typedefs and array bounds are seen through. */
export class TypeSpeller {
  /** `later` tells what a struct, union or enum has been renamed to, if its old name was kept as a typedef. */
  constructor(
    private readonly surface?: Surface,
    private readonly values?: Values,
    private readonly later?: TypeSpeller,
  ) {}

  signature({ params, returns }: Signature, depth = 0): string {
    const spelled = params.map(({ type, name }) =>
      type === undefined ? (name === "..." ? name : "") : this.passed(type, depth),
    );
    return `${returns.map((type) => this.passed(type, depth)).join()}(${spelled.join()})`;
  }

  /** A parameter or result: an array is a pointer, and a `const` of its own is none of the caller's business. */
  passed(type: string, depth = 0): string {
    const spelled = this.type(type.replace(/^([^[(]*)\[[^[\]]*\]$/, "$1*"), depth);
    return spelled.includes("*") ? spelled.replace(/\* const$/, "*") : spelled.replace(/\bconst /, "");
  }

  type(written: string, depth = 0): string {
    const pointed = depth < MAX_DEPTH && FUNCTION_POINTER.test(written) ? readPointedFunction(written) : undefined;
    if (pointed) return this.signature(pointed, depth + 1);
    const bounded = written.replace(/(?<=\[)[^[\]]+(?=\])/g, (bound) => String(this.values?.evaluate(bound) ?? bound));
    const tokens = tokensOf(bounded).filter((token) => !IGNORED.test(token));
    const baseEnd = tokens.findIndex((token) => !/^[\w$]/.test(token));
    const base = baseEnd < 0 ? tokens : tokens.slice(0, baseEnd);
    const qualifiers = base.filter((word) => QUALIFIERS.has(word)).sort();
    const words = withoutImpliedWords(base.filter((word) => !QUALIFIERS.has(word)));
    const seen = words.map((word) => this.seeThrough(word, depth));
    // Before the name of a pointer type, `const` is about the pointer.
    const qualified = seen.at(-1)?.endsWith("*") ? [...seen, ...qualifiers] : [...qualifiers, ...seen];
    return [...qualified, ...tokens.slice(base.length)].join(" ");
  }

  private seeThrough(name: string, depth: number): string {
    const item = depth < MAX_DEPTH ? (this.surface?.type(name) ?? renaming(this.surface?.value(name))) : undefined;
    if (!item) return name;
    const { type, value, signatures } = item.entry;
    if (signatures?.[0]) return this.signature(signatures[0], depth + 1).slice(0, MAX_LENGTH);
    const meant = value ?? type;
    const isItsOwn = meant === undefined || item.members.length > 0 || /\b(?:struct|union|enum)\b[^*]*$/.test(meant);
    if (isItsOwn) return this.later?.type(item.name, depth + 1) ?? item.name;
    return this.type(meant, depth + 1).slice(0, MAX_LENGTH);
  }
}

/** `long int` is `long`, and `signed` is `int`. */
function withoutImpliedWords(words: string[]): string[] {
  if (!words.some((word) => SIZES.has(word)) || words.includes("char")) return words;
  const needed = words.filter((word) => word !== "int" && word !== "signed").sort();
  return needed.length > 0 ? needed : ["int"];
}

function readPointedFunction(type: string): Signature | undefined {
  const scanned = scan(`${type.replace(FUNCTION_POINTER, "(*f)")};`);
  const [declaration] = outline(scanned).declarations;
  return declaration && signatureOf(scanned, declaration);
}
