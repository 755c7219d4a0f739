import { posix } from "node:path";
import { readDeclaration } from "@docgenrc/c-syntax";
import { GROUP_COMMANDS, SUBJECT_KINDS } from "../comment/commands.js";
import type { DraftEntry } from "../model.js";
import type { LooseTopic } from "./attach.js";
import type { Placement } from "./items.js";

function placed({ group, subheading, hidden }: Placement): Partial<DraftEntry> {
  return { groups: group === undefined ? undefined : [group], subheading, hidden };
}

/** The entry for a comment that describes no declaration of the file. */
export function topicEntry(topic: LooseTopic, file: string): DraftEntry {
  const { command, argument, description, placement } = topic;
  const title = topic.title || undefined;
  const base = { location: { file, line: topic.line }, hidden: placement.hidden, data: { description } };

  if (topic.subject) return subjectEntry(topic, topic.subject, { ...base, ...placed(placement) });
  if (command === "file") {
    const name = posix.basename(file);
    return { kind: "file", name, aliases: name === file ? undefined : [file], ...base };
  }
  if (command === "mainpage") return { kind: "page", name: "mainpage", title: title ?? "Overview", ...base };
  if (command === "page" && argument) return { kind: "page", name: argument, title, ...base };
  if (GROUP_COMMANDS.has(command) && argument) {
    const data = { description, isDefinition: command === "defgroup" };
    return { kind: "group", name: argument, title, parent: placement.group, ...base, data };
  }
  const inGroup = placed({ ...placement, subheading: undefined });
  if (command === "name" && title) return { kind: "subheading", title, ...base, ...inGroup };
  return { kind: "text", ...base, ...placed(placement) };
}

function subjectEntry(
  { command, argument, description }: LooseTopic,
  { name, code }: NonNullable<LooseTopic["subject"]>,
  base: Omit<DraftEntry, "kind">,
): DraftEntry {
  const written = command === "def" ? `#define ${argument || name}` : /\s/.test(argument) ? argument : undefined;
  const signature = written ? readDeclaration(written)?.params?.map(({ name = "" }) => name) : undefined;
  const data = { description, form: code ? "announced" : "named", signature } as const;
  return { kind: SUBJECT_KINDS.get(command) ?? "text", name, ...base, declaration: code?.trimEnd() ?? written, data };
}
