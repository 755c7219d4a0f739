import type { IdentifiedEntry } from "../../model/entry.js";

/** An entry that gets a heading of its own, with the members that are listed under it. */
export interface Item {
  entry: IdentifiedEntry;
  members: IdentifiedEntry[];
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
  /** The files that a group's items come from, or that name it as their group. */
  files: Set<string>;
}

export interface Topics {
  pages: Map<string, Topic>;
  groups: Map<string, Topic>;
  files: Map<string, Topic>;
  /** The one topic that shows each item in full. */
  homeOf: Map<Item, Topic>;
}

const INTRODUCTIONS = new Set(["file", "module", "page", "group"]);
const MEMBERS = new Set(["member", "constant", "subheading"]);

/** Sorts the entries that are shown: each goes under its first group, or else under its file. */
export function sortIntoTopics(entries: readonly IdentifiedEntry[]): Topics {
  const topics: Topics = { pages: new Map(), groups: new Map(), files: new Map(), homeOf: new Map() };
  const rest = entries.filter((entry) => {
    const { kind, name } = entry;
    if (name === undefined || (kind !== "group" && kind !== "page")) return true;
    const ofKind = kind === "group" ? topics.groups : topics.pages;
    topicIn(ofKind, kind === "group" ? "group" : "page", name).introductions.push(entry);
    return false;
  });

  const holders = new Map<string, Item>();
  let previous: Item | undefined;
  for (const entry of rest) {
    const holder = findHolder(entry, previous, holders);
    if (holder) {
      holder.members.push(entry);
      continue;
    }
    previous = place(entry, topics);
    if (previous && entry.name !== undefined) holders.set(`${entry.location.file}\n${entry.name}`, previous);
  }
  return topics;
}

function findHolder(entry: IdentifiedEntry, previous: Item | undefined, holders: Map<string, Item>): Item | undefined {
  if (!MEMBERS.has(entry.kind)) return undefined;
  if (entry.parent !== undefined) return holders.get(`${entry.location.file}\n${entry.parent}`);
  return entry.kind === "member" && previous?.entry.name === undefined ? previous : undefined;
}

function place(entry: IdentifiedEntry, topics: Topics): Item | undefined {
  const { file } = entry.location;
  const inFile = topicIn(topics.files, "file", file);
  const groups = entry.groups ? [...new Set(entry.groups)].flatMap((name) => topics.groups.get(name) ?? []) : [];
  const home = groups[0] ?? inFile;
  for (const group of groups) group.files.add(file);

  if (INTRODUCTIONS.has(entry.kind)) inFile.introductions.push(entry);
  else if (entry.kind === "subheading") home.subheadings.push(entry);
  else if (isText(entry)) home.introductions.push(entry);
  else {
    const item = { entry, members: [] };
    for (const topic of [inFile, ...groups]) topic.items.push(item);
    topics.homeOf.set(item, home);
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
    topic = { kind, key, introductions: [], subheadings: [], items: [], files: new Set() };
    topics.set(key, topic);
  }
  return topic;
}
