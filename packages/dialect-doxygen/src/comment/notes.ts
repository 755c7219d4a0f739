import { columnAt, HTML_COLUMN, indentAt, indentBefore, matchAt } from "@docgenrc/comment-prose";
import type { Block, Callout } from "@docgenrc/core/plugin";
import { addInPlace, endClause, startClause } from "./clauses.js";
import type { CommandReader } from "./commands.js";
import type { Finish } from "./flow.js";
import type { Tokeniser } from "./tokeniser.js";

/** A page that gathers the notes of one kind. */
interface NoteList {
  id: string;
  title: string;
}

export interface ListedNote extends Callout {
  list: NoteList;
}

type ToBlock = (blocks: Block[]) => Callout | ListedNote | undefined;

function startCallout(tokeniser: Tokeniser, start: number, name: string, toBlock: ToBlock): void {
  const { flow, text } = tokeniser;
  tokeniser.skip(start, tokeniser.at);
  const isInParblock = flow.parblocks !== undefined && flow.parblocks.length > 0;
  const mayNest = isInParblock || (flow.command === "" && flow.open.length > 0);
  let indent = mayNest ? indentBefore(text, start) : -1;
  const isEnclosed = isInParblock || (mayNest && flow.open.some(({ column }) => column === HTML_COLUMN));
  if (indent >= 0) flow.leave(indent - 1);
  else if (isEnclosed) indent = indentAt(text, start - columnAt(text, start));
  if (indent < 0 || (flow.open.length === 0 && !isEnclosed)) {
    endClause(tokeniser, start);
    const finish: Finish = (_, blocks, end) => {
      const block = toBlock(blocks);
      if (block) addInPlace(tokeniser, [block], end);
    };
    startClause(tokeniser, start, name, finish);
    return;
  }
  // It stands within a list item or a parblock, which goes on after it.
  const blocks: Block[] = [];
  const block = toBlock(blocks);
  if (block) flow.addBlock(block);
  flow.enter({ column: indent, blocks, ordered: false, isHtmlList: false });
}

export function callout(kind: Callout["kind"], title?: string): CommandReader {
  const toBlock: ToBlock = (blocks) => ({ type: "callout", kind, title, blocks });
  return (tokeniser, start, name) => startCallout(tokeniser, start, name, toBlock);
}

function startNote(tokeniser: Tokeniser, start: number, name: string, note: Omit<ListedNote, "type" | "blocks">): void {
  const { description, file } = tokeniser.reading;
  const { kind, title, list } = note;
  const isDropped = file.options.dropNotes?.some((id) => id === list.id);
  if (name === "deprecated" && !isDropped) description.deprecated = true;
  startCallout(tokeniser, start, name, (blocks) => {
    if (isDropped) return undefined;
    return file.options.lists
      ? { type: "callout", kind, title, blocks, list }
      : { type: "callout", kind, title, blocks };
  });
}

/** A callout that a list gathers too. */
export const listedNote =
  (kind: Callout["kind"], title: string, listTitle: string): CommandReader =>
  (tokeniser, start, name) =>
    startNote(tokeniser, start, name, { kind, title, list: { id: name, title: listTitle } });

const CROSS_REFERENCE = / +([\w-]+) +"([^"\n]*)" +"([^"\n]*)"/y;

export const readCrossReference: CommandReader = (tokeniser, start, name) => {
  const [, id, title, listTitle] = matchAt(CROSS_REFERENCE, tokeniser.text, tokeniser.at) ?? [];
  if (id === undefined) return;
  tokeniser.at = CROSS_REFERENCE.lastIndex;
  startNote(tokeniser, start, name, { kind: "note", title: title || undefined, list: { id, title: listTitle || id } });
};

/** Until `@endparblock`, a blank line ends neither the clause nor a callout within a list. */
export const readParblock: CommandReader = (tokeniser, start) => {
  const { flow } = tokeniser;
  tokeniser.drop(start, tokeniser.at);
  const container = flow.open.at(-1);
  const keepsOpen = container !== undefined && container.column >= 0;
  flow.parblocks ??= [];
  flow.parblocks.push({ depth: keepsOpen ? flow.open.length - 1 : undefined });
  if (keepsOpen) container.column = HTML_COLUMN;
};

export const endParblock: CommandReader = (tokeniser, start) => {
  const { flow } = tokeniser;
  tokeniser.drop(start, tokeniser.at);
  const parblock = flow.parblocks?.pop();
  if (parblock?.depth !== undefined) {
    flow.endProse();
    flow.open.length = Math.min(flow.open.length, parblock.depth);
  } else if (parblock && flow.command !== "" && !flow.parblocks?.length) endClause(tokeniser, start);
};
