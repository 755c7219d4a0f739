import { indentOf, isBlank, type Line } from "./line.js";

const LIST_ITEM = /^[ \t]*[-*+] /;
const FENCE = /^[ \t]*(`{3,}(?!`)(?=[^`]*$)|~{3,})/;

export const startsBlock = (line: Line): boolean => LIST_ITEM.test(line.text) || FENCE.test(line.text);

/** The lines that go on with the `@param` or `@return` at `tagIndex`. */
export function continuationOf(lines: Line[], tagIndex: number, hasText: boolean): Line[] {
  const tag = lines[tagIndex] as Line;
  const tagIndent = indentOf(tag);
  const taken: Line[] = [];
  let fence: string | undefined;
  for (let index = tagIndex + 1; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (fence) {
      if (line.text.trimStart().startsWith(fence) && /^[ \t]*(?:`+|~+)$/.test(line.text)) fence = undefined;
    } else {
      if (isBlank(line) || line.text.trimStart().startsWith("@")) break;
      const awaitsText = !hasText && taken.length === 0;
      if (!awaitsText && indentOf(line) <= tagIndent && !goesOn((taken.at(-1) ?? tag).text, line.text)) break;
      fence = FENCE.exec(line.text)?.[1];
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
