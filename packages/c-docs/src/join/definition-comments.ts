import { type Description, groupBy } from "@docgenrc/core/plugin";
import { isVerb, mentions, wordsOfName, wordsOfText } from "../plain/wording.js";
import { DeclaredSymbol } from "../symbols/declared-symbol.js";
import type { Joined } from "../symbols/symbol.js";

/**
 * An ordinary comment at a definition is mostly a note for maintainers. It is the documentation where over half of a
 * header's functions have no other, where there is no header, and where it says what the function's name says.
 */
export function useDefinitionComments(all: readonly Joined[]): void {
  const comments = new Map<string | undefined, Description>();
  for (const { symbol, others } of all) {
    if (symbol.kind !== "function" && others.length === 0) continue;
    for (const one of [symbol, ...others]) {
      if (one instanceof DeclaredSymbol && one.definitionComment && !comments.has(one.name)) {
        comments.set(one.name, one.definitionComment);
      }
    }
  }
  if (comments.size === 0) return;

  const hasHeader = all.some(({ symbol }) => !symbol.file.isImplementation);
  const functions = all.filter(
    ({ symbol, visibility }) => symbol.kind === "function" && (visibility === "listed" || !hasHeader),
  );
  for (const ofFile of groupBy(functions, ({ symbol }) => symbol.file.path).values()) {
    const lacking = ofFile.filter(({ symbol, description }) => !description && comments.has(symbol.name));
    const isHabit = !hasHeader || lacking.filter(({ isDocumented }) => !isDocumented).length * 2 > ofFile.length;
    for (const joined of lacking) {
      const comment = comments.get(joined.symbol.name);
      // The text of its group stays, and only a comment that tells this function from the others adds to it.
      const isTrusted = isHabit && !joined.groupDescription;
      if (!isTrusted && !explainsName(comment?.comment ?? "", joined.symbol.name)) continue;
      joined.description = comment;
      joined.isDocumented = true;
    }
  }
}

const FOR_MAINTAINERS = /\b(?:internal(?:ly)?|private|helper|hack|kludge|TODO|FIXME|XXX)\b/i;
/** So many words of the name must stand in the comment's first sentence. */
const SHARED_WORDS = 2;

/** As "Resets the allocators to their defaults" does for `ring_reset_allocators`. Its verb may follow one other word. */
function explainsName(comment: string, name: string | undefined): boolean {
  // "Create arrays:" is a label over several definitions.
  if (comment.trimEnd().endsWith(":")) return false;
  const words = wordsOfText(comment.split(/\.\s|\n\n/, 1)[0] ?? "");
  const shared = wordsOfName(name).filter((word) => mentions(words, word));
  return words.slice(0, 2).some(isVerb) && shared.length >= SHARED_WORDS && !FOR_MAINTAINERS.test(comment);
}
