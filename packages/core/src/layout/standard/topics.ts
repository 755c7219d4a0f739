import type { IdentifiedEntry } from "../../model/entry.js";
import { gatherMethods, holdersAcross } from "./classes.js";

/** An entry that gets a heading of its own, with the members that are listed under it. */
export interface Item {
  entry: IdentifiedEntry;
  members: IdentifiedEntry[];
  /** The one topic that shows it in full. */
  home: Topic;
  /** The class that it is listed under. A class with methods is its own owner. */
  owner: IdentifiedEntry | undefined;
}

/** What one page is about: a file, a module, a group, or a page that an author wrote. */
export interface Topic {
  kind: "file" | "module" | "group" | "page";
  /** The file's path, or the name of the module, group or page. */
  key: string;
  /** The entries whose text opens the page. */
  introductions: IdentifiedEntry[];
  subheadings: IdentifiedEntry[];
  /** Every item that the page lists, whether it is shown in full here or elsewhere. */
  items: Item[];
  /** A file's or module's latest item of each name. */
  holders: Map<string, Item>;
  /** The files that a group's items come from, or that name it as their group. */
  files: Set<string>;
}

export interface Topics {
  pages: Map<string, Topic>;
  groups: Map<string, Topic>;
  modules: Map<string, Topic>;
  files: Map<string, Topic>;
}

const INTRODUCTIONS = new Set(["file", "module", "page", "group"]);
const NO_GROUPS: readonly Topic[] = [];
const MEMBERS = new Set(["member", "constant", "subheading"]);
const PARTS_OF_TYPES = new Set(["property", "signal"]);

/** Sorts the entries that are shown: each goes under its first group, or else under its module or file. */
export function sortIntoTopics(entries: readonly IdentifiedEntry[], modulePages: boolean): Topics {
  const topics: Topics = { pages: new Map(), groups: new Map(), modules: new Map(), files: new Map() };
  const rest = entries.filter((entry) => {
    const { kind, name } = entry;
    if (name === undefined || (kind !== "group" && kind !== "page")) return true;
    const ofKind = kind === "group" ? topics.groups : topics.pages;
    topicIn(ofKind, kind === "group" ? "group" : "page", name).introductions.push(entry);
    return false;
  });

  const strays: IdentifiedEntry[] = [];
  const parts: IdentifiedEntry[] = [];
  let previous: Item | undefined;
  for (const entry of rest) {
    const inFile = sourceTopic(entry, topics, modulePages);
    const holder = MEMBERS.has(entry.kind) ? findHolder(entry, previous, inFile) : undefined;
    if (holder) holder.members.push(entry);
    else if (modulePages && MEMBERS.has(entry.kind) && entry.parent !== undefined && entry.kind !== "subheading")
      strays.push(entry);
    else if (PARTS_OF_TYPES.has(entry.kind) && entry.parent !== undefined) parts.push(entry);
    else previous = place(entry, inFile, topics);
  }
  if (parts.length > 0) placeWithTypes(parts, topics, modulePages);
  if (modulePages) joinClasses(strays, topics);
  return topics;
}

function sourceTopic(entry: IdentifiedEntry, topics: Topics, modulePages: boolean): Topic {
  const module = modulePages ? (entry.kind === "module" ? entry.name : entry.module) : undefined;
  return module ? topicIn(topics.modules, "module", module) : topicIn(topics.files, "file", entry.location.file);
}

/** A property or a signal stands on the page of its type, wherever its comment is. */
function placeWithTypes(parts: readonly IdentifiedEntry[], topics: Topics, modulePages: boolean): void {
  const holders = holdersAcross([...topics.modules.values(), ...topics.files.values()]);
  for (const entry of parts) {
    const type = holders.get(entry.parent ?? "")?.entry;
    place(entry, sourceTopic(type ?? entry, topics, modulePages), topics);
  }
}

/** A class may get members and methods before it is declared, and from other files. */
function joinClasses(strays: readonly IdentifiedEntry[], topics: Topics): void {
  const all = [...topics.modules.values(), ...topics.files.values()];
  const holders = holdersAcross(all);
  for (const entry of strays) {
    const topic = sourceTopic(entry, topics, true);
    const holder = findHolder(entry, undefined, topic) ?? holders.get(entry.parent ?? "");
    if (holder) holder.members.push(entry);
    else place(entry, topic, topics);
  }
  gatherMethods(all, holders);
}

function findHolder({ kind, parent }: IdentifiedEntry, previous: Item | undefined, inFile: Topic): Item | undefined {
  if (parent !== undefined) return inFile.holders.get(parent);
  return kind === "member" && previous?.entry.name === undefined ? previous : undefined;
}

function place(entry: IdentifiedEntry, inFile: Topic, topics: Topics): Item | undefined {
  const groups = entry.groups ? [...new Set(entry.groups)].flatMap((name) => topics.groups.get(name) ?? []) : NO_GROUPS;
  const home = groups[0] ?? inFile;
  for (const group of groups) group.files.add(inFile.key);

  if (INTRODUCTIONS.has(entry.kind)) inFile.introductions.push(entry);
  else if (entry.kind === "subheading") home.subheadings.push(entry);
  else if (isText(entry)) home.introductions.push(entry);
  else {
    const item: Item = { entry, members: [], home, owner: undefined };
    inFile.items.push(item);
    for (const group of groups) group.items.push(item);
    if (entry.name !== undefined) inFile.holders.set(entry.name, item);
    return item;
  }
  return undefined;
}

function isText({ kind, name, declaration }: IdentifiedEntry): boolean {
  return declaration === undefined && (kind === "text" || name === undefined);
}

function topicIn(topics: Map<string, Topic>, kind: Topic["kind"], key: string): Topic {
  let topic = topics.get(key);
  if (!topic) {
    topic = { kind, key, introductions: [], subheadings: [], items: [], holders: new Map(), files: new Set() };
    topics.set(key, topic);
  }
  return topic;
}
