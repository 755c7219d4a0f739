import { resolve } from "node:path";
import { isInside } from "../files/read.js";
import { findRepository } from "./git.js";

/**
 * The top of a project whose config stands in a subfolder: its checkout, or else the folder that its sources climb to.
 * Undefined if no source lies above `root`.
 */
export function topAbove(root: string, sources: Iterable<string>): string | undefined {
  let climb = "";
  for (const source of sources) while (source.startsWith(`${climb}../`)) climb += "../";
  if (climb === "") return undefined;
  const highest = resolve(root, climb);
  const checkout = findRepository(resolve(root));
  return checkout !== undefined && isInside(checkout, highest) ? checkout : highest;
}
