import { type Block, code, type Location, text as literal, type Param, type Prose, paragraph } from "@docgenrc/core";
import type { Description } from "../model.js";
import type { Clause } from "./clauses.js";
import { ACCESS_MARKS, CALLOUTS, HEADING_LEVELS, LABELS, LAYOUT_HINTS } from "./commands.js";
import { readContent, readPhrase } from "./content.js";
import { callReference, targetName } from "./links.js";
import { countLines, type Reading, warn } from "./reading.js";
import { lineEnd, matchAt, splitWord } from "./text.js";

type ClauseReader = (description: Description, clause: Clause, reading: Reading) => void;

const forEach = (names: Iterable<string>, reader: ClauseReader): [string, ClauseReader][] =>
  Array.from(names, (name) => [name, reader]);

const READERS = new Map<string, ClauseReader>([
  ...forEach(["", "details"], readText),
  ...forEach(["brief", "short"], readBrief),
  ...forEach(["return", "returns", "result"], readReturn),
  ...forEach(["sa", "see"], readSeeAlso),
  ...forEach(["copydoc", "copybrief", "copydetails"], readCopy),
  ...forEach(CALLOUTS.keys(), readCallout),
  ...forEach(LABELS.keys(), readLabelled),
  ...forEach(HEADING_LEVELS.keys(), readHeading),
  ...forEach(ACCESS_MARKS, readAccess),
  ...forEach(LAYOUT_HINTS, () => {}),
  ["param", readParam],
  ["retval", readReturnValue],
  ["par", readTitled],
  ["ingroup", readGroups],
]);

export function readClause(description: Description, clause: Clause, reading: Reading): void {
  const read = READERS.get(clause.command);
  if (read) {
    read(description, clause, reading);
    return;
  }
  // The author's words reach the page even when the command means nothing to us.
  reading.onUnknown(clause.command, locate(clause, reading));
  addInPlace(description, clause.command, labelled([literal(clause.command)], contentOf(clause, reading)));
}

const locate = ({ line }: Clause, { file }: Reading): Location => ({ file, line });

/** The clause's text after its first `skip` characters. */
function contentOf({ text, line, column }: Clause, reading: Reading, skip = 0): Block[] {
  const skipped = text.slice(0, skip);
  const lastBreak = skipped.lastIndexOf("\n");
  const rest = { text: text.slice(skip), line: line + countLines(skipped, reading) };
  return readContent(rest, reading, lastBreak < 0 ? column + skip : skip - lastBreak - 1);
}

function readText({ body }: Description, clause: Clause, reading: Reading): void {
  for (const block of contentOf(clause, reading)) body.push(block);
}

/** The body comes before the parameters on the page, so what the author wrote after them becomes a tag. */
function addInPlace(description: Description, name: string, blocks: Block[]): void {
  const { params, returns, tags, body } = description;
  if (params.length + returns.length > 0) tags.push({ name, label: "", body: blocks });
  else for (const block of blocks) body.push(block);
}

function labelled(label: Prose, blocks: Block[]): Block[] {
  return [{ type: "prose", role: "label", prose: [{ type: "emphasis", strong: true, content: label }] }, ...blocks];
}

function readBrief(description: Description, clause: Clause, reading: Reading): void {
  const paragraphEnd = description.brief ? 0 : `${clause.text}\n\n`.indexOf("\n\n");
  const [first, ...rest] = contentOf({ ...clause, text: clause.text.slice(0, paragraphEnd) }, reading);
  if (first?.type === "prose") {
    description.brief = first.prose;
    description.body.unshift(first);
    for (const copy of description.copies) copy.at++;
  } else if (first) description.body.push(first);
  for (const block of rest.concat(contentOf(clause, reading, paragraphEnd))) description.body.push(block);
}

const PARAM_HEAD =
  /^\s*(?:\[([a-z, ]*)\]\s*)?((?:[*&]*[\w$]+(?:\.\.\.)?|\.\.\.)(?:,(?:[*&]*[\w$]+|\.\.\.)|, \w+(?=, \w+,| *\n))*)(?:\[\w*\])?(?: +\[((?:in|out|[, ])+)\])?[:,]?/i;
const FURTHER_NAME = / +(\w+)[,:]?(?!\S)/y;
const LONE_DASH = /^ +[-:] +(?!.*\n *- )/s;

