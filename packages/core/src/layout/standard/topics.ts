import type { IdentifiedEntry } from "../../model/entry.js";

/** An entry that gets a heading of its own, with the members that are listed under it. */
export interface Item {
  entry: IdentifiedEntry;
  members: IdentifiedEntry[];
  /** The one topic that shows it in full. */
  home: Topic;
}

/** What one page is about: a file, a group, or a page that an author wrote. */
export interface Topic {
  kind: "file" | "group" | "page";
  /** The file's path, or the name of the group or page. */
  key: string;
  /** The entries whose text opens the page. */
  introductions: IdentifiedEntry[];
  subheadings: IdentifiedEntry[];
  /** Every item that the page lists, whether it is shown in full here or elsewhere. */
  items: Item[];
  /** A file's latest item of each name. */
  holders: Map<string, Item>;
  /** The files that a group's items come from, or that name it as their group. */
  files: Set<string>;
}

export interface Topics {
  pages: Map<string, Topic>;
  groups: Map<string, Topic>;
  files: Map<string, Topic>;
}

const INTRODUCTIONS = new Set(["file", "module", "page", "group"]);
const NO_GROUPS: readonly Topic[] = [];
const MEMBERS = new Set(["member", "constant", "subheading"]);

/** Sorts the entries that are shown: each goes under its first group, or else under its file. */
export function sortIntoTopics(entries: readonly IdentifiedEntry[]): Topics {
  const topics: Topics = { pages: new Map(), groups: new Map(), files: new Map() };
  const rest = entries.filter((entry) => {
    const { kind, name } = entry;
    if (name === undefined || (kind !== "group" && kind !== "page")) return true;
    const ofKind = kind === "group" ? topics.groups : topics.pages;
    topicIn(ofKind, kind === "group" ? "group" : "page", name).introductions.push(entry);
    return false;
  });

  let previous: Item | undefined;
  for (const entry of rest) {
    const inFile = topicIn(topics.files, "file", entry.location.file);
    const holder = MEMBERS.has(entry.kind) ? findHolder(entry, previous, inFile) : undefined;
    if (holder) holder.members.push(entry);
    else previous = place(entry, inFile, topics);
  }
  return topics;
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
    const item: Item = { entry, members: [], home };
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
