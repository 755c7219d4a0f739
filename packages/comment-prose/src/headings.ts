import type { Prose, Section } from "@docgenrc/core/plugin";
import type { ProseReader } from "./reader.js";
import { indentBefore, matchAt } from "./text.js";

interface WrittenHeading {
  title: string;
  /** The id that `{#id}` gives the heading. */
  id: string | undefined;
  level: number;
  end: number;
}

const HASH_HEADING = /(#{1,6})[ \t]+(.+)/y;
const UNDERLINED_HEADING = /([^\s@\\<>`].*)\n *(?:(=)=+|--+)$/my;
const HEADING_END = /(?: #+)?(?: ?\{#([\w-]+)\})?(?: #+)?$/;

export function headingAt(
  { text, hasRules }: ProseReader,
  first: number,
  startsParagraph: boolean,
): WrittenHeading | undefined {
  const hashed = matchAt(HASH_HEADING, text, first);
  const match = hashed ?? (startsParagraph && hasRules ? matchAt(UNDERLINED_HEADING, text, first) : null);
  const title = hashed ? hashed[2] : match?.[1];
  if (!match || title === undefined || indentBefore(text, first) < 0) return undefined;
  const ending = HEADING_END.exec(title);
  const level = hashed?.[1]?.length ?? (match[2] ? 1 : 2);
  return { title: title.slice(0, ending?.index), id: ending?.[1], level, end: first + match[0].length };
}

export function addHeading(reader: ProseReader, { title, id, level }: WrittenHeading, start: number): void {
  const words = reader.phrase(title, start);
  const heading: Prose = id === undefined ? words : [{ type: "anchor", id }, ...words];
  const section: Section = { type: "section", heading, level: level + reader.state.headingShift, blocks: [] };
  reader.flow.addBlock(section);
  reader.state.headings ??= [];
  reader.state.headings.push(section);
}

/** However many `#` the author's top headings have, they stand right below the entry's own. */
export function raiseHeadings(headings: Section[]): void {
  const top = headings.reduce((least, { level = 1 }) => Math.min(least, level), 6);
  for (const heading of headings) heading.level = Math.min(6, (heading.level ?? 1) - top + 1);
}
