import { printable } from "@docgenrc/core/build";
import type { Piece, Prose } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";

export function insteadOf(now: string, before: string): string {
  return `${codeSpan(now)} instead of ${codeSpan(before)}`;
}

/** Code stays code, and the rest is text: release notes have no pages for links to lead to. */
export function writeLine(prose: Prose): string {
  let line = "";
  let run: Prose = [];
  const endRun = (): void => {
    line += printable(plainText(run).replace(/\s+/g, " ")).replace(
      /[\\`*[\]<>~$@#&|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g,
      "\\$&",
    );
    run = [];
  };
  for (const part of prose) {
    if (typeof part === "string" || !showsAsCode(part)) run.push(part);
    else {
      endRun();
      line += codeSpan(plainText([part]));
    }
  }
  endRun();
  return line.trim();
}

function showsAsCode(piece: Piece): boolean {
  if (piece.type !== "ref") return piece.type === "code";
  return piece.content?.every((part) => typeof part !== "string" && part.type === "code") ?? true;
}

export function codeSpan(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [ticks, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return ticks + pad + printable(code) + pad + ticks;
}
