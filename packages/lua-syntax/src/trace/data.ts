import type { Data, DataTable } from "../data.js";
import { outline } from "../outline.js";
import type { Scan } from "../scan.js";
import { isPlainTable, type Traced } from "./objects.js";
import { Trace } from "./trace.js";

const MAX_DEPTH = 16;

/** The globals of a file that builds its data with functions and loops, as a rockspec may. */
export function traceData(scanned: Scan): Map<string, Data> {
  const chunk = { outline: outline(scanned, { forTrace: true }), size: scanned.text.length, module: "" };
  // Tables may hold each other many times over.
  let allowance = 10_000 + scanned.text.length;
  const toData = (value: Traced, depth: number): Data => {
    if (typeof value === "string") return { kind: "string", value };
    if (typeof value === "number") return { kind: "number", value };
    if (!isPlainTable(value) || depth > MAX_DEPTH || allowance < 0) return { kind: "unknown" };
    allowance -= value.slots.size;
    const table: DataTable = { kind: "table", items: [], fields: new Map() };
    for (const [key, slot] of value.slots) {
      if (typeof key === "string") table.fields.set(key, toData(slot.value, depth + 1));
      else table.items.push(toData(slot.value, depth + 1));
    }
    return table;
  };
  const { slots } = new Trace(chunk, () => undefined).globals;
  return new Map(Array.from(slots, ([key, { value }]) => [String(key), toData(value, 0)]));
}
