import {
  type Block,
  type Callout,
  capitalise,
  type IdentifiedEntry,
  isSymbol,
  type ListBlock,
  type Prose,
  type Role,
  type Section,
  type TableBlock,
} from "@docgenrc/core/plugin";
import { isTightItem } from "@docgenrc/core/prose";
import { escapeHtml } from "../escape.js";
import { writeCode } from "./code.js";
import { writePhrase, writeProseBlock } from "./prose.js";
import { DEPRECATED_BADGE, type PageState, permalink } from "./state.js";
import { TABLE_END, TABLE_START } from "./tags.js";

/** Sections get no element of their own, so that a `details` can open in one and close in another. */
export function writeBlocks(blocks: readonly Block[], state: PageState): void {
  for (let index = 0; index < blocks.length; index++) writeSearched(blocks[index] as Block, state);
}

function writeSearched(block: Block, state: PageState): void {
  const role = block.type === "section" || block.type === "callout" ? undefined : block.role;
  // What these say stands elsewhere too, or on every entry, so search leaves it out.
  if (role === "label" || role === "navigation" || role === "summary") {
    // The outline does the job of "Back to top".
    if (block.type === "prose" && block.purpose === "back-link") return;
    const { searchItem } = state;
    state.searchItem = undefined;
    writeBlock(block, state);
    state.searchItem = searchItem;
  } else writeBlock(block, state);
}

function writeBlock(block: Block, state: PageState): void {
  switch (block.type) {
    case "section":
      writeSection(block, state);
      return;
    case "prose":
      writeProseBlock(block, state, false);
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

/** Where an earlier site had a page at this address, no redirect can stand, so the page keeps the old anchors. */
function keepFormerAnchors(urls: readonly string[], state: PageState): void {
  const page = `${state.page.file}#`;
  for (const url of urls) {
    const id = url.startsWith(page) ? url.slice(page.length) : undefined;
    if (id !== undefined && state.freeId(id) === id) state.markup.add(`<span id="${escapeHtml(id)}"></span>`);
  }
}

function writeSection(section: Section, state: PageState): void {
  const outerEntry = state.entry;
  const entry = state.project.entry(section.entryId);
  state.entry = entry ?? outerEntry;
  if (section.aliases) for (const alias of section.aliases) state.markup.add(`<span id="${escapeHtml(alias)}"></span>`);
  if (entry?.formerUrls) keepFormerAnchors(entry.formerUrls, state);
  const outerItem = state.searchItem;
  state.searchItem = undefined;
  writeSectionHead(section, entry ?? pageEntry(section, state), state);
  state.searchItem = outerItem;
  const hasOwnItem = section.heading !== undefined || entry?.name !== undefined;
  if (hasOwnItem) state.searchItem = searchItemOf(section, entry, state);
  writeBlocks(section.blocks, state);
  if (hasOwnItem) state.searchItem = outerItem;
  state.entry = outerEntry;
}

function pageEntry(section: Section, { page, project }: PageState): IdentifiedEntry | undefined {
  return section === page.blocks[0] && section.heading ? project.entry(page.entryId) : undefined;
}

function searchItemOf(section: Section, entry: IdentifiedEntry | undefined, state: PageState): PageState["searchItem"] {
  const { page, project, searchItem, headingTexts } = state;
  const { anchor = "", level } = section;
  if (entry?.name !== undefined) return project.search.addEntry(entry, anchor);
  const isTitle = level === 1 && section === page.blocks[0] && !project.site.joined;
  return isTitle || searchItem?.isSymbol
    ? searchItem
    : project.search.addHeading(headingTexts.get(anchor) ?? "", anchor);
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

function writeList({ items, ordered, start = 1, role }: ListBlock, state: PageState): void {
  const { markup, searchItem } = state;
  markup.html += ordered
    ? `<ol${start === 1 ? "" : ` start="${Number(start)}"`}${classOf(role)}>\n`
    : `<ul${classOf(role)}>\n`;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] ?? [];
    const outer = markup.begin(role === "definitions" && startsWithTerm(item[0]) ? '<li class="term">' : "<li>");
    writeItem(item, state);
    markup.end(outer, "</li>\n");
    // An anchor in the item may have claimed the rest of it for a member.
    state.searchItem = searchItem;
  }
  markup.html += ordered ? "</ol>\n" : "</ul>\n";
}

function startsWithTerm(block: Block | undefined): boolean {
  const part = block?.type === "prose" ? block.prose[0] : undefined;
  return typeof part === "object" && (part.type === "code" || part.type === "anchor");
}

function writeItem(blocks: readonly Block[], state: PageState): void {
  const isTight = isTightItem(blocks);
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index] as Block;
    if (isTight && block.type === "prose") writeProseBlock(block, state, true);
    else writeSearched(block, state);
  }
}

function writeTable({ head, rows, role }: TableBlock, state: PageState): void {
  const { markup, searchItem } = state;
  markup.html += `${TABLE_START}${classOf(role)}>`;
  if (head.some((cell) => cell.length > 0)) {
    state.searchItem = undefined;
    markup.html += "<thead>";
    writeRow(head, "<th>", "</th>", state);
    markup.html += "</thead>";
    state.searchItem = searchItem;
  }
  for (const row of rows) {
    writeRow(row, "<td>", "</td>", state);
    state.searchItem = searchItem;
  }
  markup.html += TABLE_END;
}

function writeRow(cells: readonly Prose[], opener: string, closer: string, state: PageState): void {
  state.markup.html += "<tr>";
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index] ?? [];
    // An empty cell is no heading: a screen reader would announce nothing.
    if (cell.length === 0) state.markup.html += "<td></td>";
    else writePhrase(opener, cell, closer, state);
    if (state.searchItem) state.searchItem.text += " ";
  }
  state.markup.html += "</tr>\n";
}

function writeCallout({ kind, title, blocks }: Callout, state: PageState): void {
  const label = escapeHtml(title ?? capitalise(kind));
  const outer = state.markup.begin(`<div class="callout ${escapeHtml(kind)}"><p class="callout-title">${label}</p>`);
  writeBlocks(blocks, state);
  state.markup.end(outer, "</div>\n");
}
