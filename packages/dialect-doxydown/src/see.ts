import { code, type Location, type Prose, text } from "@docgenrc/core/plugin";
import { codeSpanText, splitCode } from "@docgenrc/core/prose";
import { shortName } from "./heads.js";
import { joinLines, type Line, locate } from "./line.js";

const SEE = /(?<![\w@])@see(?:[ \t\u00A0]+|[ \t]*\n[ \t]*)(?:(\S+)|$)/g;
// Other schemes need their slashes, since `task:get` is a method.
const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:)/i;

/** The lines as Markdown, with each `@see X` outside code turned into a reference. */
export function readProse(lines: Line[]): Prose {
  const markdown = joinLines(lines);
  if (!markdown.includes("@see")) return markdown === "" ? [] : [markdown];
  const locationAt = locator(lines);
  const segments = splitCode(markdown);
  const prose: Prose = [];
  let done = 0;
  let offset = 0;
  segments.forEach((segment, index) => {
    for (const match of segment.isCode ? [] : segment.text.matchAll(SEE)) {
      const span = segments[index + 1]?.text ?? "";
      const quoted = match[1] === undefined && /^`[^`\n]+`$/.test(span);
      const target = quoted ? codeSpanText(span) : withoutClosingPunctuation(match[1] ?? "");
      if (target === "") continue;
      const start = offset + match.index;
      prose.push(markdown.slice(done, start), reference(target, locationAt(start)));
      done = start + match[0].length + (quoted ? span.length : target.length - (match[1]?.length ?? 0));
    }
    offset += segment.text.length;
  });
  return [...prose, markdown.slice(done)].filter((part) => part !== "");
}

function withoutClosingPunctuation(word: string): string {
  // The bracket of "(@see x)" closes the sentence's own.
  const closing = word.includes("(") ? ".,;:" : ".,;:)";
  let end = word.length;
  while (end > 0 && closing.includes(word.charAt(end - 1))) end--;
  return word.slice(0, end);
}

function reference(target: string, location: Location): Prose[number] {
  const url = target.startsWith("<") && target.endsWith(">") ? target.slice(1, -1) : target;
  if (URL_START.test(url)) return { type: "link", url, content: [text(url)] };
  return { type: "ref", name: shortName(target), content: [code(target)], location };
}

/** For offsets into the joined lines, asked in rising order. */
function locator(lines: Line[]): (offset: number) => Location {
  let index = 0;
  let start = 0;
  return (offset) => {
    let line = lines[index] as Line;
    while (offset > start + line.text.length) {
      start += line.text.length + 1;
      line = lines[++index] as Line;
    }
    return locate(line, offset - start);
  };
}
