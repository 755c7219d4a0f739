import { type Declaration, readDeclaration } from "@docgenrc/c-syntax";
import type { Entry } from "@docgenrc/core/plugin";
import { tokensOf } from "./c-tokens.js";
import { evaluate } from "./evaluate.js";
import type { Item, Surface } from "./surface.js";

const MAX_DEPTH = 50;

/** The numbers of one version's macros and enum values. */
export class Values {
  /** A number; or for an enum value that follows one of unknown number, that one's code and the distance. */
  private readonly known = new Map<Item, bigint | string | undefined>();
  private depth = 0;

  constructor(private readonly surface: Surface) {}

  of(item: Item): bigint | string | undefined {
    if (this.known.has(item) || this.depth > MAX_DEPTH) return this.known.get(item);
    // A value that is defined by itself stays unknown.
    this.known.set(item, undefined);
    this.depth++;
    if (item.entry.kind === "constant") this.number(item.holder?.members ?? [item]);
    else if (!item.entry.signatures) this.known.set(item, this.evaluate(item.entry.value ?? ""));
    this.depth--;
    return this.known.get(item);
  }

  private evaluate(code: string): bigint | undefined {
    return evaluate(code, (name) => {
      const named = this.surface.value(name);
      const value = named && this.of(named);
      return typeof value === "bigint" ? value : undefined;
    });
  }

  private number(values: Item[]): void {
    let base: bigint | string = 0n;
    let distance = 0n;
    for (const item of values) {
      const { value } = item.entry;
      if (value !== undefined) {
        base = this.evaluate(value) ?? tokensOf(value).join(" ");
        distance = 0n;
      }
      if (typeof base === "bigint") this.known.set(item, base + distance);
      else this.known.set(item, distance === 0n ? base : `${base} + ${distance}`);
      distance++;
    }
  }
}

/** A macro's replacement, whatever its layout and the names of its parameters. */
export function replacementOf({ value = "", signatures }: Entry): string {
  const params = signatures?.[0]?.params.map(({ name }) => name) ?? [];
  const tokens = tokensOf(value).map((token) => (params.includes(token) ? `$${params.indexOf(token)}` : token));
  return tokens.join(" ");
}

/** Where each field stands in a struct, as a path of indexes. All members of a union stand at its start. */
export function fieldPlaces({ declaration = "" }: Entry): Map<string, string> {
  const places = new Map<string, string>();
  const visit = ({ keyword, members = [] }: Declaration, prefix: string, place: string): void => {
    members.forEach((member, index) => {
      const own = keyword === "union" || index === 0 ? place : `${place}.${index}`;
      if (member.name !== undefined) places.set(prefix + member.name, own);
      visit(member, member.name === undefined ? prefix : `${prefix}${member.name}.`, own);
    });
  };
  // An opaque typedef may stand before the body.
  const type = readDeclaration(declaration.replace(/^typedef [^{;]*;\s*/, ""));
  if (type) visit(type, "", "");
  return places;
}
