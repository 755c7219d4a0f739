import type { Entry, Signature } from "@docgenrc/core/plugin";
import { TypeSpeller } from "./c-types.js";
import { fieldPlaces, replacementsOf, Values } from "./c-values.js";
import type { Difference } from "./change.js";
import { type Item, renaming, type Surface } from "./surface.js";

const VERSION_NAME = /VERSION|(?:^|_)(?:VER|VERNUM|MAJOR|MINOR|MICRO|PATCH|PATCHLEVEL|REVISION|RELEASE)(?:_|$)/i;
const ATTRIBUTE = /\b(?:__attribute__|__declspec|__cdecl|__stdcall|_*inline_*|extern)\b/;
const ATTRIBUTE_NAME = /(?:^|_)(?:API|EXPORT|EXTERN|DECLSPEC|DEPRECATED|INLINE|(?:BEGIN|END)_DECLS?)$/;

type Spell = (speller: TypeSpeller, side: Entry) => string;

/** A macro that marks declarations, and means nothing to a caller. */
export function isAttributeMacro({ kind, name = "", value = "" }: Entry): boolean {
  return kind === "macro" && (ATTRIBUTE.test(value) || (ATTRIBUTE_NAME.test(name) && !/\d/.test(value)));
}

/** Compares the C declarations that two versions give to one name. */
export class CComparer {
  private readonly asWritten = new TypeSpeller();
  private readonly spellers: [TypeSpeller, TypeSpeller];
  private readonly values: [Values, Values];
  private readonly places = new Map<Item, Map<string, string>>();

  constructor(
    private readonly before: Surface,
    private readonly after: Surface,
  ) {
    const later = new TypeSpeller(after);
    this.spellers = [new TypeSpeller(before, later), later];
    this.values = [new Values(before), new Values(after)];
  }

  compare(was: Item, is: Item): Difference | undefined {
    if (isValue(was) && isValue(is)) return this.compareValues(was, is);
    const cause =
      this.whyIncompatible(meaningOf(was, this.before).entry, meaningOf(is, this.after).entry) ??
      this.whyMoved(was, is);
    return cause === undefined ? undefined : { category: "breaking", cause };
  }

  private compareValues(was: Item, is: Item): Difference | undefined {
    if (VERSION_NAME.test(was.name)) return undefined;
    const [before, after] = [this.values[0].of(was), this.values[1].of(is)];
    if (before !== undefined && before === after) return undefined;
    if (was.entry.kind === "constant" && is.entry.kind === "constant") {
      return {
        category: "breaking",
        cause: "has another number",
        before: `${was.name} = ${before}`,
        after: `${is.name} = ${after}`,
      };
    }
    const isSame = was.entry.signatures?.[0]?.params.length === is.entry.signatures?.[0]?.params.length;
    if (isSame && was.entry.kind === is.entry.kind && keepsReplacements(was.entry, is.entry)) return undefined;
    return { category: "breaking", cause: isSame ? "has another value" : "has other parameters" };
  }

  private whyIncompatible(was: Entry, is: Entry): string | undefined {
    const [called, calls] = [was.signatures, is.signatures];
    if (called && calls && was.kind !== is.kind) {
      // A function and a macro can stand in for each other.
      return called[0]?.params.length === calls[0]?.params.length ? undefined : "has other parameters";
    }
    if (was.kind !== is.kind) return `is now ${is.kind === "constant" ? "an enum value" : `a ${is.kind}`}`;
    if (called && calls) return this.whyOtherCall(was, is, called, calls);
    if (!this.differ(was, is, (speller, side) => speller.type(underlyingType(side)))) return undefined;
    return was.kind === "type" ? "stands for another type" : "has another type";
  }

  private whyOtherCall(was: Entry, is: Entry, called: Signature[], calls: Signature[]): string | undefined {
    const differIn = (before: Signature, after: Signature, part: (signature: Signature) => Signature): boolean =>
      this.differ(was, is, (speller, side) => speller.signature(part(side === was ? before : after)));
    const lost = called.find((before) => calls.every((after) => differIn(before, after, (whole) => whole)));
    if (!lost || !calls[0]) return undefined;
    const hasOtherParams = differIn(lost, calls[0], ({ params }) => ({ params, returns: [] }));
    return hasOtherParams ? "has other parameters" : "has another result";
  }

  /** A typedef that changed is reported for itself, and not again wherever its name stands. */
  private differ(was: Entry, is: Entry, spell: Spell): boolean {
    if (spell(this.asWritten, was) === spell(this.asWritten, is)) return false;
    return spell(this.spellers[0], was) !== spell(this.spellers[1], is);
  }

  private whyMoved(was: Item, is: Item): string | undefined {
    const [before, after] = [this.placeOf(was), this.placeOf(is)];
    return before === undefined || after === undefined || before === after ? undefined : "has moved within its struct";
  }

  private placeOf({ holder, entry }: Item): string | undefined {
    if (!holder) return undefined;
    const places = this.places.get(holder) ?? fieldPlaces(holder.entry);
    this.places.set(holder, places);
    return places.get(entry.name ?? "");
  }
}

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
function underlyingType({ kind, name = "", type }: Entry): string {
  if (kind !== "type") return type?.replace(/\{.*\}/s, "") ?? "";
  return type === undefined || /^(?:struct|union|enum)\b[^*]*$/.test(type) ? name : type;
}
