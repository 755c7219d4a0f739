// Reads the lines of roff: what is a request, what its arguments are, and what a formatter would never print.

/** A line that starts with a dot calls a macro. A line of text has no `macro`. */
export interface RoffLine {
  /** Counts from 1. */
  line: number;
  macro: string | undefined;
  /** The text, or all that follows the macro's name. */
  text: string;
}

const REQUEST = /^[.'][ \t]*([^\s\\]*)[ \t]*/;
const COMMENT = /\\["#].*|\\./g;
/** The condition `n` holds on a terminal, whose rendering is the one that is read. */
const FOR_TERMINAL = /^(?:n|!t)[ \t]+/;
const DEFINES_MACRO = new Set(["de", "de1", "am", "ig"]);

export function readRoff(source: string): RoffLine[] {
  const read: RoffLine[] = [];
  let isInDefinition = false;
  /** How many braces of a condition that does not hold are open. */
  let skipped = 0;
  let lastHeld = false;
  for (const { line, written } of joinedLines(source)) {
    let { macro, text } = splitRequest(written);
    if (isInDefinition) isInDefinition = macro !== ".";
    else if (skipped > 0) skipped = Math.max(0, skipped + braceBalance(written));
    else {
      if (macro === "if" || macro === "ie" || macro === "el") {
        const holds: boolean = macro === "el" ? !lastHeld : FOR_TERMINAL.test(text);
        if (macro === "ie") lastHeld = holds;
        const body = text.replace(FOR_TERMINAL, "").replace(/^\\\{\s*/, "");
        if (!holds) skipped = Math.max(0, braceBalance(written));
        if (!holds || body === "") continue;
        ({ macro, text } = splitRequest(body));
      }
      isInDefinition = DEFINES_MACRO.has(macro ?? "");
      if (macro !== "" && !isInDefinition) read.push({ line, macro, text });
    }
  }
  return read;
}

/** The lines without their comments. One that ends in a backslash goes on in the next. */
function joinedLines(source: string): { line: number; written: string }[] {
  const lines: { line: number; written: string }[] = [];
  let goesOn = false;
  for (const [index, whole] of source.split("\n").entries()) {
    const written = whole.replace(COMMENT, (escaped) => (/^\\["#]/.test(escaped) ? "" : escaped));
    const isContinued = written.endsWith("\\") && written.replaceAll("\\\\", "").endsWith("\\");
    const kept = isContinued ? written.slice(0, -1) : written.trimEnd();
    const last = lines.at(-1);
    if (goesOn && last) last.written += kept;
    else lines.push({ line: index + 1, written: kept });
    goesOn = isContinued;
  }
  return lines;
}

function splitRequest(written: string): Pick<RoffLine, "macro" | "text"> {
  const [request = "", macro] = REQUEST.exec(written) ?? [];
  return { macro, text: written.slice(request.length) };
}

const braceBalance = (line: string): number => line.split("\\{").length - line.split("\\}").length;

const ARGUMENT = /"((?:[^"]|"")*)"?|(?:\\.|\S)+/g;

export function argumentsOf(text: string): string[] {
  return Array.from(text.matchAll(ARGUMENT), ([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare);
}
