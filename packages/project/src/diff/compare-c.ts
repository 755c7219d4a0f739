import type { Entry, Signature } from "@docgenrc/core/plugin";
import { describeCall, typePattern } from "./c-calls.js";
import { TypeSpeller } from "./c-types.js";
import { replacementsOf, Values } from "./c-values.js";
import { breaking, type Difference } from "./change.js";
import { type Item, renaming, type Surface } from "./surface.js";
import { codeSpan, insteadOf } from "./words.js";

const VERSION_NAME = /VERSION|(?:^|_)(?:VER|VERNUM|MAJOR|MINOR|MICRO|PATCH|PATCHLEVEL|REVISION|RELEASE)(?:_|$)/i;
const ATTRIBUTE = /\b(?:__attribute__|__declspec|__cdecl|__stdcall|_*inline_*|extern)\b/;
const ATTRIBUTE_NAME = /(?:^|_)(?:API|EXPORT|EXTERN|DECLSPEC|DEPRECATED|INLINE|(?:BEGIN|END)_DECLS?)$/;

/** A longer value is not repeated in a sentence. */
const MAX_SHOWN_VALUE = 80;

/** A macro that marks declarations, and means nothing to a caller. */
export function isAttributeMacro({ kind, name = "", value = "" }: Entry): boolean {
  return kind === "macro" && (ATTRIBUTE.test(value) || (ATTRIBUTE_NAME.test(name) && !/\d/.test(value)));
}

/** Compares the C declarations that two versions give to one name. */
export class CComparer {
  private readonly asWritten = new TypeSpeller();
  private readonly spellers: [TypeSpeller, TypeSpeller];
  private readonly values: [Values, Values];

  constructor(
    private readonly before: Surface,
    private readonly after: Surface,
  ) {
    this.values = [new Values(before), new Values(after)];
    const later = new TypeSpeller(after, this.values[1]);
    this.spellers = [new TypeSpeller(before, this.values[0], later), later];
  }

  compare(was: Item, is: Item): Difference | undefined {
    if (isValue(was) && isValue(is)) return this.compareValues(was, is);
    return this.compareTypes(meaningOf(was, this.before).entry, meaningOf(is, this.after).entry);
  }

  private compareValues(was: Item, is: Item): Difference | undefined {
    if (VERSION_NAME.test(was.name)) return undefined;
    const [before, after] = [this.values[0].of(was), this.values[1].of(is)];
    if (before !== undefined && before === after) return undefined;
    if (was.entry.kind === "constant" && is.entry.kind === "constant") return renumbering(was, is, before, after);
    const [called, calls] = [was.entry.signatures?.[0], is.entry.signatures?.[0]];
    if (called && calls && called.params.length !== calls.params.length)
      return describeCall(called, calls, () => false);
    if (!called !== !calls) return breaking(calls ? "must now be called with parentheses" : "can no longer be called");
    if (was.entry.kind === is.entry.kind && keepsReplacements(was.entry, is.entry)) return undefined;
    return breaking(describeValue(was.entry.value ?? before, is.entry.value ?? after));
  }

  private compareTypes(was: Entry, is: Entry): Difference | undefined {
    const [called, calls] = [was.signatures, is.signatures];
    if (called?.[0] && calls?.[0] && was.kind !== is.kind) {
      // A function and a macro can stand in for each other.
      return called[0].params.length === calls[0].params.length
        ? undefined
        : describeCall(called[0], calls[0], () => false);
    }
    if (was.kind !== is.kind) return breaking(`is now ${kindOf(is)} instead of ${kindOf(was)}`);
    if (called && calls) return this.compareCalls(called, calls);
    const [before, after] = [underlyingType(was), underlyingType(is, was.name)];
    if (!this.differ(before, after, (speller, type) => speller.type(type))) return undefined;
    const change = insteadOf(is.type ?? after, was.type ?? before);
    return breaking(`${was.kind === "type" ? "stands for" : "has the type"} ${change}`, typePattern(before, after));
  }

  private compareCalls(called: Signature[], calls: Signature[]): Difference | undefined {
    const lost = called.find((before) =>
      calls.every((after) => this.differ(before, after, (speller, signature) => speller.signature(signature))),
    );
    if (!lost || !calls[0]) return undefined;
    return describeCall(lost, calls[0], (was, is) => this.differ(was, is, (speller, type) => speller.passed(type)));
  }

  /** A typedef that changed is reported for itself, and not again wherever its name stands. */
  private differ<Code>(was: Code, is: Code, spell: (speller: TypeSpeller, code: Code) => string): boolean {
    if (spell(this.asWritten, was) === spell(this.asWritten, is)) return false;
    return spell(this.spellers[0], was) !== spell(this.spellers[1], is);
  }
}

type Value = bigint | string | undefined;

function renumbering(was: Item, is: Item, before: Value, after: Value): Difference {
  const isImplied = was.entry.value === undefined && is.entry.value === undefined;
  const shift = isImplied && typeof before === "bigint" && typeof after === "bigint" ? after - before : undefined;
  const holder = is.holder?.name ? ` of ${codeSpan(is.holder.name)}` : "";
  const pattern = shift ? `The number${holder} went ${shift > 0n ? `up by ${shift}` : `down by ${-shift}`}` : undefined;
  const isWritten = was.entry.value !== is.entry.value;
  const cause = isWritten
    ? describeValue(was.entry.value ?? before, is.entry.value ?? after)
    : describeValue(before, after);
  return { ...breaking(cause, pattern), before: `${was.name} = ${before}`, after: `${is.name} = ${after}` };
}

function describeValue(before: Value, after: Value): string {
  const [was = "", is = ""] = [before, after].map((value) => String(value ?? "").replace(/\s*\\?\n\s*/g, " "));
  if (was === is) return "has another value in one of its `#if` branches";
  if (Math.max(was.length, is.length) > MAX_SHOWN_VALUE) return "expands to different code";
  if (was === "" || is === "")
    return is === "" ? `is empty instead of ${codeSpan(was)}` : `is ${codeSpan(is)} instead of empty`;
  return `is ${insteadOf(is, was)}`;
}

const kindOf = ({ kind }: Entry): string => (kind === "constant" ? "an enum value" : `a ${kind}`);

function keepsReplacements(was: Entry, is: Entry): boolean {
  const now = new Set(replacementsOf(is));
  return replacementsOf(was).every((replacement) => now.has(replacement));
}

const isValue = ({ entry: { kind } }: Item): boolean => kind === "macro" || kind === "constant";

/** `#define old_name new_name` keeps the old name working. */
export function meaningOf(item: Item, surface: Surface): Item {
  const name = renaming(item)?.entry.value;
  return (name === undefined ? undefined : (surface.value(name) ?? surface.type(name))) ?? item;
}

/** A struct, union or enum is known by its name here: its members are compared one by one. */
function underlyingType({ kind, name: own = "", type }: Entry, name = own): string {
  if (kind !== "type") return type?.replace(/\{.*\}/s, "") ?? "";
  return type === undefined || /^(?:struct|union|enum)\b[^*]*$/.test(type) ? name : type;
}
