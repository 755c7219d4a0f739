import type { DataFile } from "@docgenrc/lua-syntax";
import { depthOf } from "../discover/paths.js";

/** The one at the root, else in a folder such as `rockspecs`. Of several, the newest. */
export function chooseRockspec(files: string[]): string | undefined {
  const all = files.filter((path) => /^(?:rockspec[^/]*\/)?[^/]+\.rockspec$/.test(path));
  const atRoot = all.filter((path) => depthOf(path) === 0);
  // Versions such as `scm` and `dev` sort after all numbers.
  const sortable = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(9, "0"));
  return (atRoot.length > 0 ? atRoot : all).sort((a, b) => (sortable(a) < sortable(b) ? -1 : 1)).at(-1);
}

export async function readRockspec(text: string): Promise<DataFile["values"]> {
  const { traceData, scan } = await import("@docgenrc/lua-syntax");
  return traceData(scan(text));
}
