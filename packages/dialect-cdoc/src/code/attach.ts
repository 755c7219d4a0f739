import { createLocator, type Declaration, type Scan, scanSource } from "@docgenrc/c-syntax";
import type { Location, Source } from "@docgenrc/core/plugin";
import type { Generation } from "../options.js";
import { enableAllBranches, readAllBranches } from "./branches.js";
import { type DocComment, findDocComments } from "./doc-comments.js";
import { joinGenerics } from "./generics.js";

/** A file, ready to be read. */
export interface Code {
  path: string;
  scanned: Scan;
  comments: DocComment[];
  locate(offset: number): Required<Location>;
}

/** One statement, such as `int a, b;`, with the comments that describe it. */
export interface Statement {
  type: "statement";
  start: number;
  end: number;
  declaration: Declaration;
  otherNames: string[];
  comments: DocComment[];
  /** Its code, with generics joined. */
  text: string;
}

export type Part =
  | Statement
  | { type: "preamble"; start: number; comment: DocComment }
  | { type: "include"; start: number; name: string };

export function openCode(source: Source): Code {
  const { path, text } = source;
  const scanned = scanSource(source);
  const locate = createLocator(text);
  return { path, scanned, comments: findDocComments(scanned), locate: (at) => ({ file: path, ...locate(at) }) };
}

/** Gives each doc comment to a statement or to the preamble, and lists those in source order. */
export function attachComments(code: Code, generation: Generation): Part[] {
  const statements = readStatements(code.scanned);
  const includes = generation === "modern" ? findIncludes(code) : new Map<DocComment, Part>();
  const parts: Part[] = [...statements];
  let next = 0;
  for (const comment of code.comments) {
    while ((statements[next]?.end ?? Number.POSITIVE_INFINITY) <= comment.start) next++;
    const statement = statements[next];
    const include = includes.get(comment);
    if (include) parts.push(include);
    else if (statement && describes(comment, statement, code, generation)) statement.comments.push(comment);
    else parts.push({ type: "preamble", start: comment.start, comment });
  }
  return parts.sort((a, b) => a.start - b.start);
}

function readStatements(scanned: Scan): Statement[] {
  const text = enableAllBranches(joinGenerics(scanned), scanned);
  const statements: Statement[] = [];
  for (const declaration of readAllBranches({ ...scanned, text })) {
    const { kind, start, end, name, sharedType, otherNames = [] } = declaration;
    const last = statements.at(-1);
    if (kind === "unknown") continue;
    if (sharedType && last && name !== undefined) {
      last.end = end;
      last.otherNames.push(name);
    } else {
      statements.push({
        type: "statement",
        start,
        end,
        declaration,
        otherNames: [...otherNames],
        comments: [],
        text: "",
      });
    }
  }
  for (const statement of statements) statement.text = text.slice(statement.start, statement.end);
  return statements;
}

/** Blanks, and macros that mark a declaration from a line of their own. */
const GAP = /[\w\s]*/y;
const BLANKS = /\s*/y;
const MAX_MODERN_DISTANCE = 2;

function describes(comment: DocComment, statement: Statement, code: Code, generation: Generation): boolean {
  if (statement.start < comment.start) return true;
  const skip = (pattern: RegExp): number => {
    pattern.lastIndex = comment.end;
    return pattern.test(code.scanned.text) ? pattern.lastIndex : comment.end;
  };
  if (skip(GAP) < statement.start) return false;
  return (
    generation === "classic" || code.locate(skip(BLANKS)).line - code.locate(comment.end).line <= MAX_MODERN_DISTANCE
  );
}

/** The comments that read only `\include` and stand on the line of an `#include "…"`. */
function findIncludes({ scanned, comments }: Code): Map<DocComment, Part> {
  const marks = new Map(comments.filter(({ text }) => text.trim() === "\\include").map((mark) => [mark.start, mark]));
  const includes = new Map<DocComment, Part>();
  for (const { name, start, argumentStart, end } of marks.size > 0 ? scanned.directives : []) {
    const quoted = name === "include" ? /^[ \t]*"([^"\n]+)"[ \t]*/.exec(scanned.text.slice(argumentStart, end)) : null;
    const mark = quoted && marks.get(argumentStart + quoted[0].length);
    if (mark && quoted[1]) includes.set(mark, { type: "include", start, name: quoted[1] });
  }
  return includes;
}
