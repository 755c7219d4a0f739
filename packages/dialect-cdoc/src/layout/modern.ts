import { type Block, type Prose, type Tag, text, toBlocks, uniqueNamer } from "@docgenrc/core/plugin";
import { joinContent } from "../comment/blocks.js";
import { sortTags } from "../comment/tag-table.js";
import type { Division } from "../model.js";
import { entryAnchor, partAnchor } from "./hashed-anchors.js";
import {
  asHeading,
  entrySection,
  linksTo,
  linkToPart,
  nameOf,
  navigation,
  type Part,
  part,
  type Sheet,
  type Shown,
  summaryTable,
  tagBlocks,
  under,
} from "./parts.js";

/** The preamble's tags that have a place of their own. */
const SET_APART = new Set(["subtitle", "abstract", "license"]);

export function modernBlocks(sheet: Sheet): Block[] {
  const { preamble, entries, name } = sheet;
  const { hashedAnchors } = sheet.options;
  const anchor = uniqueNamer([], 2);
  const of = (division: Division): Shown[] => entries.filter(({ data }) => data?.division === division);
  const entryPart = (title: string, division: Division): Part => {
    const section = (entry: Shown): Block => ({
      ...entrySection(entry, nameOf(entry), anchor(`${division}:${entry.name ?? "unnamed"}`), sheet),
      aliases: hashedAnchors && entry.name ? [entryAnchor(division, entry.name)] : undefined,
    });
    return part(title, `${division}:`, of(division).map(section));
  };
  const tagText = (tagName: string): Block[] =>
    preamble.tags.flatMap((tag) => (tag.name === tagName ? toBlocks(tag.body) : []));

  const tags = withCaveats(
    preamble.tags.filter((tag) => !SET_APART.has(tag.name)),
    sheet,
  );
  const summary = summaryTable(of("fn"), "Modifiers", ({ argumentNames }) => argumentNames.join(", "));
  const all: [Part, listed?: Shown[]][] = [
    [part("Description", "preamble:", [...toBlocks(preamble.body), ...tagBlocks({ ...preamble, tags }, sheet)])],
    [entryPart("Typedef Aliases", "typedef"), of("typedef")],
    [entryPart("Struct, Union, and Enum Definitions", "tag"), of("tag")],
    [entryPart("General Declarations", "data"), of("data")],
    [part("Function Summary", "summary:", summary)],
    [entryPart("Function Definitions", "fn")],
    [part("License", "license:", tagText("license"))],
  ];
  const parts = all.filter(([{ blocks }]) => blocks.length > 0);
  const contents = parts.map(
    ([section, listed]): Prose => [...linkToPart(section), ...(listed ? [text(": "), ...linksTo(listed)] : [])],
  );

  const subtitle = asHeading(preamble.tags, "subtitle");
  return under(name === undefined ? undefined : [text(name)], 1, [
    ...tagText("abstract"),
    ...under(subtitle.heading, 2, [...subtitle.rest, ...navigation(contents)]),
    ...parts.map(([section]) => (hashedAnchors ? { ...section, aliases: [partAnchor(section.id)] } : section)),
  ]);
}

/** The preamble's caveat also leads to each entry that has one. */
function withCaveats(tags: Tag[], sheet: Sheet): Tag[] {
  const isCaveat = ({ name }: Tag): boolean => name === "fixme";
  const flawed = sheet.entries.filter((entry) => entry.tags?.some(isCaveat));
  if (flawed.length === 0) return tags;
  const own = tags.filter(isCaveat).map(({ body = [] }) => body);
  const body = joinContent([...own, [text("See "), ...linksTo(flawed), text(".")]], "; ");
  return sortTags([...tags.filter((tag) => !isCaveat(tag)), { name: "fixme", body }], "modern");
}
