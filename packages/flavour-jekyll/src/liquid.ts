import { splitCode } from "@docgenrc/core/prose";

const RAW_MARK = /\{%-?[ \t]*(end)?raw[ \t]*-?%\}/g;
/** Anything that Liquid might take for the end of a raw stretch. */
const END_OF_RAW = /\{%(?=-?\s*endraw)/g;

/** Keeps Liquid from acting on any of a page. */
export function withoutLiquid(markdown: string): string {
  if (!markdown.includes("{{") && !markdown.includes("{%")) return markdown;
  const text = withoutRawPairs(markdown).replace(END_OF_RAW, '{% endraw %}{{ "{%" }}{% raw %}');
  return `{% raw %}\n${text}{% endraw %}\n`;
}

/** A `raw` and its `endraw` outside code were meant for Jekyll, not for the reader. */
function withoutRawPairs(markdown: string): string {
  if (!markdown.includes("endraw")) return markdown;
  const parts: string[] = [];
  let opener: number | undefined;
  for (const { text, isCode } of splitCode(markdown)) {
    let done = 0;
    for (const { 0: mark, 1: end, index } of isCode ? [] : text.matchAll(RAW_MARK)) {
      parts.push(text.slice(done, index));
      done = index + mark.length;
      if (end && opener !== undefined) parts[opener] = "";
      else parts.push(mark);
      opener = end ? undefined : parts.length - 1;
    }
    parts.push(text.slice(done));
  }
  return parts.join("");
}
