// Reads the lines of a help file: the tags that they define, and the blocks of code between `>` and `<`.

import { dedent, expandTabs } from "@docgenrc/core/prose";
import type { NumberedLine, WrittenExample } from "@docgenrc/written-docs";

/** A whole block of code, or a line of text with spaces for tabs, and without its tags and the marks around code. */
export interface HelpLine extends NumberedLine {
  tags: string[];
  example?: WrittenExample;
}

const TAB_WIDTH = 8;
const OPENS_CODE = /(?:^| )>([a-z\d]*)$/;
const TAG = /^\*([^\s*|]+)\*$/;

export function readLines(file: string): HelpLine[] {
  const written = file.split("\n").map((line) => expandTabs(line.trimEnd(), TAB_WIDTH));
  const lines: HelpLine[] = [];
  let isBelowCode = false;
  for (let index = 0; index < written.length; ) {
    const line = (written[index++] as string).replace(isBelowCode ? /^</ : /^<$/, " ");
    const opener = OPENS_CODE.exec(line);
    lines.push({ line: index, ...splitTags(line.slice(0, opener?.index)) });
    isBelowCode = opener !== null;
    if (!opener) continue;
    const start = index;
    // Some authors indent the closing mark, which Vim then shows as code.
    while (index < written.length && /^(?:$| (?! *<$))/.test(written[index] as string)) index++;
    const code = written.slice(start, index);
    if (written[index]?.trim() === "<") index++;
    const first = start + 1 + code.findIndex(Boolean);
    const example = { code: dedent(code), language: opener[1] || undefined, line: first };
    if (example.code !== "") lines.push({ line: first, text: "", tags: [], example });
  }
  return lines;
}

/** Tags stand at the end of a line, or open it with a wide gap behind them. In a sentence, `*word*` is emphasis. */
function splitTags(line: string): Pick<HelpLine, "text" | "tags"> {
  if (!line.includes("*")) return { text: line.trimEnd(), tags: [] };
  const words = line.trimEnd().split(" ");
  const tags: string[] = [];
  while (words.length > 0 && (words.at(-1) === "" || TAG.test(words.at(-1) as string))) {
    const tag = TAG.exec(words.pop() as string)?.[1];
    if (tag !== undefined) tags.push(tag);
  }
  const text = words.join(" ");
  const isEmphasis = tags.length === 1 && /^[A-Za-z]+$/.test(tags[0] as string) && /\w \*\w+\*$/.test(line);
  if (isEmphasis) return { text: line, tags: [] };
  const [opening, first] = /^\*([^\s*|]+)\*(?= {2}| \()/.exec(text) ?? [];
  if (opening === undefined || first === undefined) return { text, tags: tags.reverse() };
  return { text: text.slice(opening.length).padStart(text.length), tags: [first, ...tags.reverse()] };
}
