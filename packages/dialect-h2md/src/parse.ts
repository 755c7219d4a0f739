import { createSubjectFinder, scanSource } from "@docgenrc/c-syntax";
import { type Context, type Entry, type Source, textAsWritten } from "@docgenrc/core/plugin";
import { chunkText } from "./chunk.js";
import { cutDeclaration } from "./declaration.js";
import { findFrom, isDirective, type Line, readLines } from "./lines.js";

export interface H2mdData {
  /** The path in the `//@doc(…)` that is open, as written. */
  document?: string;
  /** On the hidden entry of a `//@doc(…)` line: the line that ends the document, unless the file's end does. */
  endLine?: number;
}

type Warn = (code: string, line: Line, message: string) => void;

const CPP_FILE = /\.(?:cc|cpp|cxx|hh|hpp|hxx)$/i;

/** One entry for each chunk and each code block without one, and a hidden one for each `//@doc(…)`. */
export function parse(source: Source, { report }: Context): Entry<H2mdData>[] {
  const { path, text } = source;
  if (!text.includes("//@") && !text.includes("//{")) return [];
  const locate = (line: Line) => ({ file: path, line: line.number });
  const warn: Warn = (code, line, message) => report({ code, severity: "warning", location: locate(line), message });
  const lines = readLines(text).filter((line) => isWellFormed(line, warn));
  const findSubject = createSubjectFinder(scanSource(source));
  const language = CPP_FILE.test(path) ? "cpp" : "c";
  const entries: Entry<H2mdData>[] = [];
  let open: H2mdData | undefined;
  // A code block that starts here is the code of the chunk above.
  let chunkEnd: number | undefined;

  for (let at = 0, line = lines[0]; line; line = lines[at]) {
    const shared = { location: locate(line), data: { document: open?.document } };
    if (line.kind === "chunk") {
      const { comment, declaration, extent, next } = readChunk(lines, at, line);
      const subject: Omit<Entry<H2mdData>, "location"> = extent
        ? { ...findSubject(extent), declaration, language }
        : { kind: "text" };
      entries.push({ ...subject, ...textAsWritten(comment, subject.name), ...shared });
      if (!extent) chunkEnd = next;
      at = next;
    } else if (line.kind === "code-start") {
      const { code, next } = readCodeBlock(lines, at, line, warn);
      const chunk = at === chunkEnd ? entries.pop() : undefined;
      entries.push({ kind: "text", ...shared, ...chunk, declaration: code, language });
      at = next;
    } else {
      if (open && isDirective(line)) open.endLine = line.number;
      if (isDirective(line)) open = line.kind === "document" ? { document: documentPath(line) } : undefined;
      if (line.kind === "document") entries.push({ kind: "page", hidden: true, ...shared, data: open });
      at++;
    }
  }
  return entries;
}

function documentPath({ text }: Line): string {
  return text.slice("//@doc(".length, Math.max(0, text.indexOf(")")));
}

function isWellFormed(line: Line, warn: Warn): boolean {
  if (line.kind === "unknown-directive") warn("unknown-directive", line, `unknown directive: ${line.text.slice(2)}`);
  else if (line.kind === "document" && documentPath(line) === "") {
    warn("bad-directive", line, "bad doc directive: it must read //@doc(PATH)");
  } else return true;
  return false;
}

function readChunk(lines: Line[], start: number, first: Line) {
  const textEnd = findFrom(lines, start + 1, ({ kind }) => kind !== "comment" && kind !== "code-end");
  const comment = chunkText(lines.slice(start, textEnd).filter(({ kind }) => kind !== "code-end"));
  const source = lines[textEnd];
  if (source?.kind !== "source") return { comment, next: textEnd };

  const limit = findFrom(lines, textEnd, (line) => isDirective(line) || line.kind === "code-start");
  const { text, length } = cutDeclaration(lines.slice(textEnd, limit), first.indent.length);
  const next = textEnd + length;
  return { comment, declaration: text, extent: { start: source.offset, end: lines[next]?.offset ?? Infinity }, next };
}

function readCodeBlock(lines: Line[], start: number, first: Line, warn: Warn): { code: string; next: number } {
  const next = findFrom(lines, start, (line) => isDirective(line) || line.kind === "code-end");
  if (lines[next]?.kind !== "code-end") {
    const place = lines[next] ? `on line ${lines[next].number}` : "at the end of the file";
    warn("unclosed-code-block", first, `this //{ has no //}; the code block is closed ${place}`);
  }
  const inside = lines.slice(start, next).filter(({ kind }) => kind !== "code-start");
  const code = inside.map(({ indent, text }) => indent + text).join("\n");
  // A last line break only ends the last line, so a blank one there needs its own.
  return { code: inside.at(-1)?.kind === "blank" ? `${code}\n` : code, next };
}
