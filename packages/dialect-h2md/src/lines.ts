export type LineKind =
  "document" | "end" | "chunk" | "unknown-directive" | "code-start" | "code-end" | "comment" | "blank" | "source";

export interface Line {
  kind: LineKind;
  /** Counts from 1. */
  number: number;
  /** Where it starts in the file. */
  offset: number;
  /** The white space before `text`. */
  indent: string;
  /** Without white space at either end. */
  text: string;
}

/** The first that a line starts with tells its kind. */
const MARKERS: [string, LineKind][] = [
  ["//@doc(", "document"],
  ["//@end", "end"],
  ["//@ ", "chunk"],
  ["//@\t", "chunk"],
  // Doxygen's group marks.
  ["//@{", "blank"],
  ["//@}", "blank"],
  ["//@", "unknown-directive"],
  ["//{", "code-start"],
  ["//}", "code-end"],
];

export function readLines(source: string): Line[] {
  const written = source.split("\n");
  if (written.at(-1) === "") written.pop();
  let next = 0;
  return written.map((line, index) => {
    const offset = next;
    next += line.length + 1;
    const text = line.trim();
    const kind = kindOf(text);
    if (kind === "blank") return { kind, number: index + 1, offset, indent: "", text: "" };
    return { kind, number: index + 1, offset, indent: line.slice(0, line.length - line.trimStart().length), text };
  });
}

function kindOf(text: string): LineKind {
  if (!text.startsWith("//")) return text === "" ? "blank" : "source";
  if (text === "//@") return "chunk";
  return MARKERS.find(([marker]) => text.startsWith(marker))?.[1] ?? "comment";
}

/** Whether the line ends an open chunk, declaration or code block. */
export function isDirective({ kind }: Line): boolean {
  return kind === "document" || kind === "end" || kind === "chunk";
}

/** The index of the first line from `from` on that passes the test, or the number of lines. */
export function findFrom(lines: readonly Line[], from: number, test: (line: Line) => boolean): number {
  for (let index = from; ; index++) {
    const line = lines[index];
    if (!line || test(line)) return index;
  }
}
