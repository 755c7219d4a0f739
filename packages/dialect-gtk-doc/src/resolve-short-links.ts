import { addTo, code, type Entry, isSymbol, mapEntryProse, type Piece } from "@docgenrc/core/plugin";
import type { ShortLink } from "./links.js";

const FUNCTIONS = ["function", "macro"];
const TYPES = ["type"];
const VALUES = ["macro", "constant", "variable"];

/** The kinds of entry that fit each kind of link. Any other is a link to a type or to one of its values. */
const FITTING_KINDS = new Map([
  ["method", FUNCTIONS],
  ["func", FUNCTIONS],
  ["ctor", FUNCTIONS],
  ["const", VALUES],
  ["signal", ["signal"]],
  ["property", ["property"]],
]);

const keyOf = (name: string): string => name.replace(/[_.-]/g, "").toLowerCase();
const isShortLink = (part: string | Piece): part is ShortLink => typeof part !== "string" && "fragment" in part;

/** Gives each `[kind@Target]` the C name that it stands for. */
export function resolveShortLinks(entries: Entry[]): Entry[] {
  let names: ShortNames | undefined;
  return entries.map((entry) => {
    if (entry.undocumented) return entry;
    return mapEntryProse(entry, (part) => {
      if (!isShortLink(part)) return undefined;
      names ??= new ShortNames(entries);
      return pieceFor(part, names.find(part));
    });
  });
}

function pieceFor({ name, fragment, content }: ShortLink, target: Entry | undefined): Piece {
  if (target?.name === undefined)
    return content ? { type: "ref", name, kinds: [], content, optional: true } : code(name);
  const fullName = target.kind === "member" ? `${target.parent}.${target.name}` : target.name;
  const isCalled = target.kind === "function" || (target.kind === "macro" && target.signatures) || fragment === "vfunc";
  const shown = content ?? [code(isCalled ? `${fullName}()` : fullName)];
  return { type: "ref", name: fullName, kinds: [target.kind], content: shown, optional: true };
}

/** The documented entries, by their names without case, `_` and `.`. */
class ShortNames {
  private readonly byKey = new Map<string, Entry[]>();
  private readonly byParent = new Map<string | undefined, Entry[]>();
  private readonly prefix: string;

  constructor(entries: readonly Entry[]) {
    const firstWords = new Map<string, number>();
    for (const entry of entries) {
      const { name = "", kind, parent } = entry;
      if (entry.hidden || !isSymbol(entry)) continue;
      if (kind === "member" || kind === "constant") addTo(this.byParent, parent, entry);
      if (kind !== "member") addTo(this.byKey, keyOf(name), entry);
      const word = kind === "function" ? /^[A-Za-z\d]+/.exec(name)?.[0].toLowerCase() : undefined;
      if (word) firstWords.set(word, (firstWords.get(word) ?? 0) + 1);
    }
    this.prefix = [...firstWords].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
  }

  find({ name, fragment }: ShortLink): Entry | undefined {
    if (fragment === "id") return this.byKey.get(keyOf(name))?.find((entry) => entry.name === name);
    const words = name.split(".");
    const hasNamespace = words.length > 1 && words[0]?.toLowerCase().startsWith(this.prefix);
    // `Node.copy` in a library whose prefix is `n` has no namespace after all.
    return (hasNamespace ? this.findWithin(words.slice(1), fragment) : undefined) ?? this.findWithin(words, fragment);
  }

  private findWithin(words: string[], fragment: string): Entry | undefined {
    const owner = words.slice(0, -1).join("");
    const last = words.at(-1) ?? "";
    if (fragment === "vfunc") {
      const classes = ["Class", "Iface", "Interface"].map((ending) => this.named(owner + ending, TYPES));
      return classes.flatMap((type) => this.membersOf(type)).find(({ name }) => name === last);
    }
    const kinds = FITTING_KINDS.get(fragment) ?? TYPES;
    const whole = this.named(words.join(""), kinds);
    const type = whole || owner === "" ? undefined : this.named(owner, TYPES);
    if (!type) return whole;
    if (kinds === FUNCTIONS) return this.named(last, kinds);
    // `Mode.ON` is `MODE_ON` rather than `MODE_ALWAYS_ON`.
    const values = this.membersOf(type).filter(
      ({ name = "" }) => name === last || name.endsWith(`_${last.toUpperCase()}`),
    );
    return values.sort((a, b) => (a.name?.length ?? 0) - (b.name?.length ?? 0))[0];
  }

  private named(short: string, kinds: readonly string[]): Entry | undefined {
    return this.byKey.get(this.prefix + keyOf(short))?.find(({ kind }) => kinds.includes(kind));
  }

  private membersOf(type: Entry | undefined): readonly Entry[] {
    return (type && this.byParent.get(type.name)) ?? [];
  }
}
