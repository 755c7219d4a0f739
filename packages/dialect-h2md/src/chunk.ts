import { closesFence, type Fence, openingFence } from "@docgenrc/core/prose";
import type { Line } from "./lines.js";

const LIST_ITEM = /^(?:[-+*]|\d{1,9}[.)])[ \t]/;

/** The Markdown of a chunk. Lines lose their indentation, except what gives a fence or a list its shape. */
export function chunkText(lines: readonly Line[]): string {
  let fence: (Fence & { indent: number }) | undefined;
  let listIndent: number | undefined;

  const shape = (written: string): string => {
    const text = written.trimStart();
    const indent = written.length - text.length;
    const beyond = (base: number): string => written.slice(Math.min(base, indent));
    if (fence) {
      const kept = beyond(fence.indent);
      if (indent < fence.indent + 4 && closesFence(text, fence)) fence = undefined;
      return kept;
    }
    const opened = openingFence(text);
    if (opened) fence = { ...opened, indent };
    if (opened || text === "" || /^#{1,6} /.test(text)) listIndent = undefined;
    if (!LIST_ITEM.test(text)) return text;
    listIndent ??= indent;
    return beyond(listIndent);
  };

  return lines
    .map(({ kind, text }) => {
      if (kind !== "chunk") return shape(text.slice("//".length));
      // The first line may open a fence or a list, but stays as it is written.
      shape(text.slice("//@".length));
      return text.slice("//@ ".length);
    })
    .join("\n");
}
