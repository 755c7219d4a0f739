import { countUpTo } from "./place.js";
import type { Reader } from "./reader.js";
import type { Value } from "./types.js";

/** A file keeps this many fields and assignments that are only data. The rest is read and dropped, to save memory. */
const MAX_DATA_ITEMS = 5_000;

function isLiteral(value: Value | undefined): boolean {
  if (value?.kind === "table") return value.fields.every((field) => isLiteral(field.value));
  return value?.kind === "string" || value?.kind === "number" || value?.kind === "boolean" || value?.kind === "nil";
}

/** Whether the field or assignment that was just read is to be dropped. `before` is where the code before it ends. */
export function isBulkData(reader: Reader, value: Value | undefined, before: number, isNamed: boolean): boolean {
  // A table that is written empty may be filled with functions later.
  const isEmptyTable = value?.kind === "table" && value.end - value.start <= "{ }".length;
  if (!isLiteral(value) || (isEmptyTable && isNamed) || reader.dataItems++ < MAX_DATA_ITEMS) return false;
  if (value?.kind === "table" && value.fields.length > 0) return false;
  if (!isNamed) return true;
  const { tokens, commentStarts } = reader;
  const lineEnd = tokens.lineEndOf(tokens.previousEnd);
  return countUpTo(commentStarts, lineEnd) === countUpTo(commentStarts, before - 1);
}
