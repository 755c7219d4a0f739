import type { IdentifiedEntry } from "../model/entry.js";
import type { Reference } from "../model/symbol.js";
import { findLuaType, luaTypeWords } from "./lua-types.js";
import type { SymbolTable } from "./table.js";

const WORD = /[A-Za-z_][\w.]*/g;
const TYPES = ["type"];

export type TypeRole = Exclude<Reference["role"], "mentions">;

/** `written` is the whole type in which `user` names `type`, such as `const ring *`. */
type Visit = (user: IdentifiedEntry, type: IdentifiedEntry, role: TypeRole, written: string) => void;

/** Finds the documented types that the code of entries names. */
export class TypeUses {
  /** For each type as written, the bearers of its words. A library writes the same few over and over. */
  private readonly bearers = new Map<string, (readonly IdentifiedEntry[])[]>();

  constructor(
    private readonly symbols: SymbolTable,
    private readonly visit: Visit,
  ) {}

  /** Visits each use, repeated ones too. */
  of(entry: IdentifiedEntry): void {
    const { signatures, returns, params } = entry;
    this.within(entry.type, entry, "has-type");
    if (signatures) {
      for (const signature of signatures) {
        for (const type of signature.returns) this.within(type, entry, "returns");
        for (const param of signature.params) this.within(param.type, entry, "takes");
      }
    }
    if (returns) for (const result of returns) this.within(result.type, entry, "returns");
    if (params) for (const param of params) this.within(param.type, entry, "takes");
  }

  private within(written: string | undefined, user: IdentifiedEntry, role: TypeRole): void {
    if (written === undefined) return;
    if (user.language === "lua") {
      for (const { word } of luaTypeWords(written)) {
        const type = findLuaType(this.symbols, word, user.module ?? "");
        if (type) this.visit(user, type, role, written);
      }
      return;
    }
    const named = this.bearers.get(written) ?? this.lookUp(written);
    for (let index = 0; index < named.length; index++) {
      const type = this.symbols.choose(named[index] ?? [], TYPES, user.location.file);
      if (type) this.visit(user, type, role, written);
    }
  }

  private lookUp(written: string): (readonly IdentifiedEntry[])[] {
    const named: (readonly IdentifiedEntry[])[] = [];
    for (const word of written.match(WORD) ?? []) {
      const bearers = this.symbols.namedInCode(word);
      if (bearers.length > 0) named.push(bearers);
    }
    this.bearers.set(written, named);
    return named;
  }
}
