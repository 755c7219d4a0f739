import type { Directive, Extent, Scan } from "@docgenrc/c-syntax";
import type { Location, Report } from "@docgenrc/core/plugin";
import type { Adjacent, CommentPart, DocComment, Subject, Topic } from "../definition.js";
import { matchAt } from "../text.js";
import { warn } from "../warn.js";
import type { Item, Items, Placement } from "./items.js";
import { Scopes } from "./scopes.js";

/** A topic that describes no item of the file. */
export type LooseTopic = (Adjacent | Subject | Topic) & {
  offset: number;
  placement: Placement;
  /** The struct in whose braces a subheading stands. */
  inside?: Item;
  /** The `//#define` that stands for a subject. */
  code?: string;
};

export interface SourceFile {
  scanned: Scan;
  items: Items;
  locate(offset: number): Location;
  reading: { file: string; report: Report };
  readComment(comment: DocComment): CommentPart[];
}

const COMMENTED_OUT = /[ \t]*\n?[ \t]*(\/\/ ?#define +(\w+)[^\n]*)(\n[ \t]*(?:\n|\/\*)|\n?$)?/y;

/** Gives each item its descriptions and its placement, and returns the topics that are left. */
export function attachComments(comments: DocComment[], file: SourceFile): LooseTopic[] {
  const { items, reading, locate } = file;
  const loose: LooseTopic[] = [];
  const scopes = new Scopes(reading.file, reading.report);
  const findByName = createNameFinder(items);
  const hasIncludeBetween = createIncludeFinder(file.scanned.directives);
  // Leading comments wait for their item, since a group or file comment on the way cuts them off from it.
  let waiting: { topic: LooseTopic; item: Item }[] = [];
  let placed = 0;

  const advanceTo = (offset: number): void => {
    for (let item = items.all[placed]; item && item.start < offset; item = items.all[++placed]) {
      item.placement = scopes.placement;
      scopes.meetDeclaration();
      for (const { topic, item } of waiting) {
        item.descriptions.push(topic.description);
        item.isIntroduced = true;
      }
      waiting = [];
    }
  };
  const cutOff = (): void => {
    for (const { topic } of waiting) loose.push(topic);
    waiting = [];
  };

  const attach = (topic: LooseTopic, comment: DocComment): void => {
    const { before, after, inside } = items.around(comment);
    const commentedOut = matchAt(COMMENTED_OUT, file.scanned.text, comment.end);
    if (topic.type === "subject") {
      const { name } = topic;
      const item = name === undefined || after?.name === name ? after : findByName(name);
      const code = commentedOut?.[2] === name ? commentedOut?.[1] : undefined;
      if (item) item.descriptions.push(topic.description);
      else loose.push(name === undefined ? { ...topic, type: "adjacent" } : { ...topic, code });
    } else if (comment.isTrailing) {
      // With nothing before it, its author meant what follows.
      const isFirst = after?.holder === inside && isOnOwnLine(comment, file.scanned.text);
      const item = before ?? (isFirst ? after : inside);
      if (item) item.descriptions.push(topic.description);
      else loose.push(topic);
    } else if (!inside && commentedOut?.[2] && commentedOut[3] !== undefined) {
      loose.push({
        ...topic,
        type: "subject",
        kind: "macro",
        name: commentedOut[2],
        declaration: `#define ${commentedOut[2]}`,
        code: commentedOut[1],
      });
    } else if (inside && (!after || isInHead(comment, inside, after))) inside.descriptions.push(topic.description);
    else if (before && isOnMacroLine(comment, before, file.scanned.text)) before.descriptions.push(topic.description);
    else if (after && (inside || !hasIncludeBetween(comment.end, after.start))) waiting.push({ topic, item: after });
    else loose.push(topic);
  };

  for (const comment of comments) {
    advanceTo(comment.start);
    const location = locate(comment.start);
    if (comment.unclosed)
      warn(reading, "unclosed-comment", location, "the comment is never closed; it ends with the file");
    for (const step of file.readComment(comment)) {
      if (!("description" in step)) {
        if (step.type !== "open-scope") cutOff();
        scopes.meetMark(step);
        continue;
      }
      const topic: LooseTopic = Object.assign(step, { offset: comment.start, placement: scopes.placement });
      if (step.type !== "topic") {
        attach(topic, comment);
        continue;
      }
      cutOff();
      loose.push(step.kind === "subheading" ? { ...topic, inside: items.around(comment).inside } : topic);
      if (step.kind === "subheading") scopes.meetSubheading(step.title ?? "");
      else if (step.kind === "group" && step.name !== undefined) scopes.meetGroup(step.name);
    }
  }
  advanceTo(Number.POSITIVE_INFINITY);
  scopes.end();
  return loose;
}

/** Such a comment stands before the name or among a function's statements, and so describes no member. */
function isInHead(comment: Extent, { declaration }: Item, after: Item): boolean {
  const body = declaration?.body;
  if (after.declaration?.kind === "macro") return false;
  return body !== undefined && comment.start < body.start && after.start > body.start;
}

const isOnOwnLine = ({ start }: Extent, text: string): boolean =>
  /\n[ \t]*$/.test(text.slice(Math.max(0, start - 80), start));

const SAME_LINE = /[ \t]*/y;

/** The comment of `#define A 1 /** text *\/` is a part of that line, though its author left out the `<`. */
function isOnMacroLine(comment: Extent, { declaration, end }: Item, text: string): boolean {
  return declaration?.kind === "macro" && end + (matchAt(SAME_LINE, text, end)?.[0].length ?? 0) === comment.start;
}

function createNameFinder({ all }: Items): (name: string) => Item | undefined {
  let byName: Map<string, Item> | undefined;
  return (name) => {
    byName ??= indexByName(all);
    return byName.get(name);
  };
}

function indexByName(items: Item[]): Map<string, Item> {
  const byName = new Map<string, Item>();
  // Later entries win: the first of its name, and an item of the top level before a member.
  const reversed = items.filter(({ declaration }) => declaration).reverse();
  for (const item of [...reversed.filter(({ holder }) => holder), ...reversed.filter(({ holder }) => !holder)]) {
    const { name, holder, declaration } = item;
    for (const key of [declaration?.tag, name]) if (key !== undefined) byName.set(key, item);
    for (const key of [holder?.declaration?.tag, holder?.name])
      if (key !== undefined) byName.set(`${key}.${name}`, item);
  }
  return byName;
}

/** Whether an `#include` or an include guard stands between a comment and the next item. Ask in source order. */
function createIncludeFinder(directives: Directive[]): (from: number, to: number) => boolean {
  const includes = directives.filter(({ name }) => name === "include" || name === "define");
  let next = 0;
  return (from, to) => {
    while ((includes[next]?.start ?? from) < from) next++;
    return (includes[next]?.start ?? to) < to;
  };
}
