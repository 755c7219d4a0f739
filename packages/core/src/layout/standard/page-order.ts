import type { Topic, Topics } from "./topics.js";

/** The name of the page that opens the site. */
export const MAIN_PAGE = "index";

/** The authors' pages, each before its subpages, with the page that it nests under. A circle ends where it began. */
export function inReadingOrder(pages: Topics["page"]): Map<Topic, Topic | undefined> {
  const childrenOf = ({ introductions }: Topic): Topic[] =>
    introductions
      .flatMap(({ subpages = [] }) => subpages)
      .flatMap((name) => (name === MAIN_PAGE ? [] : (pages.get(name) ?? [])));
  const all = [...pages.values()];
  const nested = new Set(all.flatMap(childrenOf));
  const roots = [...all.filter(({ key }) => key === MAIN_PAGE), ...all.filter((page) => !nested.has(page)), ...all];

  const parents = new Map<Topic, Topic | undefined>();
  const waiting = roots.reverse().map((page): [Topic, Topic | undefined] => [page, undefined]);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [page, parent] = next;
    if (parents.has(page)) continue;
    parents.set(page, parent);
    for (const child of childrenOf(page).reverse()) waiting.push([child, page]);
  }
  return parents;
}

/** A page that joins a group becomes a section of the group's page. */
export function movePagesIntoGroups({ page: pages, group: groups }: Topics): void {
  for (const [name, { introductions }] of pages) {
    const group = name === MAIN_PAGE ? undefined : groups.get(introductions[0]?.groups?.[0] ?? "");
    if (!group) continue;
    for (const entry of introductions) group.introductions.push(entry);
    pages.delete(name);
  }
}
