import { posix } from "node:path";
import {
  type Context,
  describeEntry,
  type IdentifiedEntry,
  membersByHolder,
  type Page,
  type Report,
  uniqueNamer,
} from "@docgenrc/core/plugin";
import { includeOf } from "./include.js";
import type { ManOptions } from "./options.js";
import { overviewSections, type Subject, symbolSections } from "./sections.js";

const MAX_NAME_LENGTH = 200;
const INTRODUCTIONS = new Set(["file", "group", "module"]);

/** The entries that have no page of their own, of one group, module or source. */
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

export function layOut(all: IdentifiedEntry[], { options, report }: Context<ManOptions>): Page[] {
  const entries = all.filter(({ hidden }) => !hidden);
  const members = membersByHolder(entries);
  const held = new Set([...members.values()].flat());
  const groups = new Map(entries.flatMap((entry) => (entry.kind === "group" ? [[entry.name, entry] as const] : [])));
  const groupOf = (entry: IdentifiedEntry): IdentifiedEntry | undefined =>
    entry.kind === "group" ? entry : groups.get(entry.groups?.find((name) => groups.has(name)) ?? "");
  const subjectOf = (name: string, entry: IdentifiedEntry): Subject => ({
    name,
    include: includeOf(entry, groupOf(entry), options),
    members,
  });

  const headOf = pageNamer(report);
  const pages: Page[] = [];
  const overviews = new Map<string, Overview>();
  for (const entry of entries) {
    const section = sectionOf(entry);
    if (section) {
      const name = (entry.name ?? "").replace(/^(?:struct|union|enum) /, "");
      pages.push({
        ...headOf(name, section, entry),
        entryId: entry.id,
        blocks: symbolSections(entry, subjectOf(name, entry)),
      });
    } else if (!held.has(entry)) overviewFor(entry, groupOf(entry), overviews).entries.push(entry);
  }
  for (const { name, kind, entries: some } of overviews.values()) {
    const introduction = some.find((entry) => entry.kind === kind);
    const first = introduction ?? some[0];
    if (!first || !some.some(saysSomething)) continue;
    const blocks = overviewSections(kind, introduction, some, subjectOf(name, first));
    pages.push({ ...headOf(name, "3", first), entryId: introduction?.id, blocks });
  }
  return pages;
}

const saysSomething = (entry: IdentifiedEntry): boolean => entry.kind !== "file" || describeEntry(entry, 1).length > 0;

function overviewFor(
  entry: IdentifiedEntry,
  group: IdentifiedEntry | undefined,
  known: Map<string, Overview>,
): Overview {
  const module = entry.kind === "module" ? entry.name : entry.module;
  const groupName = INTRODUCTIONS.has(entry.kind) && entry !== group ? undefined : group?.name;
  const kind = groupName ? "group" : module ? "module" : "file";
  const key = groupName || module || entry.location.file;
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
    const wished = name.slice(0, MAX_NAME_LENGTH).replace(/[^\w.-]|^[.-]|^$/gu, "_");
    const suffix = unique(wished.toLowerCase()).slice(wished.length);
    const fileName = `${wished}${suffix}.${section}`;
    if (suffix !== "") {
      const message = `the man page ${wished}.${section} is taken, so that of "${name}" is ${fileName}`;
      report({ code: "page-name-taken", severity: "warning", location, message });
    }
    return { path: fileName, fileName, title: name, source: location.file };
  };
}
