import type { IdentifiedEntry } from "../model/entry.js";
import { fullName, isSymbol } from "../model/kinds.js";
import { mapEntryProse } from "../model/map-content.js";
import type { Reference, SymbolRecord } from "../model/symbol.js";
import type { SymbolTable } from "./table.js";
import { typeUseFinder } from "./type-uses.js";

/** Every symbol of the table as plain data. */
export function listSymbols({ entries }: SymbolTable): SymbolRecord[] {
  return entries.filter(isSymbol).map((entry): SymbolRecord => {
    const { id, kind, name = "", aliases, parent, location, undocumented } = entry;
    const record = { key: `${kind} ${fullName(entry)}`, kind, name, aliases, parent, location, undocumented };
    if (!(undocumented && entry.hidden)) return { ...record, entryId: id };
    const { declaration, condition, signatures, type, value } = entry;
    return { ...record, declaration, condition, signatures, type, value };
  });
}

/** The edges from resolved entries that are shown: to the types in their code, and to what their prose links to. */
export function listReferences(entries: readonly IdentifiedEntry[], symbols: SymbolTable): Reference[] {
  const usesOf = typeUseFinder(symbols);
  return entries.flatMap((entry) => {
    if (entry.hidden) return [];
    const found = new Map<string, Reference>();
    const add = (to: string, role: Reference["role"]): void => {
      if (to !== entry.id) found.set(`${role} ${to}`, { from: entry.id, to, role });
    };
    for (const { type, role } of usesOf(entry)) add(type.id, role);
    mapEntryProse(entry, (part) => {
      if (typeof part !== "string" && part.type === "ref" && part.entryId) add(part.entryId, "mentions");
      return undefined;
    });
    return [...found.values()];
  });
}
