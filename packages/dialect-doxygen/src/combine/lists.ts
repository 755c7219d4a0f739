import {
  type Block,
  code,
  type Entry,
  fullName,
  type Prose,
  paragraph,
  type TableBlock,
  text,
  toBlocks,
} from "@docgenrc/core/plugin";
import type { NoteLabel } from "../comment/cells.js";
import type { ListedNote } from "../comment/notes.js";
import { amend } from "./amend.js";
import { walkEntry } from "./pages.js";

interface Gathered {
  title: string;
  location: Entry["location"];
  items: Block[][];
}

const isListed = (block: Block): block is ListedNote => "list" in block;

const isNoteLabel = (part: Prose[number]): part is NoteLabel => typeof part !== "string" && "note" in part;

const notesIn = ({ head, rows }: TableBlock): Block[] =>
  [head, ...rows].flat(2).flatMap((part) => (isNoteLabel(part) ? [part.note] : []));

/** Adds a page for each kind of note, with each owner and its text. A page of that name, if there is one, opens it. */
export function withLists(entries: Entry[]): Entry[] {
  const lists = new Map<string, Gathered>();
  for (const entry of entries) {
    if (entry.hidden || entry.undocumented) continue;
    walkEntry(entry, function gather(block): void {
      if (block.type === "table") notesIn(block).forEach(gather);
      if (!isListed(block)) return;
      const { id, title } = block.list;
      const list = lists.get(id) ?? { title, location: entry.location, items: [] };
      lists.set(id, list);
      const source = entry.location.file;
      const blocks = block.blocks.map((one) => (one.type === "prose" ? { ...one, source } : one));
      list.items.push([paragraph(...ownerOf(entry)), ...blocks]);
    });
  }
  if (lists.size === 0) return entries;

  const listOf = ({ items }: Gathered): Block => ({ type: "list", role: "definitions", items });
  const extended = entries.map((entry) => {
    const list = entry.kind === "page" ? lists.get(entry.name ?? "") : undefined;
    if (!list) return entry;
    lists.delete(entry.name ?? "");
    return amend(entry, { body: [...toBlocks(entry.body), listOf(list)] });
  });
  for (const [name, list] of lists)
    extended.push({ kind: "page", name, title: list.title, location: list.location, body: [listOf(list)] });
  return extended;
}

function ownerOf(entry: Entry): Prose {
  const { kind, name, parent, title, location } = entry;
  if (name === undefined) return [{ type: "ref", name: location.file, optional: true }];
  const content = [title === undefined ? code(fullName(entry)) : text(title)];
  return [{ type: "ref", name, parent: kind === "group" ? undefined : parent, kinds: [kind], content, optional: true }];
}
