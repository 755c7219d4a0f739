import { newItem, type TypedItem } from "../description.js";
import { splitTypedText, startsWithBuiltIn, withoutSeparator } from "./type-expression.js";

const NAME = /^(?:[A-Za-z_]\w*\??|\.\.\.)(?=[\s,#@]|$)/;
const END_OF_LIST = /^(?:[#@]|--|$)/;
/** Punctuation or a capital, which an ordinary word after a comma lacks. */
const MARK_OF_TYPE = /^["'({]|^\.\.\.$|\w(?:[|?[<(]|\.\w)|^[A-Z]|_/;
/** As in "nil if it is missing". */
const CONDITION = /^(?:if|when|on|unless|otherwise)\s+\w/;
/** As in "or nil". */
const PROSE_WORD = /^(?:an?|and|as|but|else|for|if|in|is|not|on|or|otherwise|the|unless|when|which|with)$/;

/** The next result after a comma, unless what follows is prose. */
function resultAfter(rest: string): string | undefined {
  if (rest[0] !== ",") return undefined;
  const text = rest.slice(1).trimStart();
  const split = splitTypedText(text);
  if (!split) return undefined;
  if (PROSE_WORD.test(split.type) || CONDITION.test(split.rest)) return undefined;
  const isBare = /^(?:[\w.]+\s*)?(?:[,#]|$)/.test(split.rest);
  return isBare || startsWithBuiltIn(split.type) || MARK_OF_TYPE.test(split.type) ? text : undefined;
}

/**
 * The values of one `@return`, such as `a x, b y # text`. Undefined if a bracket of its first type stays open.
 * The word after a type is a name if the list ends or goes on there, or if an earlier value has a name.
 */
export function readResults(written: string, line: number): TypedItem[] | undefined {
  const results: TypedItem[] = [];
  let hasNames = false;
  for (let text: string | undefined = written; text !== undefined; ) {
    const split = splitTypedText(text);
    if (!split) return undefined;
    const isRest = split.type === "...";
    const word = isRest ? "" : (NAME.exec(split.rest)?.[0] ?? "");
    const afterWord = split.rest.slice(word.length).trimStart();
    const isName: boolean =
      word === "..." || hasNames || END_OF_LIST.test(afterWord) || resultAfter(afterWord) !== undefined;
    const rest = isName ? afterWord : split.rest;
    hasNames ||= isName && word !== "";
    text = resultAfter(rest);
    const said = text === undefined ? withoutSeparator(rest.replace(/^,\s*/, "")) : "";
    results.push(newItem(isRest ? "..." : isName ? word : "", isRest ? "any" : split.type || undefined, said, line));
  }
  return results;
}
