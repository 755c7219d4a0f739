import { type Entry, isSymbol } from "@docgenrc/core/plugin";
import { toClassName } from "./lua.js";
import { isHolder, type Unit } from "./units.js";

/** Where a value stands: at a path of keys from the module's table, from the globals, or from a class's local. */
export interface Place {
  root: "module" | "global" | "class";
  /** Of the root, if that is a class. */
  className?: string;
  path: string[];
}

const MAX_NAME_LENGTH = 200;
const KINDS_OF_CODE = new Set(["function", "method", "variable", "constant", "member"]);
const TAG_KEYWORD = /^(?:struct|union|enum) /;

/** What code calls the entry. Undefined for what is no value or type, such as a text or a signal. */
export function codeName(entry: Entry): string | undefined {
  const { kind, name = "", parent, module } = entry;
  if (!isSymbol(entry) || name.length > MAX_NAME_LENGTH) return undefined;
  if (isHolder(entry)) return name.replace(TAG_KEYWORD, "");
  if (!KINDS_OF_CODE.has(kind) && !/^[A-Za-z_]\w*(?:[.:]\w+)*$/.test(name)) return undefined;
  if (kind !== "member" || (parent !== undefined && parent === module)) return name;
  return parent === undefined || parent.length > MAX_NAME_LENGTH ? undefined : `${parent}.${name}`;
}

export const withoutUnderscores = (name: string): string => name.replaceAll("_", "");

/** A name and each end of it after a `_` or `.`, with `_` left out: `a_b.c` gives `ab.c`, `b.c` and `c`. */
export function endsOf(name: string): Set<string> {
  const tail = name.slice(-MAX_NAME_LENGTH);
  const starts = [0, ...Array.from(tail.matchAll(/[_.]/g), ({ index }) => index + 1)];
  return new Set(starts.map((start) => withoutUnderscores(tail.slice(start))));
}

export const placeKey = ({ root, className, path }: Place): string => JSON.stringify([root, className, path]);

export const placesAbove = (place: Place): Place[] =>
  place.path.map((_, length) => ({ ...place, path: place.path.slice(0, length) }));

export const below = (place: Place, keys: string[]): Place => ({ ...place, path: [...place.path, ...keys] });

/** Finds the places of one file's entries. */
export class Places {
  private readonly moduleEnds: ReadonlySet<string>;

  constructor(private readonly unit: Unit) {
    this.moduleEnds = new Set(unit.module === undefined ? [] : endsOf(toClassName(unit.module)));
  }

  of(entry: Entry, name: string): Place {
    const { module } = this.unit;
    if (entry.kind === "type" || entry.kind === "struct") return this.ofType(entry, name);
    // In a doxydown module `tcp`, a function called `tcp` is `tcp.tcp`.
    const isReadFromCode = entry.typeNotation === "luals" || entry.declaredParams !== undefined;
    const isModule = name === module && (isReadFromCode || name.includes(".") || isHolder(entry));
    if (isModule) return { root: "module", path: [] };
    const cut = Math.max(name.lastIndexOf("."), name.lastIndexOf(":"));
    if (cut <= 0) return { root: module === undefined || entry.global ? "global" : "module", path: [name] };
    return below(this.ofOwner(name.slice(0, cut), entry, name[cut] === ":"), [name.slice(cut + 1)]);
  }

  /** A type is a value that callers reach only if it is an enum, a global, or has functions of its own. */
  private ofType(entry: Entry, name: string): Place {
    const { module, site } = this.unit;
    if (name === module) return { root: "module", path: [] };
    const isValue = site.namespaces.has(name) || entry.form === "enum";
    if (isValue && (entry.global || module === undefined)) return { root: "global", path: name.split(".") };
    if (isValue && name.startsWith(`${module}.`)) {
      return { root: "module", path: name.slice(`${module}.`.length).split(".") };
    }
    return { root: "class", className: toClassName(name), path: [] };
  }

  private ofOwner(written: string, entry: Entry, isMethod: boolean): Place {
    const { module, site } = this.unit;
    const owner = site.renamed.get(written) ?? written;
    const words = owner.split(".");
    for (let count = words.length; count > 0; count--) {
      const head = words.slice(0, count).join(".");
      const holder = site.holders.get(head);
      const rest = words.slice(count);
      if (head === module) return { root: "module", path: rest };
      const isKnown = holder && (holder.kind === "type" || holder.module === module);
      if (isKnown && head.length < (entry.name ?? "").length) return below(this.of(holder, head), rest);
      if (!entry.global && this.moduleEnds.has(withoutUnderscores(head))) return { root: "module", path: rest };
    }
    if (entry.global || (module === undefined && !isMethod)) return { root: "global", path: words };
    return { root: "class", className: toClassName(owner), path: [] };
  }
}
