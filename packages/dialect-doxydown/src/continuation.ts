import { closesFence, type Fence, openingFence } from "@docgenrc/core/prose";
import { indentOf, isBlank, type Line } from "./line.js";

const LIST_ITEM = /^[ \t]*[-*+] /;

export const startsBlock = (line: Line): boolean => LIST_ITEM.test(line.text) || openingFence(line.text) !== undefined;

/** The lines that go on with the `@param` or `@return` at `tagIndex`. */
export function continuationOf(lines: Line[], tagIndex: number, hasText: boolean): Line[] {
  const tag = lines[tagIndex] as Line;
  const tagIndent = indentOf(tag);
  const taken: Line[] = [];
  let fence: Fence | undefined;
  for (let index = tagIndex + 1; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (fence) {
      if (closesFence(line.text, fence)) fence = undefined;
    } else {
      if (isBlank(line) || line.text.trimStart().startsWith("@")) break;
      const awaitsText = !hasText && taken.length === 0;
      if (!awaitsText && indentOf(line) <= tagIndent && !goesOn((taken.at(-1) ?? tag).text, line.text)) break;
      fence = openingFence(line.text);
    }
    taken.push(line);
  }
  return taken;
}

function goesOn(above: string, line: string): boolean {
  if (above.endsWith(",") || above.endsWith(":")) return true;
  if (/^[ \t]*[a-z]/.test(line) && !above.endsWith(".")) return true;
  return LIST_ITEM.test(above) && LIST_ITEM.test(line);
}
