import { posix } from "node:path";
import { type Cache, NO_CACHE } from "../../cache.js";
import { groupBy, uniqueNamer } from "../../collections.js";
import type { IdentifiedEntry } from "../../model/entry.js";
import type { Block, Page } from "../../model/page.js";
import { code, type Prose, strong, text } from "../../model/prose.js";
import { compareBytewise, mirrorPath } from "../../paths.js";
import { joinWith } from "./definitions.js";
import { describeEntry } from "./describe.js";
import { headedSection, introductionSection, type Listing, listItems, listingBlocks, summaryTable } from "./listing.js";
import { inReadingOrder, MAIN_PAGE, movePagesIntoGroups } from "./page-order.js";
import { splitListings } from "./split.js";
import { sortIntoTopics, type Topic, type Topics } from "./topics.js";

const CATEGORIES = { page: "Pages", group: "Groups", module: "Modules", file: "Files" } as const;

export interface LayoutSettings {
  kindHeadings?: Record<string, string> | undefined;
  modulePages?: boolean | undefined;
  /** The paths of earlier inputs' pages. Two inputs may each have a part of one module. */
  earlierPaths?: Iterable<string> | undefined;
  cache?: Cache | undefined;
}

type Head = Omit<Page, "blocks">;

/** A topic's blocks, before it is known what its further pages are called. */
interface TopicBody {
  opening: Block[];
  parts: Listing[][];
}

interface Plan extends LayoutSettings {
  topics: Topics;
  /** The first page of each topic, without its blocks. */
  heads: Map<Topic, Head>;
  subgroups: Map<Topic | undefined, Topic[]>;
  uniquePath(path: string): string;
}

/**
 * The uniform reference layout: the authors' own pages, a page for each group, and one for each source. Each has its
 * text, a summary table, and then its entries.
 */
export function layOutStandard(entries: readonly IdentifiedEntry[], settings: LayoutSettings): Page[] {
  const topics = sortIntoTopics(
    entries.filter((entry) => !entry.hidden),
    settings.modulePages === true,
  );
  movePagesIntoGroups(topics);
  const pageParents = inReadingOrder(topics.page);
  const parentOf = (topic: Topic): Topic | undefined => {
    const [entry] = topic.introductions;
    return topic.kind === "group"
      ? topics.group.get(entry?.parent ?? entry?.groups?.[0] ?? "")
      : pageParents.get(topic);
  };
  const subgroups = groupBy(topics.group.values(), parentOf);
  const files = [...topics.file.values()].filter(hasContent);
  const others = [...pageParents.keys(), ...inTreeOrder(topics.group, subgroups), ...byName(topics.module)];

  const taken = [...(settings.earlierPaths ?? [])].filter((path) => path.startsWith(pathOf("module", "")));
  // Sources choose first, so that their pages keep their paths.
  const plan: Plan = { ...settings, topics, heads: new Map(), subgroups, uniquePath: uniqueNamer(taken, 2) };
  const fileTitles = titleFiles([...topics.file.keys()]);
  const main = others.filter(({ kind, key }) => kind === "page" && key === MAIN_PAGE);
  for (const topic of new Set([...main, ...files, ...others])) plan.heads.set(topic, pageHead(topic, fileTitles, plan));
  for (const [topic, head] of plan.heads) {
    const parent = parentOf(topic);
    if (parent && parent !== topic) head.parent = plan.heads.get(parent)?.path;
  }
  const isAppendix = ({ introductions }: Topic): boolean => introductions[0]?.category !== undefined;
  const inOrder = [...others.filter((topic) => !isAppendix(topic)), ...files, ...others.filter(isAppendix)];
  return inOrder.flatMap((topic) => topicPages(topic, plan));
}

function hasContent({ introductions, subheadings, items }: Topic): boolean {
  const saysSomething = (entry: IdentifiedEntry): boolean =>
    entry.kind !== "file" || describeEntry(entry, 1).length > 0;
  return items.length + subheadings.length > 0 || introductions.some(saysSomething);
}

function byName(modules: Map<string, Topic>): Topic[] {
  return [...modules.values()].sort(
    (a, b) => compareBytewise(a.key.toLowerCase(), b.key.toLowerCase()) || compareBytewise(a.key, b.key),
  );
}

/** Each group before its subgroups. Groups whose parents form a circle come last. */
function inTreeOrder(groups: Map<string, Topic>, subgroups: Plan["subgroups"]): Set<Topic> {
  const ordered = new Set<Topic>();
  const waiting = [...(subgroups.get(undefined) ?? []), ...groups.values()].reverse();
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    if (ordered.has(group)) continue;
    ordered.add(group);
    for (const subgroup of subgroups.get(group)?.toReversed() ?? []) waiting.push(subgroup);
  }
  return ordered;
}

/** A file's name; with its folder, or its whole path, where that is needed to tell it from another. */
function titleFiles(paths: string[]): Map<string, string> {
  const titles = new Map<string, string>();
  for (const [name, duplicates] of groupBy(paths, (path) => posix.basename(path))) {
    for (const [tail, same] of groupBy(duplicates, (path) => path.split("/").slice(-2).join("/"))) {
      for (const path of same) titles.set(path, duplicates.length === 1 ? name : same.length === 1 ? tail : path);
    }
  }
  return titles;
}

