import { columnAt, HTML_COLUMN, indentAt, indentBefore, matchAt } from "@docgenrc/comment-prose";
import type { Block, Callout } from "@docgenrc/core/plugin";
import { addInPlace, endClause, startClause } from "./clauses.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import type { Finish } from "./state.js";

/** A page that gathers the notes of one kind. */
interface NoteList {
  id: string;
  title: string;
}

export interface ListedNote extends Callout {
  list: NoteList;
}

type ToBlock = (blocks: Block[]) => Callout | ListedNote | undefined;

/**
 * If a callout at `start` stands within a list item or a parblock, ends what it stands outside of, and gives the column
 * at which later text ends the callout.
 */
function nestedColumn({ flow, text }: DoxygenReader, start: number, mayNest: boolean): number | undefined {
  const isInParblock = flow.parblocks !== undefined && flow.parblocks.length > 0;
  if (!isInParblock && !(mayNest && flow.open.length > 0)) return undefined;
  const isEnclosed = isInParblock || flow.open.some(({ column }) => column === HTML_COLUMN);
  const indent = indentBefore(text, start);
  if (indent < 0) return isEnclosed ? indentAt(text, start - columnAt(text, start)) : flow.open.at(-1)?.column;
  flow.leave(indent - 1);
  return isEnclosed || flow.open.length > 0 ? indent : undefined;
}

/** Tells whether the callout is about the whole of what the comment describes, and not about one item of a list. */
function startCallout(reader: DoxygenReader, start: number, name: string, toBlock: ToBlock): boolean {
  const { flow } = reader;
  reader.skip(start, reader.at);
  // In a list under a command, such as the values of a parameter, only a deprecation stays with its item.
  const column = nestedColumn(reader, start, flow.command === "" || name === "deprecated");
  if (column === undefined) {
    endClause(reader, start);
    const finish: Finish = (_, blocks, end) => {
      const block = toBlock(blocks);
      if (block) addInPlace(reader, [block], end);
    };
    startClause(reader, start, name, finish);
    return true;
  }
  const isInItem = flow.open.length > 0 || flow.command === "param";
  const blocks: Block[] = [];
  const block = toBlock(blocks);
  if (block) flow.addBlock(block);
  flow.enter({ column, blocks, ordered: false, isHtmlList: false });
  return !isInItem;
}

export function callout(kind: Callout["kind"], title?: string): CommandReader {
  const toBlock: ToBlock = (blocks) => ({ type: "callout", kind, title, blocks });
  return (reader, start, name) => startCallout(reader, start, name, toBlock);
}

function startNote(
  reader: DoxygenReader,
  start: number,
  name: string,
  note: Omit<ListedNote, "type" | "blocks">,
): void {
  const { description, file } = reader.state;
  const { kind, title, list } = note;
  const isDropped = file.options.dropNotes?.some((id) => id === list.id);
  const isAboutWhole = startCallout(reader, start, name, (blocks) => {
    if (isDropped) return undefined;
    return file.options.lists
      ? { type: "callout", kind, title, blocks, list }
      : { type: "callout", kind, title, blocks };
  });
  if (name === "deprecated" && isAboutWhole && !isDropped) description.deprecated = true;
}

/** A callout that a list gathers too. */
export const listedNote =
  (kind: Callout["kind"], title: string, listTitle: string): CommandReader =>
  (reader, start, name) =>
    startNote(reader, start, name, { kind, title, list: { id: name, title: listTitle } });

const CROSS_REFERENCE = / +([\w-]+) +"([^"\n]*)" +"([^"\n]*)"/y;

export const readCrossReference: CommandReader = (reader, start, name) => {
  const [, id, title, listTitle] = matchAt(CROSS_REFERENCE, reader.text, reader.at) ?? [];
  if (id === undefined) return;
  reader.at = CROSS_REFERENCE.lastIndex;
  startNote(reader, start, name, { kind: "note", title: title || undefined, list: { id, title: listTitle || id } });
};

/** Until `@endparblock`, a blank line ends neither the clause nor a callout within a list. */
export const readParblock: CommandReader = (reader, start) => {
  const { flow } = reader;
  reader.drop(start, reader.at);
  const container = flow.open.at(-1);
  const keepsOpen = container !== undefined && container.column >= 0;
  flow.parblocks ??= [];
  flow.parblocks.push({ depth: keepsOpen ? flow.open.length - 1 : undefined });
  if (keepsOpen) container.column = HTML_COLUMN;
};

export const endParblock: CommandReader = (reader, start) => {
  const { flow } = reader;
  reader.drop(start, reader.at);
  const parblock = flow.parblocks?.pop();
  if (parblock?.depth !== undefined) {
    flow.endProse();
    flow.open.length = Math.min(flow.open.length, parblock.depth);
  } else if (parblock && flow.command !== "" && !flow.parblocks?.length) endClause(reader, start);
};
