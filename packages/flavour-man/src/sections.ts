import {
  type Block,
  type Content,
  capitalise,
  code,
  describeEntry,
  type Entry,
  type IdentifiedEntry,
  isSymbol,
  type Param,
  type Prose,
  paragraph,
  type Section,
  strong,
  type Tag,
  text,
  toBlocks,
  withSummaryInBody,
} from "@docgenrc/core/plugin";

/** What the sections of one page share. */
export interface ManPage {
  name: string;
  include: string | undefined;
  members: ReadonlyMap<IdentifiedEntry, IdentifiedEntry[]>;
}

export const NAME = "NAME";
export const SEE_ALSO = "SEE ALSO";

/** Sections with no blocks are left out when the page is written. */
const section = (heading: string, blocks: Block[]): Section => ({ type: "section", heading: [text(heading)], blocks });

/** An item whose first block is a label is a term with its text below it. */
const term = (prose: Prose, blocks: Block[]): Block[] => [{ type: "prose", role: "label", prose }, ...blocks];

const terms = (items: Block[][]): Block[] => (items.length > 0 ? [{ type: "list", role: "definitions", items }] : []);

const subsection = (heading: string, blocks: Block[]): Block[] => (blocks.length > 0 ? [section(heading, blocks)] : []);

const italic = (words: string): Prose[number] => ({ type: "emphasis", content: [text(words)] });

/** The page of a function or type. */
export function symbolSections(entry: IdentifiedEntry, page: ManPage): Block[] {
  const synopsis = [includeLine(page), declarationOf(entry)].filter((part) => part !== "").join("\n\n");
  return [
    nameSection(entry.summary, entry.kind),
    section("SYNOPSIS", [...synopsisBlock(synopsis), ...conditionOf(entry)]),
    section("DESCRIPTION", [
      ...description(entry),
      ...subsection(entry.kind === "struct" ? "Members" : "Parameters", terms((entry.params ?? []).map(paramItem))),
      ...subsection("Members", memberList(entry, page)),
    ]),
    ...closingSections(entry),
  ];
}

/** The page of a source or module. `entries` hold its `introduction`, if it has one. */
export function overviewSections(
  kind: string,
  introduction: IdentifiedEntry | undefined,
  entries: IdentifiedEntry[],
  page: ManPage,
): Block[] {
  const title = introduction?.title === undefined ? undefined : [text(introduction.title)];
  const opening = introduction && withoutInclude(introduction);
  const others = entries
    .filter((entry) => entry !== introduction)
    .map((entry) => (entry.kind === "group" ? withoutInclude(entry) : entry));
  // Under a heading, text that has none of its own would pass for that heading's.
  const isUnheaded = (entry: Entry): boolean => headingOf(entry, page) === undefined;
  const ordered = [...others.filter(isUnheaded), ...others.filter((entry) => !isUnheaded(entry))];
  return [
    nameSection(introduction?.summary ?? title, kind),
    section("SYNOPSIS", synopsisBlock(includeLine(page))),
    section("DESCRIPTION", [
      ...(opening ? [...description(opening), ...terms((opening.params ?? []).map(paramItem))] : []),
      ...ordered.map((entry) => overviewItem(entry, page)),
    ]),
    ...(opening ? closingSections(opening) : []),
  ];
}

/** The synopsis shows that tag. */
function withoutInclude(entry: IdentifiedEntry): IdentifiedEntry {
  return { ...entry, tags: entry.tags?.filter(({ name }) => name !== "include") };
}

function headingOf({ kind, title, name }: Entry, page: ManPage): string | undefined {
  return kind === "file" || name === page.name ? undefined : (title ?? name);
}

function overviewItem(entry: IdentifiedEntry, page: ManPage): Section {
  const heading = headingOf(entry, page);
  const declaration = declarationOf(entry);
  const shown: Block[] = declaration && declaration !== heading ? [{ type: "code-block", text: declaration }] : [];
  return {
    type: "section",
    heading: heading === undefined ? undefined : [isSymbol(entry) ? code(heading) : text(heading)],
    entryId: entry.id,
    blocks: [...shown, ...conditionOf(entry), ...describeEntry(withSummaryInBody(entry), 2, memberList(entry, page))],
  };
}

