import { type Content, toBlocks } from "../model/page.js";
import type { Prose } from "../model/prose.js";
import { walkBlocks } from "../model/walk.js";

/** What a reader sees, whatever the line breaks. */
export function wordsOf(content: Content = []): string {
  let words = "";
  walkBlocks(toBlocks(content), (block) => {
    if (block.type === "prose") words += proseWords(block.prose);
    else if (block.type === "code-block") words += block.text;
    else if (block.type === "section") words += `#${proseWords(block.heading ?? [])}`;
    else if (block.type === "table") words += [block.head, ...block.rows].flat().map(proseWords).join("|");
    else words += `<${block.type === "callout" ? (block.title ?? block.kind) : block.type}>`;
  });
  return words.replace(/\s+/g, " ");
}

/** Markup is not parsed, which would cost far more than all the rest of merging. */
function proseWords(prose: Prose): string {
  let words = "";
  for (const part of prose) {
    if (typeof part === "string") words += part;
    else if ("command" in part && part.type === "ref") words += `@${part.command} ${part.name}`;
    else if ("text" in part) words += part.text;
    else if ("content" in part && part.content) words += proseWords(part.content);
    else if (part.type === "ref") words += part.name;
    else if (part.type === "math") words += part.tex;
    else if (part.type === "image") words += part.url;
  }
  return words;
}
