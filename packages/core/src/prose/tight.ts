import type { Block } from "../model/page.js";

/** Whether an author could have written the blocks of a list item with no blank line between them. */
export function isTightItem(blocks: readonly Block[]): boolean {
  for (let index = 1; index < blocks.length; index++) {
    const previous = blocks[index - 1]?.type;
    const type = blocks[index]?.type;
    const followsText = previous === "prose" && (type === "list" || type === "code-block");
    const followsCode = previous === "code-block" && (type === "prose" || type === "list" || type === "code-block");
    if (!followsText && !followsCode) return false;
  }
  return true;
}