const nameSection = (summary: Prose | undefined, kind: string): Section =>
  section(NAME, [{ type: "prose", role: "summary", prose: summary?.length ? summary : [text(kind)] }]);

const includeLine = ({ include }: ManPage): string => (include === undefined ? "" : `#include <${include}>`);

const synopsisBlock = (written: string): Block[] =>
  written === "" ? [] : [{ type: "code-block", role: "declaration", text: written }];

function declarationOf({ kind, declaration = "", language = "c" }: Entry): string {
  const written = declaration.trimEnd();
  const lacksSemicolon = /[^;}]$/.test(written) && !/(?:^|\n)[ \t]*#.*$/.test(written);
  return kind === "function" && language === "c" && lacksSemicolon ? `${written};` : written;
}

const conditionOf = ({ condition }: Entry): Block[] => (condition ? [paragraph("Only if ", code(condition), ".")] : []);

function description(entry: Entry): Block[] {
  const body = entry.body?.length ? entry.body : entry.summary;
  const tags = entry.tags?.filter(isPartOfDescription);
  return describeEntry({ ...entry, body, tags, params: undefined, returns: undefined, examples: undefined }, 1);
}

const isPartOfDescription = ({ name, label }: Tag): boolean => label === "" || /^deprecated/i.test(name);

function paramItem({ name, type, direction, optional, default: value, body }: Param): Block[] {
  const traits = [direction?.replace(",", ", "), value === undefined ? optional && "optional" : `default ${value}`];
  const parts: Prose = traits.flatMap((trait) => (trait ? [", ", text(trait)] : []));
  if (type) parts.unshift(", ", { type: "code", text: type, linksTypes: true });
  return term(parts.length > 0 ? [italic(name), " (", ...parts.slice(1), ")"] : [italic(name)], toBlocks(body));
}

function memberList(holder: IdentifiedEntry, { members }: ManPage): Block[] {
  const items = (members.get(holder) ?? []).map((member) => {
    const { id, kind, name = "", type, language } = member;
    const prose: Prose = [{ type: "anchor", id: name, entryId: id }, kind === "member" ? italic(name) : code(name)];
    // The type of a C member stands in the synopsis.
    if (type && language === "lua") {
      prose.push(" (", { type: "code", text: type, linksTypes: true }, member.optional ? ", optional)" : ")");
    }
    return term(prose, [...describeEntry(withSummaryInBody(member), 2), ...conditionOf(member)]);
  });
  return terms(items);
}

function closingSections(entry: Entry): Section[] {
  const { kind, location, returns = [], examples = [] } = entry;
  const tags = (entry.tags ?? []).filter((tag) => !isPartOfDescription(tag));
  const isSince = ({ name }: Tag): boolean => name.toLowerCase() === "since";
  const isSee = ({ name, label }: Tag): boolean => name === "see" || label === "See also";
  const general = describeEntry({ kind, location, returns: returns.filter(({ value }) => !value) }, 1).slice(1);
  const values = returns.flatMap(({ value, body }) => (value ? [term(value, toBlocks(body))] : []));
  const notes = tags.filter((tag) => !isSince(tag) && !isSee(tag));
  const bodies = (some: { body?: Content }[]): Block[] => some.flatMap(({ body }) => toBlocks(body));
  return [
    section("RETURN VALUE", [...general, ...terms(values)]),
    section("VERSIONS", describeEntry({ kind, location, tags: tags.filter(isSince) }, 1)),
    section(
      "NOTES",
      terms(notes.map(({ name, label, body }) => term([strong(label ?? capitalise(name))], toBlocks(body)))),
    ),
    section(
      "EXAMPLES",
      examples.map((example) => ({ type: "code-block", text: example.code })),
    ),
    section(SEE_ALSO, bodies(tags.filter(isSee))),
  ];
}
