import {
  type Block,
  type Callout,
  capitalise,
  type IdentifiedEntry,
  type ListBlock,
  type Prose,
  type Role,
  type Section,
  type TableBlock,
} from "@docgenrc/core";
import { isSymbol } from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";
import { writeCode } from "./code.js";
import { writePhrase, writeProseBlock } from "./prose.js";
import { DEPRECATED_BADGE, type PageState, permalink } from "./state.js";
import { TABLE_END, TABLE_START } from "./tags.js";

/** What these say stands elsewhere too, or on every entry, so search leaves it out. */
const UNSEARCHED: ReadonlySet<Role | undefined> = new Set(["label", "navigation", "summary"]);

/** Sections get no element of their own, so that a `details` can open in one and close in another. */
export function writeBlocks(blocks: readonly Block[], state: PageState): void {
  for (const block of blocks) {
    if (!("role" in block && UNSEARCHED.has(block.role))) writeBlock(block, state);
    else withPassage(undefined, state, () => writeBlock(block, state));
  }
}

function withPassage(passage: PageState["passage"], state: PageState, write: () => void): void {
  const outer = state.passage;
  state.passage = passage;
  write();
  state.passage = outer;
}

function writeBlock(block: Block, state: PageState): void {
  switch (block.type) {
    case "section":
      writeSection(block, state);
      return;
    case "prose":
      writeProseBlock(block, state);
      return;
    case "code-block":
      writeCode(block, state);
      return;
    case "list":
      writeList(block, state);
      return;
    case "table":
      writeTable(block, state);
      return;
    case "callout":
      writeCallout(block, state);
      return;
  }
}

function writeSection(section: Section, state: PageState): void {
  const outerEntry = state.entry;
  const entry = state.project.entry(section.entryId);
  state.entry = entry ?? outerEntry;
  for (const alias of section.aliases ?? []) state.markup.add(`<span id="${escapeHtml(alias)}"></span>`);
  withPassage(undefined, state, () => writeSectionHead(section, entry ?? pageEntry(section, state), state));
  if (section.heading || entry?.name !== undefined) {
    withPassage(passageOf(section, entry, state), state, () => writeBlocks(section.blocks, state));
  } else writeBlocks(section.blocks, state);
  state.entry = outerEntry;
}

function pageEntry(section: Section, { page, project }: PageState): IdentifiedEntry | undefined {
  return section === page.blocks[0] && section.heading ? project.entry(page.entryId) : undefined;
}

function passageOf(section: Section, entry: IdentifiedEntry | undefined, state: PageState): PageState["passage"] {
  const { page, project, passage, headingTexts } = state;
  const { anchor = "", level } = section;
  const heading = headingTexts.get(anchor);
  if (entry?.name !== undefined) return project.search.addEntry(page, entry, anchor);
  const isTitle = level === 1 && section === page.blocks[0] && !project.site.joined;
  return isTitle || passage?.isSymbol ? passage : project.search.addHeading(page, heading ?? "", anchor);
}

function writeSectionHead(section: Section, entry: IdentifiedEntry | undefined, state: PageState): void {
  const { heading, level = 1, anchor = "" } = section;
  const id = `id="${escapeHtml(anchor)}"`;
  const marks = entry ? entryMarks(entry, heading !== undefined, state) : "";
  const isNamed = entry !== undefined && isSymbol(entry);
  if (!heading) {
    state.markup.add(`<div class="${isNamed ? "place named" : "place"}" ${id}>${marks}</div>\n`);
    return;
  }
  const isWrapped = marks !== "" || isNamed;
  const opener = isWrapped ? `<div class="${isNamed ? "entry named" : "entry"}">` : "";
  const closer = isWrapped ? `${marks}</div>` : "";
  const minor = !entry && state.entry && isSymbol(state.entry) ? ' class="minor"' : "";
  writePhrase(`${opener}<h${level} ${id}${minor}>`, heading, `${permalink(anchor)}</h${level}>${closer}\n`, state);
}

function entryMarks(entry: IdentifiedEntry, hasHeading: boolean, { project }: PageState): string {
  const url = hasHeading || isSymbol(entry) ? project.sourceUrl(entry.location) : undefined;
  const source = url === undefined ? "" : `<a class="source" href="${escapeHtml(url)}">Source</a>`;
  return (entry.deprecated ? DEPRECATED_BADGE : "") + source;
}

function classOf(role: Role | undefined): string {
  return role ? ` class="${escapeHtml(role)}"` : "";
}

function writeList({ items, ordered, role }: ListBlock, state: PageState): void {
  const tag = ordered ? "ol" : "ul";
  state.markup.add(`<${tag}${classOf(role)}>\n`);
  for (const item of items) {
    const opener = role === "definitions" && startsWithTerm(item) ? '<li class="term">' : "<li>";
    // An anchor in the item may claim the rest of it for a member.
    withPassage(state.passage, state, () => state.markup.enclose(opener, "</li>\n", () => writeItem(item, state)));
  }
  state.markup.add(`</${tag}>\n`);
}

function startsWithTerm([first]: readonly Block[]): boolean {
  const part = first?.type === "prose" ? first.prose[0] : undefined;
  return typeof part === "object" && (part.type === "code" || part.type === "anchor");
}

function writeItem(blocks: readonly Block[], state: PageState): void {
  const [first, ...rest] = blocks;
  const isTight = first?.type === "prose" && rest.every((block) => block.type === "list");
  if (isTight) writeProseBlock(first, state, true);
  writeBlocks(isTight ? rest : blocks, state);
}

function writeTable({ head, rows, role }: TableBlock, state: PageState): void {
  const writeRow = (cells: Prose[], tag: string): void => {
    state.markup.add("<tr>");
    for (const cell of cells) {
      writePhrase(`<${tag}>`, cell, `</${tag}>`, state);
      if (state.passage) state.passage.text += " ";
    }
    state.markup.add("</tr>\n");
  };
  state.markup.add(`${TABLE_START}${classOf(role)}>`);
  if (head.some((cell) => cell.length > 0)) {
    state.markup.enclose("<thead>", "</thead>", () => withPassage(undefined, state, () => writeRow(head, "th")));
  }
  for (const row of rows) withPassage(state.passage, state, () => writeRow(row, "td"));
  state.markup.add(TABLE_END);
}

function writeCallout({ kind, title, blocks }: Callout, state: PageState): void {
  const label = escapeHtml(title ?? capitalise(kind));
  const opener = `<div class="callout ${escapeHtml(kind)}"><p class="callout-title">${label}</p>`;
  state.markup.enclose(opener, "</div>\n", () => writeBlocks(blocks, state));
}
