import type { IdentifiedEntry } from "../../model/entry.js";

/** An entry that gets a heading of its own, with the members that are listed under it. */
export interface Item {
  entry: IdentifiedEntry;
  members: IdentifiedEntry[];
  /** The topic of its module or file. */
  origin: Topic;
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
  /** The files that a group's items come from, or that name it as their group. */
  files: Set<string>;
}

export type Topics = Record<Topic["kind"], Map<string, Topic>>;

const INTRODUCTIONS = new Set(["file", "module", "page", "group"]);
const MEMBERS = new Set(["member", "constant", "subheading"]);
/** These stand on the page of their type, wherever their comments are. */
const PARTS_OF_TYPES = new Set(["property", "signal"]);

/** Sorts the entries that are shown: each goes under its first group, or else under its module or file. */
export function sortIntoTopics(entries: readonly IdentifiedEntry[], modulePages: boolean): Topics {
  const topics: Topics = { page: new Map(), group: new Map(), module: new Map(), file: new Map() };
  const items = new Map<string | undefined, Item>();
  const originOf = ({ kind, name, module, location }: IdentifiedEntry): Topic => {
    const key = modulePages && (kind === "module" ? name : module);
    return key ? topicIn(topics, "module", key) : topicIn(topics, "file", location.file);
  };
  let previous: Item | undefined;
  const sort = (entry: IdentifiedEntry): void => {
    const origin = originOf(entry);
    // The members of a type without a name have no parent, and follow the type.
    const followsNameless = entry.kind === "member" && entry.parent === undefined && previous?.entry.name === undefined;
    const parent = followsNameless ? previous : items.get(entry.parentId);
    if (parent && MEMBERS.has(entry.kind)) parent.members.push(entry);
    else {
      previous = place(entry, parent && PARTS_OF_TYPES.has(entry.kind) ? parent.origin : origin, topics);
      if (previous) items.set(entry.id, previous);
    }
  };

  const rest: IdentifiedEntry[] = [];
  for (const entry of entries) {
    if (entry.name !== undefined && entry.kind === "group")
      topicIn(topics, "group", entry.name).introductions.push(entry);
    else if (entry.name !== undefined && entry.kind === "page")
      topicIn(topics, "page", entry.name).introductions.push(entry);
    else rest.push(entry);
  }
  // A class may get members before it is declared, and from other files.
  const early: IdentifiedEntry[] = [];
  for (const entry of rest) {
    const needsParent = MEMBERS.has(entry.kind) || PARTS_OF_TYPES.has(entry.kind);
    if (needsParent && entry.parentId !== undefined && !items.has(entry.parentId)) early.push(entry);
    else sort(entry);
  }
  early.forEach(sort);
  if (modulePages) gatherMethods(items);
  return topics;
}

function place(entry: IdentifiedEntry, origin: Topic, topics: Topics): Item | undefined {
  const groups = entry.groups ? [...new Set(entry.groups)].flatMap((name) => topics.group.get(name) ?? []) : [];
  const home = groups[0] ?? origin;
  for (const group of groups) group.files.add(origin.key);

  if (INTRODUCTIONS.has(entry.kind)) origin.introductions.push(entry);
  else if (entry.kind === "subheading") home.subheadings.push(entry);
  else if (isText(entry) && !staysInPlace(entry, home)) home.introductions.push(entry);
  else {
    const item: Item = { entry, members: [], origin, home, owner: undefined };
    origin.items.push(item);
    for (const group of groups) group.items.push(item);
    return item;
  }
  return undefined;
}

/** Puts functions under their class. A method from elsewhere is shown there in full, and stays listed where it was. */
function gatherMethods(items: ReadonlyMap<string | undefined, Item>): void {
  for (const item of items.values()) {
    const holder = items.get(item.entry.parentId);
    if (!holder || !belongsUnder(item, holder)) continue;
    holder.owner = holder.entry;
    item.owner = holder.entry;
    item.home = holder.home;
    if (holder.home !== item.origin) holder.home.items.push(item);
  }
}

function belongsUnder({ entry, origin, home }: Item, holder: Item): boolean {
  if (holder.entry.kind !== "type" || home !== origin || entry.subheading) return false;
  if (holder.origin !== origin) return entry.kind === "method" && entry.parent !== entry.module;
  return holder.home === origin && (entry.kind === "function" || entry.kind === "method");
}

/** Free text below a file's first declaration, or under a subheading, is shown where it stands. */
function staysInPlace({ title, subheading }: IdentifiedEntry, { kind, items }: Topic): boolean {
  return kind === "file" && title === undefined && (items.length > 0 || subheading !== undefined);
}

export function isText({ kind, name, declaration }: IdentifiedEntry): boolean {
  return declaration === undefined && (kind === "text" || name === undefined);
}

function topicIn(topics: Topics, kind: Topic["kind"], key: string): Topic {
  let topic = topics[kind].get(key);
  if (!topic) {
    topic = { kind, key, introductions: [], subheadings: [], items: [], files: new Set() };
    topics[kind].set(key, topic);
  }
  return topic;
}
