import { dedent, indentOf } from "@docgenrc/core/prose";
import { Fences } from "../comments/fences.js";

const OPENER = /(?:^| )>([a-z]*)$/;
const CLOSER = /^[ \t]*<(?: +|$)/;
const HEADING = /^(#+ .*) ~$/;
const SURE_LANGUAGE = /^(?:lua|vim)$/;

const mayBeHelp = (line: string): boolean => line.endsWith("~") || (line.includes(">") && OPENER.test(line));

/** Neovim's plugins write for Vim's help, where code stands indented between `>lua` and `<`. Gives it in fences. */
export function fromVimHelp(lines: string[]): string[] {
  if (!lines.some(mayBeHelp)) return lines;
  const fences = new Fences(lines);
  const markdown: string[] = [];
  let end = 0;
  for (let index = 0; index < lines.length; index++) {
    for (const last = fences.endOf(index); index < last; index++) markdown.push(lines[index] as string);
    const line = lines[index] as string;
    const opener = OPENER.exec(line);
    if (opener && end <= index) end = endOfCode(lines, index + 1);
    const closer = CLOSER.exec(lines[end] ?? "");
    const language = opener?.[1] ?? "";
    if (!opener || end === index + 1 || !(closer || SURE_LANGUAGE.test(language))) {
      markdown.push(line.replace(HEADING, "$1"));
      continue;
    }
    const words = line.slice(0, opener.index).trimEnd();
    if (words !== "") markdown.push(words);
    const margin = line.slice(0, indentOf(line));
    const code = dedent(lines.slice(index + 1, end)).split("\n");
    for (const one of [`\`\`\`${language}`, ...code, "```"]) markdown.push(one && margin + one);
    const after = closer?.input.slice(closer[0].length);
    if (after) markdown.push(margin + after);
    index = closer ? end : end - 1;
  }
  return markdown;
}

function endOfCode(lines: string[], start: number): number {
  let end = start;
  while (end < lines.length && !/^\S/.test(lines[end] as string) && !CLOSER.test(lines[end] as string)) end++;
  return end;
}
