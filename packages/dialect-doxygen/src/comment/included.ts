import { posix } from "node:path";
import { lineEnd, matchAt, putCode } from "@docgenrc/comment-prose";
import { type CodeBlock, code } from "@docgenrc/core/plugin";
import { dedent } from "@docgenrc/core/prose";
import { expandAliases } from "./aliases.js";
import { putHtml } from "./conditions.js";
import { fileStateOf } from "./file-state.js";
import { asComment } from "./markdown-file.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { DoxygenState } from "./state.js";

const FILE_ARGUMENT = /(?:\{([^{}\n]{0,100})\}|\[block\])?[ \t]+(?:"([^"\n]+)"|([^\s"]+))/y;
const MAX_INCLUDED = 1000;
const MAX_DEPTH = 16;

export interface Included {
  path: string;
  text: string;
  /** What stands in braces after the command. */
  flags: string;
}

/** Takes a file's name and reads that file, whose `ending` may be left out. If it is missing, the name is shown. */
export function takeFile(reader: DoxygenReader, start: number, command: string, ending = ""): Included | undefined {
  const { file } = reader.state;
  const [, flags = "", quoted, bare] = matchAt(FILE_ARGUMENT, reader.text, reader.at) ?? [];
  const name = quoted ?? bare;
  if (name === undefined) {
    reader.warn("missing-include", start, `@${command} names no file; it is shown as text`);
    return undefined;
  }
  reader.at = FILE_ARGUMENT.lastIndex;
  const fileState = fileStateOf(file);
  const find = (written: string): string | undefined => fileState.find(written, file.options.examplePath);
  const path = name === "this" ? file.path : (find(name) ?? find(name + ending));
  const text = path === undefined ? undefined : fileState.tree.text(path);
  if (path !== undefined && text !== undefined) return { path, text, flags };
  reader.warn("missing-include", start, `@${command} ${name}: no such file in the project; only its name is shown`);
  reader.put(start, reader.at, code(name));
  return undefined;
}

export function languageOf(path: string): string | undefined {
  const ending = posix.extname(path.replace(/\.in$/, "")).slice(1).toLowerCase();
  if (ending === "h") return "c";
  return ending === "txt" || !/^\w+$/.test(ending) ? undefined : ending;
}

const isDoc = (command: string, { flags }: Included): boolean => command.endsWith("doc") || /\bdoc\b/.test(flags);

function takeRestOfLine(reader: DoxygenReader): string {
  const { text, at } = reader;
  reader.at = lineEnd(text, at);
  return text.slice(at, reader.at).trim();
}

export const readInclude: CommandReader = (reader, start, name) => {
  const included = takeFile(reader, start, name);
  if (!included) return;
  const { path, text } = included;
  if (isDoc(name, included)) readAsComment(reader, start, included, 1);
  else if (name === "htmlinclude") putHtml(reader, start, reader.at, text);
  else if (name === "verbinclude") putCode(reader, start, reader.at, text);
  else {
    fileStateOf(reader.state.file).excerpt = { path, lines: text.split("\n"), next: 0, block: undefined };
    if (name === "dontinclude") reader.drop(start, reader.at);
    else putCode(reader, start, reader.at, text, languageOf(path));
  }
};

export const readSnippet: CommandReader = (reader, start, name) => {
  const included = takeFile(reader, start, name);
  if (!included) return;
  const { path, text } = included;
  const id = takeRestOfLine(reader);
  const marker = `[${id}]`;
  const opening = text.indexOf(marker);
  const from = lineEnd(text, opening) + 1;
  const closing = opening < 0 ? -1 : text.indexOf(marker, from);
  if (closing < 0) {
    const lack = opening < 0 ? "no marker" : "no second marker";
    reader.warn("missing-snippet", start, `@${name}: ${path} has ${lack} ${marker}; only its name is shown`);
    reader.put(start, reader.at, code(`${posix.basename(path)} ${marker}`));
    return;
  }
  const part = text.slice(from, text.lastIndexOf("\n", closing) + 1);
  if (!isDoc(name, included)) putCode(reader, start, reader.at, part, languageOf(path));
  else readAsComment(reader, start, { ...included, text: dedent(part) }, text.slice(0, from).split("\n").length);
};

/** The text goes on where the command stands, and its faults are told by its own file and lines. */
function readAsComment(reader: DoxygenReader, start: number, { path, text, flags }: Included, line: number): void {
  const { state } = reader;
  const fileState = fileStateOf(state.file);
  const origin = `${path}:${line}`;
  if (
    fileState.including.includes(origin) ||
    fileState.including.length > MAX_DEPTH ||
    fileState.includedCount++ > MAX_INCLUDED
  ) {
    reader.warn("circular-include", start, `${path} is included in a circle, or too often; it is left out here`);
    reader.drop(start, reader.at);
    return;
  }
  reader.skip(start, reader.at);
  const comment = { ...state.comment, line, text: asComment(text) };
  const file = { ...state.file, path };
  const inner = new DoxygenState(expandAliases(comment.text, file.options.aliases), comment, file);
  fileState.including.push(origin);
  inner.headingShift = state.headingShift + Number(/\braise *= *(\d)/.exec(flags)?.[1] ?? 0);
  inner.takeOver(state);
  const innerReader = reader.readerFor(inner.text, inner, reader.depth);
  innerReader.flow = reader.flow;
  innerReader.run();
  reader.flow = innerReader.flow;
  state.takeOver(inner);
  fileState.including.pop();
}

/** `@skip`, `@until`, `@skipline` and `@line` walk through the file that was last included. */
export const readExcerpt: CommandReader = (reader, start, name) => {
  const { excerpt } = fileStateOf(reader.state.file);
  if (!excerpt) {
    reader.warn("missing-snippet", start, `@${name} follows no @dontinclude; it is shown as text`);
    return;
  }
  const { lines, next, path } = excerpt;
  const pattern = takeRestOfLine(reader);
  reader.drop(start, reader.at);
  let found = next;
  const stops = (line: string): boolean => (name === "line" ? line.trim() !== "" : line.includes(pattern));
  while (found < lines.length && !stops(lines[found] ?? "")) found++;
  if (found === lines.length) {
    reader.warn("missing-snippet", start, `@${name}: no further line of ${path} holds "${pattern}"; nothing is shown`);
    return;
  }
  excerpt.next = name === "skip" ? found : found + 1;
  if (name === "skip" || !lines[found]?.includes(pattern)) return;

  const text = lines.slice(name === "until" ? next : found, found + 1).join("\n");
  if (excerpt.block && reader.flow.inner.at(-1) === excerpt.block) excerpt.block.text += `\n${text}`;
  else {
    const block: CodeBlock = { type: "code-block", text: text.replace(/^\n+/, ""), language: languageOf(path) };
    excerpt.block = block;
    reader.flow.addBlock(block);
  }
};
