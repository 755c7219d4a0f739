import { argument, fill, guard } from "./escape.js";

/** What a section is made of. All text in it is escaped. */
export type Part =
  | { type: "text"; lines: string[] }
  | { type: "heading"; text: string }
  | { type: "code"; lines: string[]; isSynopsis: boolean }
  | { type: "table"; rows: string[][] }
  | { type: "item"; marker: string; width: number; parts: Part[] }
  | { type: "term"; term: string; parts: Part[] }
  | { type: "indented"; parts: Part[] };

const MAX_TERM_LENGTH = 78;

/** Nothing is written for what is empty, since a formatter takes a break before nothing for a fault. */
function isEmpty(part: Part): boolean {
  if (part.type === "text" || part.type === "code") return part.lines.length === 0;
  if (part.type === "heading") return part.text === "";
  if (part.type === "table") return part.rows.length === 0;
  return part.type === "indented" && part.parts.every(isEmpty);
}

export const writeParts = (parts: readonly Part[]): string[] => sequence(parts, false, false);

function sequence(parts: readonly Part[], isNested: boolean, followsText: boolean): string[] {
  const written: string[][] = [];
  let needsBreak = followsText;
  for (const part of parts) {
    if (isEmpty(part)) continue;
    const isSubsection = part.type === "heading" && !isNested;
    const breaksItself = isSubsection || part.type === "item" || part.type === "term" || part.type === "indented";
    if (needsBreak && !breaksItself) written.push([".PP"]);
    written.push(partLines(part, isNested, needsBreak));
    needsBreak = !isSubsection;
  }
  return written.flat();
}

function partLines(part: Part, isNested: boolean, followsText: boolean): string[] {
  switch (part.type) {
    case "text":
      return part.lines;
    case "heading":
      // A subsection would end the list that it stands in.
      return [`${isNested ? ".B" : ".SS"} ${argument(part.text)}`];
    case "code":
      if (part.isSynopsis) return [".nf", ...part.lines.map((line) => line && guard(`\\fB${line}\\fR`)), ".fi"];
      return [".in +4n", ".EX", ...part.lines.map(guard), ".EE", ".in"];
    case "table":
      return tableLines(part.rows);
    case "item":
      return [`.IP ${part.marker} ${part.width}`, ...itemBody(part.parts)];
    case "term":
      return [".TP", termLine(part.term), ...itemBody(part.parts)];
    case "indented":
      return [".RS 4", ...sequence(part.parts, true, followsText), ".RE"];
  }
}

/** A term must be one input line, and only that of a macro may be long. */
function termLine(term: string): string {
  return term.length > MAX_TERM_LENGTH ? `.RI ${argument(term)}` : guard(term) || "\\&";
}

function itemBody(parts: readonly Part[]): string[] {
  const shown = parts.filter((part) => !isEmpty(part));
  const opening = shown[0]?.type === "text" ? shown[0].lines : undefined;
  const rest = sequence(opening ? shown.slice(1) : shown, true, opening !== undefined);
  return [...(opening ?? []), ...(rest.length > 0 ? [".RS", ...rest, ".RE"] : [])];
}

/** The first row is the head. Each cell is a block of text, which wraps. */
function tableLines(rows: readonly string[][]): string[] {
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const cell = (text = ""): string => (text === "" ? "\\&" : `T{\n${fill(text).join("\n")}\nT}`);
  const [head = "", ...body] = rows.map((row) => Array.from({ length: columns }, (_, at) => cell(row[at])).join("@"));
  const format = `${Array(columns).fill("l").join(" ")}.`;
  return [".TS", "tab(@);", format, head, ...(body.length > 0 ? ["_"] : []), ...body, ".TE"];
}