function pathOf(kind: Topic["kind"], key: string): string {
  if (kind === "file") return mirrorPath(key);
  if (kind === "page" && key === MAIN_PAGE) return key;
  const name = kind === "page" ? key.replace(/\.(?:md|markdown)$/i, "") : key;
  const unsafe = kind === "module" ? /^\.|[^\p{L}\p{N}_.-]/gu : /[^\p{L}\p{N}_-]/gu;
  return `${kind}s/${name.replace(unsafe, "-")}`;
}

function pageHead({ kind, key, introductions, items }: Topic, fileTitles: Map<string, string>, plan: Plan): Head {
  const entry = introductions.find((entry) => entry.kind === kind);
  const isFile = kind === "file";
  return {
    path: plan.uniquePath(pathOf(kind, key)),
    title: (isFile ? fileTitles.get(key) : entry?.title) ?? key,
    summary: (entry ?? introductions[0])?.summary,
    category: entry?.category ?? CATEGORIES[kind],
    isOrdered: kind === "page" || undefined,
    isMain: (kind === "page" && key === MAIN_PAGE) || undefined,
    entryId: entry?.id,
    source: isFile ? key : (entry ?? items[0]?.entry)?.location.file,
  };
}

function topicPages(topic: Topic, plan: Plan): Page[] {
  const head = plan.heads.get(topic);
  if (!head) return [];
  const ways = groupBlocks(topic, plan);
  const { cache = NO_CACHE } = plan;
  const body = cache.reuse(
    `body ${head.path}`,
    () => [ways, ...entriesOf(topic)],
    (): TopicBody => {
      const opening = openingBlocks(topic, ways);
      return { opening, parts: splitListings(listItems(topic, plan.kindHeadings), opening) };
    },
  );
  const heads = body.parts.map((_, index) => (index === 0 ? head : partHead(head, index + 1, plan)));
  return cache.reuse(
    `pages ${head.path}`,
    () => [body, heads, topic.subheadings],
    () => fillPages(topic, heads, body),
  );
}

/** The pages that have joined a group come last, each under its title. */
function openingBlocks({ kind, introductions }: Topic, ways: Block[]): Block[] {
  const isGuest = (entry: IdentifiedEntry): boolean => kind === "group" && entry.kind === "page";
  const own = introductions.filter((entry) => !isGuest(entry)).map((entry) => introductionSection(entry, 1));
  const guests = introductions
    .filter(isGuest)
    .map((entry) => ({ ...introductionSection(entry, 2), heading: [text(entry.title ?? entry.name ?? "")], level: 2 }));
  return [...own, ...ways, ...guests];
}

/** All that a topic's blocks are made from. */
function entriesOf(topic: Topic): unknown[] {
  const inputs: unknown[] = [topic.introductions];
  for (const { entry, members, home, owner } of topic.items) inputs.push(entry, members, home === topic, owner);
  return inputs;
}

function partHead({ path, title, category, source }: Head, number: number, plan: Plan): Head {
  return {
    path: plan.uniquePath(`${path}-${number}`),
    title: `${title}, part ${number}`,
    category,
    parent: path,
    source,
  };
}

function fillPages(topic: Topic, heads: Head[], { opening, parts }: TopicBody): Page[] {
  const subheadings = groupBy(topic.subheadings, ({ title }) => title ?? "");
  return heads.map((part, index) => {
    const blocks = [
      ...(index === 0 ? opening : []),
      ...partLinks(heads, index),
      ...listingBlocks(parts[index] ?? [], subheadings),
    ];
    if (index === heads.length - 1) {
      // A subheading over nothing that is shown may still have text of its own.
      for (const [title, entries] of [...subheadings]) {
        if (entries.some(({ body, tags, declaration }) => body?.length || tags || declaration))
          blocks.push(headedSection(title, subheadings, []));
      }
    }
    return { ...part, blocks: [{ type: "section", heading: [text(part.title)], blocks }] };
  });
}

const linkTo = (path: string, content: Prose): Prose => [{ type: "ref", page: path, content }];

function linkLine(words: string, links: Prose[]): Block[] {
  if (links.length === 0) return [];
  return [{ type: "prose", role: "navigation", prose: [strong(`${words}:`), " ", ...joinWith(", ", links)] }];
}

function partLinks(parts: Head[], current: number): Block[] {
  const links = parts.map(
    ({ path }, index): Prose => (index === current ? [`${index + 1}`] : linkTo(path, [`${index + 1}`])),
  );
  return parts.length > 1 ? linkLine("Parts of this page", links) : [];
}

/** The ways from a group to its parent, its files and its subgroups. */
function groupBlocks(group: Topic, { topics, heads, subgroups }: Plan): Block[] {
  if (group.kind !== "group") return [];
  const headsOf = (some: (Topic | undefined)[]) =>
    some.flatMap((topic) => (topic && topic !== group && heads.get(topic)) || []);
  const parents = headsOf([topics.group.get(group.introductions[0]?.parent ?? "")]);
  const files = headsOf([...group.files].map((file) => topics.file.get(file)));
  const rows = headsOf(subgroups.get(group) ?? []).map(({ path, title, summary = [] }) => [
    linkTo(path, [text(title)]),
    summary,
  ]);
  return [
    ...linkLine(
      "Part of",
      parents.map(({ path, title }) => linkTo(path, [text(title)])),
    ),
    ...linkLine(
      files.length === 1 ? "File" : "Files",
      files.map(({ path, title }) => linkTo(path, [code(title)])),
    ),
    ...summaryTable(["Group", "Description"], rows),
  ];
}
