import type { Description } from "@docgenrc/c-docs";
import type { Lines } from "@docgenrc/comment-prose";
import { type Block, text as literal } from "@docgenrc/core/plugin";
import { readLabel } from "./labels.js";

const VALUE = /^(?:[-*] +)?((?:[<>]=? ?)?[^\s:]+)(?:[ \t]+-+|[ \t]*:)(?:[ \t]+|$)/;

/** The start of `value - text` or `value: text`. */
export function readValue(words: string): { value: string; end: number } | undefined {
  const match = VALUE.exec(words);
  return match?.[1] ? { value: match[1], end: match[0].length } : undefined;
}

/** Whether a section that opens with `words` on the current line has several lines that start with a value. */
export function listsValues(words: string, lines: Lines): boolean {
  let count = VALUE.test(words) ? 1 : 0;
  const isLedIn = words === "" || words.endsWith(":");
  for (let index = isLedIn ? lines.filledFrom(lines.index + 1) : lines.index + 1; count < 2; index++) {
    const line = lines.at(index).trimStart();
    if (line === "" || line.startsWith("@") || readLabel(line)) return false;
    if (VALUE.test(line)) count++;
  }
  return true;
}

const RETURNS = /^Returns (?:- +)?/;

/** Without a section for it, a last paragraph that starts with "Returns" is the result. The summary stays. */
export function findUnlabelledReturn({ body, brief, returns }: Description): void {
  const index = body.findLastIndex(isText);
  const last = body[index];
  if (returns.length > 0 || last?.type !== "prose" || last.prose === brief) return;
  const [first, ...rest] = last.prose;
  if (typeof first !== "object" || first.type !== "text" || !RETURNS.test(first.text)) return;
  const words = first.text.replace(RETURNS, "");
  body.splice(index, 1);
  returns.push({ body: [{ type: "prose", prose: words === "" ? rest : [literal(words), ...rest] }] });
}

const isText = (block: Block): boolean => block.type !== "callout";
