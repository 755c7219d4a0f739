import type { Piece, Prose } from "@docgenrc/core/plugin";
import { type JoinedProse, type MarkdownLine, scanMarkdown, splitProse } from "@docgenrc/core/prose";
import { fenced } from "./shapes.js";

export function isDisplayMath(part: string | Piece): boolean {
  return typeof part !== "string" && part.type === "math" && part.display === true;
}

/** Puts each formula on display into a `math` fence, the one place where GitHub reads no Markdown in it. */
export function fenceDisplayMath({ markdown, pieces }: JoinedProse): Prose {
  return scanMarkdown(markdown).flatMap((line, index) => {
    const prose = splitProse(line.raw, pieces);
    // A fence cannot stand in a heading, or in what may be a table's row.
    const isFenced = line.kind === "text" && !line.raw.includes("|") && prose.some(isDisplayMath);
    return [index === 0 ? "" : "\n", ...(isFenced ? breakLine(line, pieces) : prose)];
  });
}

function breakLine({ raw, content, containers }: MarkdownLine, pieces: readonly Piece[]): Prose {
  const newLine = `\n${containers.map(({ marker, width }) => (marker === ">" ? "> " : " ".repeat(width))).join("")}`;
  const prose: Prose = [raw.slice(0, raw.length - content.trimStart().length)];
  let last: "nothing" | "text" | "fence" = "nothing";
  for (const part of splitProse(content.trimStart(), pieces)) {
    if (typeof part !== "string" && part.type === "math" && part.display) {
      const fence = fenced(part.tex.trim(), "math", { fence: "`" }).replaceAll("\n", newLine);
      prose.push(last === "nothing" ? fence : newLine + fence);
      last = "fence";
    } else if (last !== "fence") {
      prose.push(part);
      last = "text";
    } else if (typeof part !== "string" || part.trim() !== "") {
      prose.push(newLine, typeof part === "string" ? part.trimStart() : part);
      last = "text";
    }
  }
  return prose;
}
