import type { Copy, Description } from "@docgenrc/c-docs";
import { indentBefore, matchAt, NAME } from "@docgenrc/comment-prose";
import { type Block, type Prose, paragraph, strong } from "@docgenrc/core/plugin";
import type { CommandReader } from "./commands.js";
import type { Finish } from "./flow.js";
import { HANGING_INDENT, readOpening } from "./lines.js";
import { bareName, reference } from "./names.js";
import { splitWord } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

/** It only sets a word off from its text. */
export const COLON = / *:(?=\s)/y;

/** The text that follows is the command's, up to a blank line or the next block command. */
export function startClause(tokeniser: Tokeniser, start: number, command: string, finish: Finish): void {
  const { flow } = tokeniser;
  flow.command = command;
  flow.indent = tokeniser.text[start - 1] === " " ? Math.max(0, indentBefore(tokeniser.text, start)) : 0;
  flow.start = tokeniser.at;
  flow.finish = finish;
  readOpening(tokeniser);
}

export function endClause(tokeniser: Tokeniser, end: number): void {
  const { flow } = tokeniser;
  const { command, blocks, finish } = flow;
  if (flow.open.length > 0) flow.open.length = 0;
  flow.parblocks = undefined;
  if (command === "" && blocks.length === 0) return;
  flow.endProse();
  if (command === "") addText(tokeniser.reading.description, blocks);
  else finish?.(tokeniser, blocks, end);
  flow.command = "";
  flow.blocks = [];
}

function append(blocks: Block[], more: Block[]): void {
  for (let index = 0; index < more.length; index++) blocks.push(more[index] as Block);
}

/** Text keeps its order: it follows a callout that stands below the parameters. */
function addText(description: Description, blocks: Block[]): void {
  const { body, tags } = description;
  const isLate = tags.length > 0 && body.length > 0 && tags[tags.length - 1]?.label === "";
  if (isLate) tags.push({ name: "details", label: "", body: blocks });
  else if (body.length === 0) description.body = blocks;
  else append(body, blocks);
}

/** The body comes before the parameters on the page, so what the author wrote after them becomes a tag. */
export const addInPlace: Finish = ({ reading, flow }, blocks) => {
  const { params, returns, tags, body } = reading.description;
  if (params.length + returns.length > 0) tags.push({ name: flow.command, label: "", body: blocks });
  else append(body, blocks);
};

const addBrief: Finish = ({ reading: { description, isPage } }, blocks) => {
  const first = blocks[0];
  const isInSection = isPage && description.body.some(({ type }) => type === "section");
  if (description.brief || first?.type !== "prose" || isInSection) append(description.body, blocks);
  else {
    description.brief = first.prose;
    description.body = description.body.length === 0 ? blocks : [first, ...description.body, ...blocks.slice(1)];
  }
};

const addDetails: Finish = ({ reading }, blocks) => append(reading.description.body, blocks);

const addReturn: Finish = ({ reading }, body) => {
  if (body.length > 0) reading.description.returns.push({ body });
};

const addSeeAlso: Finish = ({ text, flow, reading }, blocks, end) => {
  const written = text.slice(flow.start, end).trim();
  const words = written.replace(/\.$/, "").split(/,\s*|\n\s*/);
  const items = words.every((word) => NAME.test(word)) ? words.map((word) => [paragraph(bareName(word))]) : [blocks];
  for (const body of items)
    if (body.length > 0) reading.description.tags.push({ name: "see", label: "See also", body });
};

const finishedBy =
  (finish: Finish): CommandReader =>
  (tokeniser, start, name) =>
    startClause(tokeniser, start, name, finish);

export const readBrief: CommandReader = (tokeniser, start) => startClause(tokeniser, start, "brief", addBrief);
export const readDetails = finishedBy(addDetails);
export const readReturn: CommandReader = (tokeniser, start, name) => {
  if (matchAt(COLON, tokeniser.text, tokeniser.at)) tokeniser.skip(tokeniser.at, COLON.lastIndex);
  startClause(tokeniser, start, name, addReturn);
};
export const readSeeAlso = tagged("See also", addSeeAlso);

export const labelled = (label: string): CommandReader =>
  tagged(label, ({ reading, flow }, body) => reading.description.tags.push({ name: flow.command, label, body }));

/** Tags stand at the end of an entry. On a page or in a cell that is too far away, so there they stay in place. */
function tagged(label: string, finish: Finish): CommandReader {
  return (tokeniser, start, name) => {
    const { flow, reading } = tokeniser;
    tokeniser.skip(start, tokeniser.at);
    if (!reading.isPage && !reading.isInCell && !flow.parblocks?.length) {
      endClause(tokeniser, start);
      startClause(tokeniser, start, name, finish);
      return;
    }
    if (flow.command !== "" && !flow.parblocks?.length) endClause(tokeniser, start);
    flow.endProse();
    flow.addPiece(strong(`${label}:`));
  };
}

export function startLabelled(tokeniser: Tokeniser, start: number, name: string, content: Prose): void {
  const label: Block = { type: "prose", role: "label", prose: [{ type: "emphasis", strong: true, content }] };
  if (content.length > 0) tokeniser.flow.addBlock(label);
  startClause(tokeniser, start, name, addInPlace);
}

export const readTitled: CommandReader = (tokeniser, start, name) =>
  startLabelled(tokeniser, start, name, tokeniser.phrase(tokeniser.takeLine(), start));

/** `@memberof` and `@relates`. Once all files are read, the type lists what has this tag. */
export const MEMBER_OF = "memberof";

export const readOwner: CommandReader = (tokeniser) => {
  const [name] = splitWord(tokeniser.takeLine());
  if (name !== "") tokeniser.reading.description.tags.push({ name: MEMBER_OF, label: "Type", body: [bareName(name)] });
};

export const readAccess: CommandReader = ({ reading }, _, name) =>
  reading.description.tags.push({ name, label: "Access", body: [name] });

export const heading =
  (level: number): CommandReader =>
  (tokeniser, start) => {
    const [id, title] = splitWord(tokeniser.takeLine());
    if (id === "") return;
    const words: Prose = [{ type: "anchor", id }, ...tokeniser.phrase(title || id, start)];
    tokeniser.flow.addBlock({ type: "section", heading: words, level, blocks: [] });
  };

const COPY_TARGET = /\s*([\w:#.]*\w(?:\([^()\n]*\))?)(?:\.? *$)?/my;

/** Leaves a piece where the copied text is to stand. */
export const readCopy: CommandReader = (tokeniser, start, command) => {
  const { text, flow, reading, depth } = tokeniser;
  const written = matchAt(COPY_TARGET, text, tokeniser.at)?.[1];
  if (written === undefined) return;
  tokeniser.skip(start, COPY_TARGET.lastIndex);
  const { name = "", kinds } = reference(written, undefined);
  const location = tokeniser.locate(start);
  const copy: Copy = { type: "ref", name, kinds, content: [`${command} ${name}`], location, command };
  reading.description.copies.push(copy);

  // On a line of its own it is a paragraph of its own, unless it hangs under a command or an item.
  const indent = depth === 0 && (text[tokeniser.at] ?? "\n") === "\n" ? indentBefore(text, start) : -1;
  const hangs =
    flow.command !== "" && (flow.isEmpty || command === "copybrief" || indent >= flow.indent + HANGING_INDENT);
  if (indent >= 0 && !hangs) flow.leave(indent);
  const standsAlone = indent >= 0 && !hangs && flow.open.length === 0;
  if (standsAlone) endClause(tokeniser, start);
  flow.addPiece(copy);
  if (standsAlone) flow.endProse();
};
