import { posix } from "node:path";
import { outline, scan } from "@docgenrc/c-syntax";
import type { Entry, Location } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import { OUTSIDE } from "../attach/scopes.js";
import type { Subject, Topic } from "../definition.js";
import { type Form, NONE, type Unit } from "../unit.js";
import { createEntry, writeDescription } from "./finish.js";
import { writeTypes } from "./item-descriptions.js";
import { createUnit } from "./place-unit.js";
import type { SourceFile } from "./source-file.js";

/** The unit for a part of a comment that describes no declaration of the file. */
export function looseUnit(loose: LoosePart, path: string): Unit {
  const { part, placement, commentedOut } = loose;
  const { description } = part;
  const entry = looseEntry(loose, { file: path, line: part.line });
  const standsApart = entry.kind === "file" || entry.kind === "page";
  if (!standsApart && entry.kind !== "group" && entry.kind !== "subheading") entry.subheading = placement.subheading;
  writeDescription(entry, description, undefined);

  const isHidden = placement.isHidden || description.hidden === true;
  const form: Form | undefined = commentedOut ? "announced" : part.type === "subject" ? "named" : undefined;
  const described = { entry, description, paramLists: undefined, isHidden };
  const unit = createUnit(described, NONE, entry.kind === "file" ? OUTSIDE : placement, form);
  unit.isDefinition = part.type === "topic" && part.isDefinition;
  return unit;
}

function looseEntry({ part, commentedOut }: LoosePart, location: Location): Entry<never> {
  if (part.type === "topic") return topicEntry(part, location);
  const entry =
    part.type === "subject"
      ? subjectEntry(part, location)
      : createEntry(commentedOut ? "macro" : "text", commentedOut?.macroName, location);
  if (commentedOut) entry.declaration = commentedOut.code.trimEnd();
  return entry;
}

function topicEntry({ kind, name, title }: Topic, location: Location): Entry<never> {
  if (kind === "subheading" && title === undefined) return createEntry("text", undefined, location);
  const entry = createEntry(kind, kind === "file" ? posix.basename(location.file) : name, location);
  entry.title = title;
  if (kind === "file" && entry.name !== location.file) entry.aliases = [location.file];
  return entry;
}

function subjectEntry({ kind, name, declaration: code }: Subject, location: Location): Entry<never> {
  const entry = createEntry(kind, name, location);
  if (code === undefined) return entry;
  entry.declaration = code;
  const scanned = scan(code);
  const [declaration] = outline(scanned).declarations;
  if (declaration) writeTypes(entry, declaration, scanned);
  return entry;
}

const COMMENTED_OUT = /\/[/*][ \t]*#[ \t]*define[ \t]+(\w+)/y;

/** A commented-out `#define` is an option that the reader may set, so comments refer to it. */
export function commentedOutUnits({ scanned, locate }: SourceFile, others: readonly Unit[]): Unit[] {
  const units: Unit[] = [];
  let known: Set<string | undefined> | undefined;
  for (const { start } of scanned.comments) {
    COMMENTED_OUT.lastIndex = start;
    const name = COMMENTED_OUT.exec(scanned.text)?.[1];
    if (name === undefined) continue;
    known ??= new Set(others.map(({ entry }) => entry.name));
    if (known.has(name)) continue;
    known.add(name);
    const entry = createEntry("option", name, locate(start));
    entry.declaration = `//#define ${name}`;
    const part = { entry, description: undefined, paramLists: undefined, isHidden: false };
    units.push(createUnit(part, NONE, OUTSIDE, undefined));
  }
  return units;
}
