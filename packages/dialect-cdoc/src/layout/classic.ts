import { type Block, text, toBlocks, uniqueNamer } from "@docgenrc/core/plugin";
import {
  asHeading,
  entrySection,
  linkToPart,
  nameOf,
  navigation,
  part,
  type Sheet,
  type Shown,
  summaryTable,
  tagBlocks,
  under,
} from "./parts.js";

export function classicBlocks(sheet: Sheet): Block[] {
  const { preamble, entries, options, name } = sheet;
  const functions = entries.filter(({ kind }) => kind === "function");
  const anchor = uniqueNamer(["_declarations", "_summary", "_detail"], 2);
  const section = (entry: Shown): Block => {
    const heading =
      entry.name && entry.data?.division === "tag" ? `${entry.data.keyword} ${entry.name}` : nameOf(entry);
    return entrySection(entry, heading, anchor(entry.name ?? "unnamed"), sheet);
  };
  // Functions choose their anchors first.
  const details = functions.map(section);
  const summary = summaryTable(functions, "Return Type", ({ argumentList }) => argumentList);
  const parts = [
    part("Declarations", "_declarations", entries.filter(({ kind }) => kind !== "function").map(section)),
    part("Function Summary", "_summary", summary),
    part("Function Detail", "_detail", details),
  ].filter(({ blocks }) => options.keepEmpty || blocks.length > 0);

  const { heading, rest } = asHeading(preamble.tags, "title");
  return under(heading.length > 0 || name === undefined ? heading : [text(name)], 1, [
    ...(options.wording === "text" ? [] : navigation(parts.map(linkToPart))),
    ...rest,
    ...toBlocks(preamble.body),
    ...tagBlocks({ ...preamble, tags: preamble.tags.filter((tag) => tag.name !== "title") }, sheet),
    ...parts,
  ]);
}