function readParam(description: Description, clause: Clause, reading: Reading): void {
  const location = locate(clause, reading);
  const head = PARAM_HEAD.exec(clause.text);
  if (!head?.[2]) {
    warn(reading, "nameless-param", location, "@param names no parameter; its text is shown with the description");
    readText(description, clause, reading);
    return;
  }
  const names = head[2].split(",").map((written) => (written === "..." ? written : written.replace(/[ *&.]/g, "")));
  let end = head[0].length;
  while (clause.text[end - 1] === ",") {
    const [written = "", word] = matchAt(FURTHER_NAME, clause.text, end) ?? [];
    if (word === undefined || !reading.sharesText?.(names.at(-1) ?? "", word)) break;
    names.push(word);
    end += written.length;
  }
  const dash = LONE_DASH.exec(clause.text.slice(end))?.[0].length ?? 0;
  const body = contentOf(clause, reading, end + dash);
  const direction = readDirection(head[1] ?? head[3] ?? "");
  for (const name of names) description.params.push({ name, direction, body, location });
}

function readDirection(written: string): Param["direction"] {
  const isOut = /out/i.test(written);
  if (/in/i.test(written)) return isOut ? "in,out" : "in";
  return isOut ? "out" : undefined;
}

function readReturn({ returns }: Description, clause: Clause, reading: Reading): void {
  const body = contentOf(clause, reading);
  if (body.length > 0) returns.push({ body });
}

function readReturnValue({ returns }: Description, clause: Clause, reading: Reading): void {
  const head = /^\s*(?:[@\\](?:c|p|ref) +)?("[^"\n]*"|\S+)/.exec(clause.text);
  if (!head?.[1]) return;
  const written = head[1].replace(/(?<=.)[:,]$/, "");
  const isMarkedUp = /^(?:#|::)|[@\\\uE002\uE003]/.test(written);
  const value = isMarkedUp ? readPhrase({ text: written, line: clause.line }, reading) : [asName(written)];
  returns.push({ value, body: contentOf(clause, reading, head[0].length) });
}

const NAME = /^[A-Za-z_]\w*(?:\.\w+)*$/;

function asName(word: string): Prose[number] {
  if (word.endsWith("()")) return callReference(word);
  return NAME.test(word) ? { type: "ref", name: word, optional: true } : code(word);
}

function readSeeAlso({ tags }: Description, clause: Clause, reading: Reading): void {
  const words = clause.text
    .trim()
    .replace(/\.$/, "")
    .split(/,\s*|\n\s*/);
  const areNames = words.every((word) => NAME.test(word.replace(/\(\)$/, "")));
  const items = areNames ? words.map((word) => [paragraph(asName(word))]) : [contentOf(clause, reading)];
  for (const body of items) if (body.length > 0) tags.push({ name: "see", label: "See also", body });
}

function readCopy({ copies, body }: Description, clause: Clause, reading: Reading): void {
  const target = targetName(clause.text.trim().replace(/\.$/, ""));
  copies.push({ command: clause.command, target, at: body.length, location: locate(clause, reading) });
}

function readCallout(description: Description, clause: Clause, reading: Reading): void {
  if (clause.command === "deprecated") description.deprecated = true;
  const style = CALLOUTS.get(clause.command) ?? { kind: "note" };
  addInPlace(description, clause.command, [{ type: "callout", ...style, blocks: contentOf(clause, reading) }]);
}

function readLabelled({ tags }: Description, clause: Clause, reading: Reading): void {
  tags.push({ name: clause.command, label: LABELS.get(clause.command), body: contentOf(clause, reading) });
}

function readAccess({ tags }: Description, { command }: Clause): void {
  tags.push({ name: command, label: "Access", body: [command] });
}

function readTitled(description: Description, clause: Clause, reading: Reading): void {
  const titleEnd = lineEnd(clause.text, 0);
  const title = readPhrase({ text: clause.text.slice(0, titleEnd), line: clause.line }, reading);
  const blocks = contentOf(clause, reading, titleEnd);
  addInPlace(description, "par", title.length > 0 ? labelled(title, blocks) : blocks);
}

function readHeading({ body }: Description, { command, text, line }: Clause, reading: Reading): void {
  const [id, title] = splitWord(text);
  if (id === "") return;
  const heading: Prose = [{ type: "anchor", id }, ...readPhrase({ text: title || id, line }, reading)];
  body.push({ type: "section", heading, level: HEADING_LEVELS.get(command), blocks: [] });
}

function readGroups({ groups }: Description, clause: Clause, reading: Reading): void {
  for (const name of clause.text.match(/[^\s,]+/g) ?? []) groups.push({ name, location: locate(clause, reading) });
}
