// Lua's string patterns, as far as modules use them to build names.

const CLASSES = new Map([
  ["a", "A-Za-z"],
  ["d", "0-9"],
  ["l", "a-z"],
  ["u", "A-Z"],
  ["w", "A-Za-z0-9"],
  ["s", "\\s"],
  ["S", "\\S"],
]);
const PART = /%.|\[\^?(?:%.|[^\]%])+\]|[^%[]/gs;
/** More repeats, or a longer text, could take a regular expression a long time. */
const MAX_REPEATS = 3;
const MAX_LENGTH = 60;

function escaped(character: string): string | undefined {
  return CLASSES.get(character) ?? (/\w/.test(character) ? undefined : `\\${character}`);
}

/** Undefined if the pattern is not understood, or could be slow on that text. */
export function toRegExp(pattern: string, text: string): RegExp | undefined {
  const parts = pattern.length <= MAX_LENGTH ? (pattern.match(PART) ?? []) : [];
  const repeats = parts.filter((part) => "*+-?".includes(part)).length;
  if (parts.join("") !== pattern || repeats > MAX_REPEATS || (repeats > 1 && text.length > MAX_LENGTH))
    return undefined;
  if (/\)[*+?-]|\(\)/.test(pattern) || /%[^adluwsS\W]/.test(pattern)) return undefined;
  const source = parts.map((part) => {
    if (part[0] === "%") return `[${escaped(part.charAt(1))}]`;
    if (part[0] === "[") return part.replace(/%(.)|\\/gs, (_, character = "\\") => escaped(character) ?? "");
    return part === "-" ? "*?" : "\\{}|]".includes(part) ? `\\${part}` : part;
  });
  try {
    return new RegExp(source.join(""), "gs");
  } catch {
    return undefined;
  }
}
