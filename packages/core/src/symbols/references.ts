import type { IdentifiedEntry } from "../model/entry.js";
import { fullName, isSymbol } from "../model/kinds.js";
import { mapEntryProse } from "../model/map-content.js";
import type { Reference, SymbolRecord } from "../model/symbol.js";
import type { SymbolTable } from "./table.js";

const WORD = /[A-Za-z_][\w.]*/g;
const TYPES = ["type"];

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
  return entries.flatMap((entry) => {
    if (entry.hidden) return [];
    const found = new Map<string, Reference>();
    const add = (to: string, role: Reference["role"]): void => {
      if (to !== entry.id) found.set(`${role} ${to}`, { from: entry.id, to, role });
    };
    forEachTypeUse(entry, symbols, add);
    mapEntryProse(entry, (part) => {
      if (typeof part !== "string" && part.type === "ref" && part.entryId) add(part.entryId, "mentions");
      return undefined;
    });
    return [...found.values()];
  });
}

function forEachTypeUse(
  entry: IdentifiedEntry,
  symbols: SymbolTable,
  visit: (typeId: string, role: Reference["role"]) => void,
): void {
  const visitTypesIn = (written: string | undefined, role: Reference["role"]): void => {
    for (const word of written?.match(WORD) ?? []) {
      const type = symbols.choose(symbols.namedInCode(word), TYPES, entry.location.file);
      if (type) visit(type.id, role);
    }
  };
  visitTypesIn(entry.type, "has-type");
  for (const { params, returns } of entry.signatures ?? []) {
    for (const type of returns) visitTypesIn(type, "returns");
    for (const { type } of params) visitTypesIn(type, "takes");
  }
  for (const { type } of entry.returns ?? []) visitTypesIn(type, "returns");
  for (const { type } of entry.params ?? []) visitTypesIn(type, "takes");
}
