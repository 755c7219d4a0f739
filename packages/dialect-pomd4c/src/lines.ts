import { blank, type Comment, type Extent, findLiterals, type Scan } from "@docgenrc/c-syntax";

export interface Line extends Extent {
  /** Where its first non-blank character is; `end` if it has none. */
  first: number;
  /** It is empty or white space, and not in the middle of a comment or literal. */
  isBlank: boolean;
  /** The index of the line before which a declaration that starts here ends. Absent if a bracket never closes. */
  stop?: number | undefined;
}

/** The file's lines, each with the end of a declaration that would start on it. */
export function readLines(scanned: Scan, docComments: readonly Comment[]): Line[] {
  const { text } = scanned;
  const docStarts = new Set(docComments.map(({ start }) => start));
  const isCovered = createCoverTest(scanned);
  const endsDeclaration: boolean[] = [];
  let next = 0;
  let isContinued = false;

  const lines = text.split("\n").map((written): Line => {
    const start = next;
    const end = start + written.length;
    const first = end - written.trimStart().length;
    const isCode = !isCovered(start);
    const line = { start, end, first, isBlank: isCode && first === end };
    const isDirective = written.startsWith("#") && !isContinued;
    const closes = text[first] === ")" || text[first] === "}";
    endsDeclaration.push(line.isBlank || docStarts.has(first) || (isCode && (isDirective || closes)));
    isContinued = written.trimEnd().endsWith("\\");
    next = end + 1;
    return line;
  });
  findStops(lines, endsDeclaration, blank(scanned, ["comments", "literals"]));
  return lines;
}

/** Tells whether an offset lies in the middle of a comment or literal. Offsets must be asked in rising order. */
function createCoverTest({ comments, text }: Scan): (offset: number) => boolean {
  const covers = [...comments, ...findLiterals(text)].sort((a, b) => b.start - a.start);
  return (offset) => {
    while ((covers.at(-1)?.end ?? Infinity) <= offset) covers.pop();
    return (covers.at(-1)?.start ?? Infinity) < offset;
  };
}

/**
 * Reads the file once, backwards: an opening bracket leads on to wherever its partner does. Reading forwards from
 * each comment would run to the end of the file for every bracket that never closes.
 */
function findStops(lines: Line[], endsDeclaration: boolean[], code: string): void {
  const afterClosers: (number | undefined)[] = [];
  let stop: number | undefined = lines.length;
  for (let index = lines.length - 1, line = lines[index]; line; line = lines[--index]) {
    for (let at = line.end - 1; at >= line.first; at--) {
      const character = code[at];
      if (character === ")" || character === "}") afterClosers.push(stop);
      else if (character === "(" || character === "{") stop = afterClosers.pop();
    }
    line.stop = stop;
    if (endsDeclaration[index]) stop = index;
  }
}
