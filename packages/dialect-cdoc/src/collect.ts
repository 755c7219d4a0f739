import { posix } from "node:path";
import type { Context, Location, Source } from "@docgenrc/core/plugin";
import { attachComments, type Code, openCode, type Statement } from "./code/attach.js";
import type { DocComment } from "./code/doc-comments.js";
import { readSubject, type Subject } from "./code/subject.js";
import type { CdocOptions, Generation } from "./options.js";

/** The reading of one source and the files that it includes. */
export interface Job extends Context<CdocOptions> {
  input: string;
  generation: Generation;
}

export interface Comment {
  comment: DocComment;
  code: Code;
}

export interface Found {
  subject: Subject;
  code: Code;
  start: number;
  comments: Comment[];
}

const MAX_INCLUDE_DEPTH = 200;

/** What the input documents, with the files that it includes read in place. */
export function collect(input: Code, job: Job): { preamble: Comment[]; found: Found[] } {
  const preamble: Comment[] = [];
  const found: Found[] = [];
  const read = new Set([posix.normalize(input.path)]);
  const visit = (code: Code, depth: number): void => {
    for (const part of attachComments(code, job.generation)) {
      if (part.type === "preamble") preamble.push({ comment: part.comment, code });
      else if (part.type === "statement") found.push(...readStatement(part, code, job));
      else {
        const included = include(part.name, code.locate(part.start), depth, read, job);
        if (included) visit(openCode(included), depth + 1);
      }
    }
  };
  visit(input, 0);
  return { preamble, found: job.generation === "modern" ? joinPrototypes(found) : found };
}

function readStatement(statement: Statement, code: Code, { generation, options, report }: Job): Found[] {
  const { kind, body } = statement.declaration;
  if (statement.comments.length === 0 && !(generation === "modern" && kind === "function")) return [];
  if (body && code.scanned.text[body.end - 1] !== "}") {
    const message = 'this "{" is never closed; what follows is read as if it stood outside';
    report({ code: "unbalanced-brace", severity: "warning", location: code.locate(body.start), message });
  }
  const subject = readSubject(statement, generation, options.generics);
  const comments = statement.comments.map((comment) => ({ comment, code }));
  return comments.length === 0 && subject.isStatic ? [] : [{ subject, code, start: statement.start, comments }];
}

/** The file that `\include` asks for, unless the page has it already. */
function include(name: string, location: Location, depth: number, read: Set<string>, job: Job): Source | undefined {
  const refuse = (cause: string): undefined => {
    job.report({
      code: "missing-include",
      severity: "warning",
      location,
      message: `"${name}" ${cause}; it is left out`,
    });
    return undefined;
  };
  if (depth >= MAX_INCLUDE_DEPTH) return refuse(`would nest includes deeper than the limit of ${MAX_INCLUDE_DEPTH}`);
  for (const beside of [location.file, job.input]) {
    const path = posix.isAbsolute(name) ? name : posix.join(posix.dirname(beside), name);
    if (read.has(path)) return undefined;
    const text = job.include(path);
    if (text === undefined) continue;
    read.add(path);
    return { path, text };
  }
  return refuse("is not found in the project, beside this file or the input");
}

/** A function whose prototype and definition both have a comment is one entry with the text of both. */
function joinPrototypes(found: Found[]): Found[] {
  const waiting = new Map<string, Found>();
  return found.filter((item) => {
    const { name = "", signature, isStatic } = item.subject;
    if (!signature || item.comments.length === 0) return true;
    const first = waiting.get(name);
    if (first?.subject.signature?.isDefinition !== !signature.isDefinition || first.subject.isStatic !== isStatic) {
      waiting.set(name, item);
      return true;
    }
    first.comments = first.comments.concat(item.comments);
    if (signature.isDefinition) first.subject = item.subject;
    waiting.delete(name);
    return false;
  });
}
