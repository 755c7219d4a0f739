import type { Prose } from "../model/prose.js";
import { readPhrase } from "./read.js";
import { textOf } from "./tree.js";

/** What may make the text differ from what is written. A bare URL does not. */
const MARKUP = /[\\`*\]<&~$\n]|\b_/;

/** What a reader sees of one line of prose, such as a heading or a summary. */
export function plainText(prose: Prose): string {
  let text = "";
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index] ?? "";
    if (typeof part === "string") {
      if (MARKUP.test(part)) return textOf(readPhrase(prose));
      text += part;
    } else if ((part.type === "code" || part.type === "text") && !part.text.includes("\n")) text += part.text;
    else return textOf(readPhrase(prose));
  }
  return text;
}
