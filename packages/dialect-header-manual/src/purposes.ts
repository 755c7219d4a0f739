// Finds the sentences that say what a call is for, right above an example with that one call.

import { readPlainText } from "@docgenrc/comment-prose";
import { capitalise } from "@docgenrc/core/plugin";
import { dedent, indentOf } from "@docgenrc/core/prose";
import type { WrittenSection } from "@docgenrc/written-docs";
import type { OpeningComment } from "./opening.js";

/** "To empty a ring, call:", or "… a function that empties it:". More words, or a number, tell of only one use. */
const PURPOSE =
  /^(?:-+ )?(?:[Tt]o (?!do )([A-Za-z' -]{1,60}?)(?:,?(?: just)? call)?|([A-Z][^:]* function (?:that|which) [^,:]+)):$/;
const CALLED = /\b[a-z]\w*(?=\()/g;
const MAX_PARAGRAPH_LENGTH = 1000;

export function findPurposes({ lines, line }: OpeningComment): WrittenSection[] {
  const paragraphs = lines.join("\n").split("\n\n");
  let nextLine = line;
  return paragraphs.flatMap((above, index): WrittenSection[] => {
    const code = paragraphs[index + 1] ?? "";
    nextLine += above.split("\n").length + 1;
    if (!above.endsWith(":") || Math.max(above.length, code.length) > MAX_PARAGRAPH_LENGTH) return [];
    const sentence = above.trim().replace(/\s+/g, " ").split(". ").at(-1) ?? "";
    const purpose = PURPOSE.exec(sentence)?.slice(1).find(Boolean);
    const [name, another] = new Set(code.match(CALLED));
    if (!purpose || !name || another || indentOf(code) <= indentOf(above) || !sharesWord(name, purpose)) return [];
    const examples = [{ code: dedent(code.split("\n")), language: "c" }];
    const read = () => ({ body: readPlainText(`${capitalise(purpose)}.`).body, examples, isGuess: true });
    return [{ subjects: [{ name, line: nextLine, form: "shown", language: "c", kinds: ["function"] }], read }];
  });
}

/** The library's prefix does not count. */
const sharesWord = (name: string, sentence: string): boolean =>
  name.split("_").some((word, index) => index > 0 && word.length > 2 && sentence.includes(word));
