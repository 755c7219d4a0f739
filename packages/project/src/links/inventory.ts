// Reads Sphinx's objects.inv: four lines of heading, and then one compressed line for each object.

import { inflateSync } from "node:zlib";
import type { ExternalName } from "@docgenrc/core/build";

const HEADING = /^# Sphinx inventory version 2\r?\n(?:#[^\n]*\n){3}/;
const MAX_HEADING_BYTES = 4096;
const MAX_MEGABYTES = 64;
/** A name, its domain and role, its priority, and its address. Breathe puts C's names into the C++ domain. */
const OBJECT = /^(\S+) (?:c|cpp|lua):(\w+) -?\d+ (\S*)/gm;

const KINDS = new Map([
  ...["type", "struct", "union", "enum", "class", "alias"].map((role) => [role, "type"] as const),
  ...["function", "method", "macro", "member", "module"].map((role) => [role, role] as const),
  ["enumerator", "constant"],
  ["var", "variable"],
  ["data", "variable"],
  ["attribute", "member"],
]);

export function isInventory(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 18) === "# Sphinx inventory";
}

/** Throws the cause if the file is damaged or too large. */
export function readInventory(bytes: Buffer): ExternalName[] {
  const heading = HEADING.exec(bytes.toString("latin1", 0, MAX_HEADING_BYTES));
  if (!heading) throw new Error("its heading is not that of a Sphinx inventory of version 2");
  const names: ExternalName[] = [];
  for (const [, name = "", role = "", address = ""] of inflate(bytes.subarray(heading[0].length)).matchAll(OBJECT)) {
    const kind = KINDS.get(role);
    const url = address.endsWith("$") ? address.slice(0, -1) + name : address;
    if (kind) names.push({ name: name.replaceAll("::", "."), kind, url });
  }
  return names;
}

function inflate(bytes: Buffer): string {
  try {
    return inflateSync(bytes, { maxOutputLength: MAX_MEGABYTES * 1024 * 1024 }).toString();
  } catch (error) {
    if (error instanceof RangeError) throw new Error(`it unpacks to more than the limit of ${MAX_MEGABYTES} MB`);
    throw new Error("its compressed part is damaged or cut short");
  }
}
