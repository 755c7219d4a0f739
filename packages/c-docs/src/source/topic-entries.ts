import { posix } from "node:path";
import { readDeclaration } from "@docgenrc/c-syntax";
import type { Subject } from "../definition.js";
import type { DraftEntry } from "../model.js";
import type { LooseTopic } from "./attach.js";
import type { Placement } from "./items.js";

function placed({ group, subheading, hidden }: Placement): Partial<DraftEntry> {
  return { groups: group === undefined ? undefined : [group], subheading, hidden };
}

/** The entry for a comment that describes no declaration of the file. */
export function topicEntry(topic: LooseTopic, file: string): DraftEntry {
  const { description, placement } = topic;
  const base = { location: { file, line: topic.line }, hidden: placement.hidden, data: { description } };

  if (topic.type === "subject") return subjectEntry(topic, { ...base, ...placed(placement) });
  if (topic.type === "adjacent") return { kind: "text", ...base, ...placed(placement) };
  const { kind, name, title, isDefinition } = topic;
  if (kind === "file") {
    const name = posix.basename(file);
    return { kind, name, aliases: name === file ? undefined : [file], ...base };
  }
  if (kind === "page") return { kind, name, title, ...base };
  if (kind === "group")
    return { kind, name, title, parent: placement.group, ...base, data: { description, isDefinition } };
  if (kind === "subheading" && title)
    return { kind, title, ...base, ...placed({ ...placement, subheading: undefined }) };
  return { kind: "text", ...base, ...placed(placement) };
}

function subjectEntry(
  { kind, name, declaration, description, code }: Subject & LooseTopic,
  base: Omit<DraftEntry, "kind">,
): DraftEntry {
  const signature = declaration ? readDeclaration(declaration)?.params?.map(({ name = "" }) => name) : undefined;
  const data = { description, form: code ? "announced" : "named", signature } as const;
  return { kind, name, ...base, declaration: code?.trimEnd() ?? declaration, data };
}
