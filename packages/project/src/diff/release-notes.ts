import { printable } from "@docgenrc/core/build";
import type { Piece, Prose } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { ApiChange } from "./change.js";

const HEADINGS = new Map<ApiChange["category"], string>([
  ["breaking", "Breaking"],
  ["deprecated", "Deprecated"],
  ["added", "Added"],
]);

/** The changes as Markdown for release notes. */
export function releaseNotes(changes: readonly ApiChange[]): string {
  const parts = [...HEADINGS].flatMap(([category, heading]) => {
    const items = changes.filter((change) => change.category === category).map(writeItem);
    return items.length > 0 ? `## ${heading}\n\n${items.join("")}` : [];
  });
  return parts.length > 0 ? parts.join("\n") : "No change in the public API.\n";
}

function writeItem({ name, cause, before, after, text, accepted }: ApiChange): string {
  const words = text?.length ? writeLine(text) : "";
  const happened = cause ? ` ${cause}${accepted ? " (accepted)" : ""}.` : words && `: ${words}`;
  const sides = before && after ? `  - Before: ${codeSpan(before)}\n  - After: ${codeSpan(after)}\n` : "";
  return `- ${codeSpan(name)}${happened}\n${sides}`;
}

/** Code stays code, and the rest is text: release notes have no pages for links to lead to. */
function writeLine(prose: Prose): string {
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

function codeSpan(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [ticks, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return ticks + pad + printable(code) + pad + ticks;
}
