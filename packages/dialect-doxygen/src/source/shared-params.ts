import type { SharesText } from "../comment/reading.js";
import type { DocComment } from "./doc-comments.js";
import type { Item, Items } from "./items.js";

const PARAM_NAME = /[@\\]param\s*(?:\[[a-z, ]*\]\s*)?[*&]*(\w+)/gi;

/** In `@param a, b text`, the `b` is a name if it is next in the signature and has no `@param` of its own. */
export function createParamSharing(items: Items): (comment: DocComment) => SharesText {
  const successors = new Map<Item, Map<string | undefined, string | undefined>>();
  const successorsIn = (item: Item): Map<string | undefined, string | undefined> => {
    const params = item.declaration?.params ?? [];
    const next = successors.get(item) ?? new Map(params.map(({ name }, index) => [name, params[index + 1]?.name]));
    successors.set(item, next);
    return next;
  };
  return (comment) => {
    let documented: Set<string | undefined> | undefined;
    return (name, word) => {
      const item = items.around(comment)[comment.isTrailing ? "before" : "after"];
      if (!item || successorsIn(item).get(name) !== word) return false;
      documented ??= new Set(Array.from(comment.text.matchAll(PARAM_NAME), (match) => match[1]));
      return !documented.has(word);
    };
  };
}
