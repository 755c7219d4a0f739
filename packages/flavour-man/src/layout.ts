import { posix } from "node:path";
import {
  type Context,
  describeEntry,
  type IdentifiedEntry,
  isHeader,
  isSymbol,
  membersByHolder,
  type Page,
  type Report,
  uniqueNamer,
  withGroupText,
  withSummaryInBody,
} from "@docgenrc/core/plugin";
import { includeFinder } from "./include.js";
import type { ManOptions } from "./options.js";
import { type ManPage, overviewSections, symbolSections } from "./sections.js";

const MAX_NAME_LENGTH = 200;
/** The text of any other file is a guide, which has no place in section 3. */
const SOURCE = /\.(?:[ch](?:c|h|pp|xx)?|inc|inl|lua|m)(?:\.in)?$/i;

/** The entries that have no page of their own, of one module or source. */
interface Overview {
  name: string;
  kind: string;
  entries: IdentifiedEntry[];
}

function sectionOf({ kind, name, signatures }: IdentifiedEntry): string | undefined {
  if (!name) return undefined;
  if (kind === "type" || kind === "struct") return "3type";
  return kind === "function" || kind === "method" || (kind === "macro" && signatures) ? "3" : undefined;
}

export function layOut(all: IdentifiedEntry[], context: Context<ManOptions>): Page[] {
  const includeOf = includeFinder(context);
  const entries = all.filter(({ hidden }) => !hidden).map(withGroupText);
  const members = membersByHolder(entries);
  const held = new Set([...members.values()].flat());
  const groups = new Map(entries.flatMap((entry) => (entry.kind === "group" ? [[entry.name, entry] as const] : [])));
  const groupOf = (entry: IdentifiedEntry): IdentifiedEntry | undefined =>
    entry.kind === "group" ? entry : groups.get(entry.groups?.find((name) => groups.has(name)) ?? "");
  const pageOf = (name: string, entry: IdentifiedEntry): ManPage => ({
    name,
    include: includeOf(entry, groupOf(entry)),
    members,
  });

  /** A group's text stands with the first header that holds a part of it. */
  const homes = new Map<IdentifiedEntry | undefined, IdentifiedEntry>();
  for (const entry of entries.toReversed()) {
    if (isSymbol(entry) && isHeader(entry.location.file)) homes.set(groupOf(entry), entry);
  }

  const headOf = pageNamer(context.report);
  const pages: Page[] = [];
  const overviews = new Map<string, Overview>();
  for (const entry of entries) {
    const section = sectionOf(entry);
    if (section) {
      const name = (entry.name ?? "").replace(/^(?:struct|union|enum) /, "");
      pages.push({
        ...headOf(name, section, entry),
        entryId: entry.id,
        blocks: symbolSections(entry, pageOf(name, entry)),
      });
    } else if (!held.has(entry)) {
      const home = entry.kind === "group" && !isHeader(entry.location.file) ? (homes.get(entry) ?? entry) : entry;
      const isGuide = ["page", "group", "text", "file"].includes(entry.kind) && !SOURCE.test(home.location.file);
      const isBareGroup = entry.kind === "group" && describeEntry(withSummaryInBody(entry), 1).length === 0;
      if (!isGuide && !isBareGroup) overviewFor(home, overviews).entries.push(entry);
    }
  }
  for (const { name, kind, entries: some } of overviews.values()) {
    const introduction = some.find((entry) => entry.kind === kind);
    const first = introduction ?? some.find(isSymbol) ?? some[0];
    if (!first || !some.some(saysSomething)) continue;
    const blocks = overviewSections(kind, introduction, some, pageOf(name, first));
    pages.push({ ...headOf(name, "3", first), entryId: introduction?.id, blocks });
  }
  return pages;
}

const saysSomething = (entry: IdentifiedEntry): boolean => entry.kind !== "file" || describeEntry(entry, 1).length > 0;

function overviewFor(entry: IdentifiedEntry, known: Map<string, Overview>): Overview {
  const module = entry.kind === "module" ? entry.name : entry.module;
  const kind = module ? "module" : "file";
  const key = module || entry.location.file;
  const overview = known.get(`${kind} ${key}`) ?? {
    name: kind === "file" ? posix.basename(key) : key,
    kind,
    entries: [],
  };
  known.set(`${kind} ${key}`, overview);
  return overview;
}

/** Names that differ only in case are one file on macOS and Windows. */
function pageNamer(report: Report): (name: string, section: string, entry: IdentifiedEntry) => Omit<Page, "blocks"> {
  const namers = new Map<string, (name: string) => string>();
  return (name, section, { location }) => {
    const unique = namers.get(section) ?? uniqueNamer([], 2);
    namers.set(section, unique);
    const preferred = name.slice(0, MAX_NAME_LENGTH).replace(/[^\w.-]|^[.-]|^$/gu, "_");
    const suffix = unique(preferred.toLowerCase()).slice(preferred.length);
    const fileName = `${preferred}${suffix}.${section}`;
    if (suffix !== "") {
      const message = `the man page ${preferred}.${section} is taken, so that of "${name}" is ${fileName}`;
      report({ code: "page-name-taken", severity: "warning", location, message });
    }
    return { path: fileName, fileName, title: name, source: location.file };
  };
}
