import type { Copy, Description } from "@docgenrc/c-docs";
import { indentBefore, matchAt, NAME } from "@docgenrc/comment-prose";
import { type Block, type Prose, paragraph, strong } from "@docgenrc/core/plugin";
import { bareName, reference } from "./names.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import type { DoxygenState, Finish } from "./state.js";
import { splitWord } from "./text.js";

/** Text that is indented this much under a command is a part of it. */
export const HANGING_INDENT = 2;

/** A colon that only sets a word off from its text. */
export const COLON = / *:(?=\s)/y;

/** The text that follows is the command's, up to a blank line or the next block command. */
export function startClause(reader: DoxygenReader, start: number, command: string, finish: Finish): void {
  const { flow } = reader;
  flow.command = command;
  flow.indent = reader.text[start - 1] === " " ? Math.max(0, indentBefore(reader.text, start)) : 0;
  flow.start = reader.at;
  flow.finish = finish;
  reader.readOpening();
}

export function endClause(reader: DoxygenReader, end: number): void {
  const { flow } = reader;
  const { command, blocks, finish } = flow;
  if (flow.open.length > 0) flow.open.length = 0;
  flow.parblocks = undefined;
  if (command === "" && blocks.length === 0) return;
  flow.endProse();
  if (command === "") addText(reader.state.description, blocks);
  else finish?.(reader, blocks, end);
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
export const addInPlace: Finish = ({ state, flow }, blocks) => {
  const { params, returns, tags, body } = state.description;
  if (params.length + returns.length > 0) tags.push({ name: flow.command, label: "", body: blocks });
  else append(body, blocks);
};

const addBrief: Finish = ({ state: { description, isPage } }, blocks) => {
  const first = blocks[0];
  const isInSection = isPage && description.body.some(({ type }) => type === "section");
  if (description.brief || first?.type !== "prose" || isInSection) append(description.body, blocks);
  else {
    description.brief = first.prose;
    description.body = description.body.length === 0 ? blocks : [first, ...description.body, ...blocks.slice(1)];
  }
};

const addDetails: Finish = ({ state }, blocks) => append(state.description.body, blocks);

const addReturn: Finish = ({ state }, body) => {
  if (body.length > 0) state.description.returns.push({ body });
};

/** The first word of a name: `oven` of `OVEN_MAX`, `oven_shut` and `ovenShut`. Undefined if the name is one word. */
const prefixOf = (name = ""): string | undefined =>
  /^_*([a-z][a-z\d]+(?=[A-Z])|[A-Za-z][A-Za-z\d]+(?=_))/.exec(name)?.[1]?.toLowerCase();

/** A name is the library's own if it starts as the name beside the comment does, or failing that, as the file's. */
function isOwnName(name: string, { file, comment }: DoxygenState): boolean {
  const prefix = prefixOf(name);
  if (prefix === undefined || /\.[ch]$/.test(name)) return false;
  const fileName = /([^/.]*)[^/]*$/.exec(file.path)?.[1] ?? "";
  const beside = file.declarationBeside(comment)?.name;
  return prefix === prefixOf(beside ?? `${fileName}_`);
}

/** A list of names gives one item each. Only those of the library's own names warn if they lead nowhere. */
const addSeeAlso: Finish = ({ text, flow, state }, blocks, end) => {
  const written = text.slice(flow.start, end).trim();
  const words = written.replace(/\.$/, "").split(/,\s*|\n\s*/);
  const names = words.map((word) => word.replace(/^`(.*)`$/, "$1"));
  const link = (name: string): Block[] => {
    const location = state.isShown && isOwnName(name, state) ? state.locate(flow.start) : undefined;
    return [paragraph(reference(name, location))];
  };
  const items = names.every((name) => NAME.test(name)) ? names.map(link) : [blocks];
  for (const body of items) if (body.length > 0) state.description.tags.push({ name: "see", label: "See also", body });
};

export const readBrief: CommandReader = (reader, start) => startClause(reader, start, "brief", addBrief);
export const readDetails: CommandReader = (reader, start, name) => startClause(reader, start, name, addDetails);
export const readReturn: CommandReader = (reader, start, name) => {
  if (matchAt(COLON, reader.text, reader.at)) reader.skip(reader.at, COLON.lastIndex);
  startClause(reader, start, name, addReturn);
};
export const readSeeAlso = tagged("See also", addSeeAlso);

export const labelled = (label: string): CommandReader =>
  tagged(label, ({ state, flow }, body) => state.description.tags.push({ name: flow.command, label, body }));

/** Tags stand at the end of an entry. On a page or in a cell that is too far away, so there they stay in place. */
function tagged(label: string, finish: Finish): CommandReader {
  return (reader, start, name) => {
    const { flow, state } = reader;
    reader.skip(start, reader.at);
    if (!state.isPage && !state.isInCell && !flow.parblocks?.length) {
      endClause(reader, start);
      startClause(reader, start, name, finish);
      return;
    }
    if (flow.command !== "" && !flow.parblocks?.length) endClause(reader, start);
    flow.endProse();
    flow.addPiece(strong(`${label}:`));
  };
}

export function startLabelled(reader: DoxygenReader, start: number, name: string, content: Prose): void {
  const label: Block = { type: "prose", role: "label", prose: [{ type: "emphasis", strong: true, content }] };
  if (content.length > 0) reader.flow.addBlock(label);
  startClause(reader, start, name, addInPlace);
}

export const readTitled: CommandReader = (reader, start, name) =>
  startLabelled(reader, start, name, reader.phrase(reader.takeLine(), start));

/** `@memberof` and `@relates`. Once all files are read, the type lists what has this tag. */
export const MEMBER_OF = "memberof";

export const readOwner: CommandReader = (reader) => {
  const [name] = splitWord(reader.takeLine());
  if (name !== "") reader.state.description.tags.push({ name: MEMBER_OF, label: "Member of", body: [bareName(name)] });
};

export const readAccess: CommandReader = ({ state }, _, name) =>
  state.description.tags.push({ name, label: "Access", body: [name] });

export const heading =
  (level: number): CommandReader =>
  (reader, start) => {
    const [id, title] = splitWord(reader.takeLine());
    if (id === "") return;
    const words: Prose = [{ type: "anchor", id }, ...reader.phrase(title || id, start)];
    reader.flow.addBlock({
      type: "section",
      heading: words,
      level: Math.min(6, level + reader.state.headingShift),
      blocks: [],
    });
  };

const COPY_TARGET = /\s*([\w:#.]*\w(?:\([^()\n]*\))?)(?:\.? *$)?/my;

/** Leaves a piece where the copied text is to stand. */
export const readCopy: CommandReader = (reader, start, command) => {
  const { text, flow, state, depth } = reader;
  const written = matchAt(COPY_TARGET, text, reader.at)?.[1];
  if (written === undefined) return;
  reader.skip(start, COPY_TARGET.lastIndex);
  const { name = "", kinds } = reference(written, undefined);
  const location = reader.locate(start);
  const copy: Copy = { type: "ref", name, kinds, content: [`${command} ${name}`], location, command };
  state.description.copies.push(copy);

  // On a line of its own it is a paragraph of its own, unless it hangs under a command or an item.
  const indent = depth === 0 && (text[reader.at] ?? "\n") === "\n" ? indentBefore(text, start) : -1;
  const hangs =
    flow.command !== "" && (flow.isEmpty || command === "copybrief" || indent >= flow.indent + HANGING_INDENT);
  if (indent >= 0 && !hangs) flow.leave(indent);
  const standsAlone = indent >= 0 && !hangs && flow.open.length === 0;
  if (standsAlone) endClause(reader, start);
  flow.addPiece(copy);
  if (standsAlone) flow.endProse();
};
