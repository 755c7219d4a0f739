import { evaluate, outline, scan, tokensOf, valueText } from "@docgenrc/c-syntax";
import type { Entry } from "@docgenrc/core/plugin";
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

  evaluate(code: string): bigint | undefined {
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

/** A macro's replacement in each of its branches, whatever the layout and the names of its parameters. */
export function replacementsOf({ declaration = "", value = "", signatures }: Entry): string[] {
  const params = signatures?.[0]?.params.map(({ name }) => name) ?? [];
  const spell = (code = ""): string =>
    tokensOf(code)
      .map((token) => (params.includes(token) ? `$${params.indexOf(token)}` : token))
      .join(" ");
  if (!declaration.includes("\n")) return [spell(value)];
  const scanned = scan(declaration);
  const shown = outline(scanned).declarations.map((variant) => valueText(scanned, variant));
  // The declaration leaves out a value of several lines.
  return [value, ...shown.filter((written) => written !== "…")].map(spell);
}
