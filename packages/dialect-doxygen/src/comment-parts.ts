import type { CommentPart, DocComment, FileContext, ScopeMark, Subject } from "@docgenrc/c-docs";
import { readDeclaration } from "@docgenrc/c-syntax";
import { GROUP_COMMANDS, SUBJECT_KINDS } from "./comment/commands.js";
import { targetName } from "./comment/links.js";
import { type Mark, readComment, type Topic } from "./comment/read-comment.js";
import type { DoxygenOptions } from "./model.js";
import { createParamSharing } from "./shared-params.js";

const SCOPE_MARKS: Record<Mark["type"], ScopeMark["type"]> = {
  "{": "open-scope",
  "}": "close-scope",
  cond: "start-hiding",
  endcond: "end-hiding",
};

type CommentContext = Parameters<typeof readComment>[1];
const contexts = new WeakMap<FileContext<DoxygenOptions>, CommentContext>();

function contextOf(file: FileContext<DoxygenOptions>): CommentContext {
  let context = contexts.get(file);
  if (!context) {
    const aliases = new Map(Object.entries(file.options.aliases));
    context = { file: file.path, report: file.report, aliases, onUnknown: file.countUnknown };
    contexts.set(file, context);
  }
  return context;
}

/** What a comment's commands mean for the declarations around it. */
export function readCommentParts(comment: DocComment, file: FileContext<DoxygenOptions>): CommentPart[] {
  const { line, text } = comment;
  if (comment.marker === "plain") return [scopeMark({ type: /^[^{}]*\{/.test(text) ? "{" : "}", line })];
  return readComment(comment, contextOf(file), createParamSharing(comment, file)).map(toPart);
}

const scopeMark = ({ type, line }: Mark): ScopeMark => ({ type: SCOPE_MARKS[type], line, written: `@${type}` });

function toPart(step: Topic | Mark): CommentPart {
  if (step.type !== "topic") return scopeMark(step);
  const { command, line, description } = step;
  if (command === "") return { type: "adjacent", line, description };
  const subjectKind = SUBJECT_KINDS.get(command);
  if (subjectKind !== undefined) return toSubject(step, subjectKind);

  const isMain = command === "mainpage";
  const name = isMain ? command : step.argument || undefined;
  const title = step.title || (isMain ? "Overview" : undefined);
  const isDefinition = command === "defgroup";
  return { type: "topic", line, description, kind: topicKind(command, name), name, title, isDefinition };
}

function topicKind(command: string, name: string | undefined): "file" | "subheading" | "text" | "group" | "page" {
  if (command === "file") return "file";
  if (command === "name") return "subheading";
  if (name === undefined) return "text";
  return GROUP_COMMANDS.has(command) ? "group" : "page";
}

function toSubject(topic: Topic, kind: string): Subject {
  const { command, argument, line, description } = topic;
  const code = /\s/.test(argument) ? argument : undefined;
  const declaration = command === "def" ? `#define ${argument}` : code;
  return { type: "subject", line, description, name: subjectName(topic) || undefined, kind, declaration };
}

function subjectName({ command, argument }: Topic): string | undefined {
  const scoped = /^[\w$:.]*(?=$|\()|(?<![\w$])[\w$]+::[\w$]+/.exec(argument)?.[0];
  if (scoped !== undefined) return targetName(scoped);
  const isTypedef = command === "typedef" && !argument.startsWith("typedef");
  return readDeclaration(isTypedef ? `typedef ${argument}` : argument)?.name;
}
