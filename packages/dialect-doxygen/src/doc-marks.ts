import type { Marker } from "@docgenrc/c-docs";
import { COMMANDS } from "./comment/commands.js";
import { isGlued } from "./comment/text.js";

const OPENS_WITH_BRACE = /^\/[/*][\s*]*[@\\][{}]/;
const COMMAND = /[@\\](\w+|[{}])/g;

/** A banner counts if it holds a command, and a plain comment if it opens or closes a group. */
export function isDocComment(marker: Marker, written: string): boolean {
  if (marker === "doc") return true;
  return marker === "banner" ? holdsCommand(written) : OPENS_WITH_BRACE.test(written);
}

function holdsCommand(text: string): boolean {
  for (const { 1: name = "", index } of text.matchAll(COMMAND)) {
    if (name !== "n" && COMMANDS.has(name) && !isGlued(text, index)) return true;
  }
  return false;
}
