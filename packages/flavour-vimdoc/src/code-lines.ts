import { widthOf, wrap } from "@docgenrc/flavour-text";

const CONTINUATION = "  ";
/** A string, the start of a comment, or the blank after a comma. */
const LUA_PART = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|--+|(?<=,) /g;
/** A longer line is data, which no reader gains from having broken. */
const MAX_BROKEN_LENGTH = 2000;

/** The lines of code, broken where that leaves its meaning alone. That is known only for Lua. */
export function codeLines(code: string, language: string | undefined, width: number): string[] {
  const lines = code.trimEnd().replaceAll("\t", "  ").split("\n");
  // A long string or comment keeps its line ends.
  return language === "lua" && !/\[=*\[/.test(code) ? lines.flatMap((line) => breakLuaLine(line, width)) : lines;
}

function breakLuaLine(line: string, width: number): string[] {
  if (widthOf(line) <= width || line.length > MAX_BROKEN_LENGTH) return [line];
  const indent = line.slice(0, line.length - line.trimStart().length);
  const parts = [...line.matchAll(LUA_PART)];
  const comment = parts.find(([text]) => text.startsWith("--"));
  if (comment) {
    // The comment goes above its code.
    const lead = `${indent}${comment[0]} `;
    const words = wrap(line.slice(comment.index + comment[0].length), width - lead.length);
    const code = line.slice(0, comment.index).trimEnd();
    return [...words.map((text) => lead + text), ...(code === "" ? [] : breakLuaLine(code, width))];
  }
  const breaks = parts.filter(([text]) => text === " ").map(({ index }) => index);
  return breakAt(line, breaks, indent + CONTINUATION, width);
}

/** Fills lines with the stretches between those blanks. */
function breakAt(line: string, breaks: number[], indent: string, width: number): string[] {
  const lines = [line.slice(0, breaks[0])];
  for (const [index, start] of breaks.entries()) {
    const stretch = line.slice(start, breaks[index + 1]);
    if (widthOf(lines.at(-1) + stretch) <= width) lines[lines.length - 1] += stretch;
    else lines.push(indent + stretch.trimStart());
  }
  return lines;
}
