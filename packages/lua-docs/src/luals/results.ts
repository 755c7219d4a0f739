import { type Item, newItem } from "../description.js";
import { splitTypedText, startsWithBuiltIn, withoutSeparator } from "./type-expression.js";

const NAME = /^(?:[A-Za-z_]\w*\??|\.\.\.)(?=\s*(?:[,#@]|--|$))/;
const END_OF_LIST = /^(?:[#@]|--|$)/;

/** The values of one `@return`. Undefined if a bracket of its first type stays open. */
export function readResults(text: string, line: number): Item[] | undefined {
  return readList(text, line) ?? readTypesAndText(text, line);
}

/** `a x, b y # text`. Only in a list that runs to a `#` or the line's end is a word after the type a name. */
function readList(text: string, line: number): Item[] | undefined {
  const results: Item[] = [];
  for (let rest = text; ; rest = rest.slice(1).trimStart()) {
    const split = splitTypedText(rest);
    if (!split?.type) return undefined;
    const name = NAME.exec(split.rest)?.[0] ?? "";
    rest = split.rest.slice(name.length).trimStart();
    const isLast = END_OF_LIST.test(rest);
    results.push(newItem(name, split.type, isLast ? withoutSeparator(rest) : "", line));
    if (isLast) return results;
    if (rest[0] !== ",") return undefined;
  }
}

/** `a The text`, or `a, string The text`. */
function readTypesAndText(text: string, line: number): Item[] | undefined {
  const results: Item[] = [];
  let split = splitTypedText(text);
  if (!split) return undefined;
  while (split.rest[0] === ",") {
    const rest: string = split.rest.slice(1).trimStart();
    const next = startsWithBuiltIn(rest) ? splitTypedText(rest) : undefined;
    if (!next) {
      split.rest = rest;
      break;
    }
    results.push(newItem("", split.type, "", line));
    split = next;
  }
  results.push(newItem("", split.type || undefined, withoutSeparator(split.rest), line));
  return results;
}
