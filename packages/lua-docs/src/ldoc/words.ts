import { decodeEntities } from "@docgenrc/comment-prose";
import { endOfBracket } from "../luals/type-expression.js";

/** The first index from `start` at which `stops` has the character, outside brackets and quotes; -1 if a bracket stays open. */
function findOutside(text: string, start: number, stops: string): number {
  let at = start;
  while (at >= 0 && at < text.length && !stops.includes(text[at] as string)) at = endOfBracket(text, at);
  return at;
}

/** The first word, and the text after it. */
export function splitWord(text: string): [word: string, rest: string] {
  const end = text.search(/\s/);
  return end < 0 ? [text, ""] : [text.slice(0, end), text.slice(end).trimStart()];
}

/** As `splitWord`, but the word goes on while a bracket is open. */
export function splitType(text: string): [type: string, rest: string] {
  const split = splitWord(text);
  if (!/[([{<]/.test(split[0])) return split;
  const end = findOutside(text, 0, " \t");
  return end < 0 ? split : [text.slice(0, end), text.slice(end).trimStart()];
}

export interface Modifiers {
  isOptional: boolean;
  default: string | undefined;
  type: string | undefined;
  group: number | undefined;
  /** The text after them. */
  rest: string;
}

/** Reads the `[opt=1,type=int]` that may be glued to a tag's name. `text` is all that follows the name. */
export function readModifiers(text: string): Modifiers {
  const modifiers: Modifiers = { isOptional: false, default: undefined, type: undefined, group: undefined, rest: "" };
  let at = 0;
  while (text[at] === "[" || (at > 0 && text[at] === ",")) {
    let end = findOutside(text, at + 1, ",]");
    if (end < 0 || end === text.length) end = text.indexOf("]", at);
    // One that is never closed ends at a blank.
    if (end < 0) end = at + splitWord(text.slice(at))[0].length;
    addModifier(modifiers, text.slice(at + 1, end).trim());
    at = text[end] === "," ? end : end + 1;
    if (text[end] !== "," && (text[end] !== "]" || text[at] !== "[")) break;
  }
  modifiers.rest = text.slice(at).trimStart();
  return modifiers;
}

function addModifier(modifiers: Modifiers, written: string): void {
  const equals = written.indexOf("=");
  const key = equals < 0 ? written : written.slice(0, equals).trimEnd();
  const value = equals < 0 ? undefined : written.slice(equals + 1).trimStart() || undefined;
  if (key === "opt" || key === "optchain") {
    modifiers.isOptional = true;
    // LDoc writes it into HTML as it is, so authors escape it.
    modifiers.default = value && decodeEntities(value);
  } else if (key === "type") modifiers.type = value;
  else if (/^\d{1,6}$/.test(key)) modifiers.group = Number(key);
}
