import type { Block } from "../model/page.js";
import { walkBlocks } from "../model/walk.js";
import { markdownIt } from "./markdown-it.js";

/** Where `[label]: url` lines lead, by their labels. */
export type LinkDefinitions = Readonly<Record<string, { href: string; title: string }>>;

/** The link definitions of a page, if it has any. On GitHub they serve all of it. */
export function findLinkDefinitions(blocks: readonly Block[]): LinkDefinitions | undefined {
  const found: { references?: Record<string, { href: string; title: string }> } = {};
  walkBlocks(blocks, (block) => {
    if (block.type !== "prose") return;
    for (const part of block.prose) {
      if (typeof part === "string" && part.includes("]:")) markdownIt().parse(part, found);
    }
  });
  return found.references;
}
