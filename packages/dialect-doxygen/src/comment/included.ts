import { posix } from "node:path";
import { dedent, lineEnd, matchAt, putCode } from "@docgenrc/comment-prose";
import { type CodeBlock, code } from "@docgenrc/core/plugin";
import { expandAliases } from "./aliases.js";
import type { CommandReader } from "./commands.js";
import { putHtml } from "./conditions.js";
import { stateOf } from "./file-state.js";
import { asComment } from "./markdown-page.js";
import { Reading } from "./reading.js";
import type { Tokeniser } from "./tokeniser.js";

const FILE_ARGUMENT = /(?:\{([^{}\n]{0,100})\}|\[block\])? +(?:"([^"\n]+)"|([^\s"]+))/y;
const MAX_INCLUDED = 1000;
const MAX_DEPTH = 16;

export interface Included {
  path: string;
  text: string;
  /** What stands in braces after the command. */
  flags: string;
}

/** Takes a file's name and reads that file, whose `ending` may be left out. If it is missing, the name is shown. */
export function takeFile(tokeniser: Tokeniser, start: number, command: string, ending = ""): Included | undefined {
  const { file } = tokeniser.reading;
  const [, flags = "", quoted, bare] = matchAt(FILE_ARGUMENT, tokeniser.text, tokeniser.at) ?? [];
  const name = quoted ?? bare;
  if (name === undefined) {
    tokeniser.warn("missing-include", start, `@${command} names no file; it is shown as text`);
    return undefined;
  }
  tokeniser.at = FILE_ARGUMENT.lastIndex;
  const state = stateOf(file);
  const find = (written: string): string | undefined => state.find(written, file.options.examplePath);
  const path = name === "this" ? file.path : (find(name) ?? find(name + ending));
  const text = path === undefined ? undefined : state.tree.text(path);
  if (path !== undefined && text !== undefined) return { path, text, flags };
  tokeniser.warn("missing-include", start, `@${command} ${name}: no such file in the project; only its name is shown`);
  tokeniser.put(start, tokeniser.at, code(name));
  return undefined;
}

export function languageOf(path: string): string | undefined {
  const ending = posix.extname(path.replace(/\.in$/, "")).slice(1).toLowerCase();
  if (ending === "h") return "c";
  return ending === "txt" || !/^\w+$/.test(ending) ? undefined : ending;
}

const isDoc = (command: string, { flags }: Included): boolean => command.endsWith("doc") || /\bdoc\b/.test(flags);

function takeRestOfLine(tokeniser: Tokeniser): string {
  const { text, at } = tokeniser;
  tokeniser.at = lineEnd(text, at);
  return text.slice(at, tokeniser.at).trim();
}

export const readInclude: CommandReader = (tokeniser, start, name) => {
  const included = takeFile(tokeniser, start, name);
  if (!included) return;
  const { path, text } = included;
  if (isDoc(name, included)) readAsComment(tokeniser, start, included, 1);
  else if (name === "htmlinclude") putHtml(tokeniser, start, tokeniser.at, text);
  else if (name === "verbinclude") putCode(tokeniser, start, tokeniser.at, text);
  else {
    stateOf(tokeniser.reading.file).excerpt = { path, lines: text.split("\n"), next: 0, block: undefined };
    if (name === "dontinclude") tokeniser.drop(start, tokeniser.at);
    else putCode(tokeniser, start, tokeniser.at, text, languageOf(path));
  }
};

export const readSnippet: CommandReader = (tokeniser, start, name) => {
  const included = takeFile(tokeniser, start, name);
  if (!included) return;
  const { path, text } = included;
  const id = takeRestOfLine(tokeniser);
  const marker = `[${id}]`;
  const opening = text.indexOf(marker);
  const from = lineEnd(text, opening) + 1;
  const closing = opening < 0 ? -1 : text.indexOf(marker, from);
  if (closing < 0) {
    const lack = opening < 0 ? "no marker" : "no second marker";
    tokeniser.warn("missing-snippet", start, `@${name}: ${path} has ${lack} ${marker}; only its name is shown`);
    tokeniser.put(start, tokeniser.at, code(`${posix.basename(path)} ${marker}`));
    return;
  }
  const part = text.slice(from, text.lastIndexOf("\n", closing) + 1);
  if (!isDoc(name, included)) putCode(tokeniser, start, tokeniser.at, part, languageOf(path));
  else readAsComment(tokeniser, start, { ...included, text: dedent(part) }, text.slice(0, from).split("\n").length);
};

/** The text goes on where the command stands, and its faults are told by its own file and lines. */
function readAsComment(tokeniser: Tokeniser, start: number, { path, text }: Included, line: number): void {
  const { reading } = tokeniser;
  const state = stateOf(reading.file);
  const place = `${path}:${line}`;
  if (state.including.includes(place) || state.including.length > MAX_DEPTH || state.includedCount++ > MAX_INCLUDED) {
    tokeniser.warn("circular-include", start, `${path} is included in a circle, or too often; it is left out here`);
    tokeniser.drop(start, tokeniser.at);
    return;
  }
  tokeniser.skip(start, tokeniser.at);
  const comment = { ...reading.comment, line, text: asComment(text) };
  const file = { ...reading.file, path };
  const inner = new Reading(expandAliases(comment.text, file.options.aliases), comment, file);
  state.including.push(place);
  inner.takeOver(reading);
  tokeniser.readWithin(inner);
  reading.takeOver(inner);
  state.including.pop();
}

/** `@skip`, `@until`, `@skipline` and `@line` walk through the file that was last included. */
export const readExcerpt: CommandReader = (tokeniser, start, name) => {
  const { excerpt } = stateOf(tokeniser.reading.file);
  if (!excerpt) {
    tokeniser.warn("missing-snippet", start, `@${name} follows no @dontinclude; it is shown as text`);
    return;
  }
  const { lines, next, path } = excerpt;
  const pattern = takeRestOfLine(tokeniser);
  tokeniser.drop(start, tokeniser.at);
  let found = next;
  const stops = (line: string): boolean => (name === "line" ? line.trim() !== "" : line.includes(pattern));
  while (found < lines.length && !stops(lines[found] ?? "")) found++;
  if (found === lines.length) {
    tokeniser.warn(
      "missing-snippet",
      start,
      `@${name}: no further line of ${path} holds "${pattern}"; nothing is shown`,
    );
    return;
  }
  excerpt.next = name === "skip" ? found : found + 1;
  if (name === "skip" || !lines[found]?.includes(pattern)) return;

  const text = lines.slice(name === "until" ? next : found, found + 1).join("\n");
  if (excerpt.block && tokeniser.flow.inner.at(-1) === excerpt.block) excerpt.block.text += `\n${text}`;
  else {
    const block: CodeBlock = { type: "code-block", text: text.replace(/^\n+/, ""), language: languageOf(path) };
    excerpt.block = block;
    tokeniser.flow.addBlock(block);
  }
};
