import { indentBefore, matchAt, readDirection } from "@docgenrc/comment-prose";
import { code, type Param } from "@docgenrc/core/plugin";
import { COLON, endClause, startClause } from "./clauses.js";
import { bareName } from "./names.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { isParam, sharesText } from "./shared-params.js";
import type { Finish } from "./state.js";

/** Nearly every parameter is one name and then words. */
const PLAIN_HEAD = /(?:[ \t]?\[(in|out|in,out)\])?[ \t]+(\w+)(?: +|\n *)(?=[A-Za-z])/y;
const PARAM_HEAD =
  /\s*(?:\[([a-z, ]*)\]\s*)?((?:[*&]*[\w$]+(?:\.\.\.)?|\.\.\.)(?:,(?:[*&]*[\w$]+|\.\.\.)|, \w+(?=, \w+,| *\n))*)(?:\[\w*\])?(?: +\[((?:in|out|[, ])+)\])?[:,]?/iy;
const FURTHER_NAME = / +(\w+)[,:]?(?!\S)/y;
const DASH = /[ \t]+[-:][ \t]+/y;
const ITEM_OR_CLAUSE_END = /\n *(- )|\n\n(?! )|[@\\](?:param|ret|note)/g;

const addParamText: Finish = ({ state }, body) => {
  const { params } = state.description;
  for (let index = params.length - 1; index >= 0 && !params[index]?.body; index--) (params[index] as Param).body = body;
};

export const readParam: CommandReader = (reader, start, command) => {
  const { text, state } = reader;
  const { params } = state.description;
  const location = reader.locate(start);
  PLAIN_HEAD.lastIndex = reader.at;
  const plain = reader.hasRules ? null : PLAIN_HEAD.exec(text);
  if (plain) {
    reader.skip(start, PLAIN_HEAD.lastIndex);
    params.push({ name: plain[2] as string, direction: plain[1] as Param["direction"], body: undefined, location });
    startClause(reader, start, command, addParamText);
    return;
  }
  const head = matchAt(PARAM_HEAD, text, reader.at);
  if (!head?.[2] || head[0].includes("\n\n")) {
    reader.warn("nameless-param", start, "@param names no parameter; its text is shown with the description");
    return;
  }
  const names = head[2].split(",").map((written) => (written === "..." ? written : written.replace(/[ *&.]/g, "")));
  let end = head.index + head[0].length;
  while (text[end - 1] === ",") {
    const [written = "", word] = matchAt(FURTHER_NAME, text, end) ?? [];
    if (word === undefined || !sharesText(state, names.at(-1) ?? "", word)) break;
    names.push(word);
    end += written.length;
  }
  reader.skip(start, end + loneDashLength(reader, end));
  const direction = readDirection(head[1] ?? head[3] ?? "");
  for (const name of names) params.push({ name, direction, body: undefined, location });
  startClause(reader, start, command, addParamText);
};

/** As in kernel-doc, `@name` is a parameter if the signature has it, and `@name:` first on a line describes it. */
export function readParamSign(reader: DoxygenReader, start: number, name: string): boolean {
  const { text, state } = reader;
  if (text[start] !== "@" || !isParam(state, name)) return false;
  const end = start + 1 + name.length;
  const colon = reader.depth === 0 && indentBefore(text, start) >= 0 ? matchAt(COLON, text, end) : undefined;
  if (!colon) {
    reader.put(start, end, code(name));
    return true;
  }
  reader.skip(start, end + colon[0].length);
  endClause(reader, start);
  state.description.params.push({ name, direction: undefined, body: undefined, location: reader.locate(start) });
  startClause(reader, start, "param", addParamText);
  return true;
}

/** A dash after the name only sets it off, unless further items make it the start of a list. */
function loneDashLength(reader: DoxygenReader, at: number): number {
  const dash = matchAt(DASH, reader.text, at)?.[0];
  return dash && !reader.find(ITEM_OR_CLAUSE_END, at)?.[1] ? dash.length : 0;
}

const VALUE =
  /[ \t]*(?:\n *)?(?:[@\\][cp] +)?(\S?[@\\](?:[cp]|ref) +\S+|"[^"\n]*"|`[^`\n]+`[:,]?(?!\S)|(?![@\\][a-z]{2})\S+)/y;
const MARKED_UP = /(?<!\w)(?:#|::)[A-Za-z_]|[@\\`]/;

export const readReturnValue: CommandReader = (reader, start, command) => {
  const head = matchAt(VALUE, reader.text, reader.at);
  if (!head?.[1]) return;
  const written = head[1].replace(/(?<=.)[:,]$/, "");
  const value = MARKED_UP.test(written) ? reader.phrase(written, start) : [bareName(written)];
  reader.skip(start, head.index + head[0].length);
  startClause(reader, start, command, ({ state }, body) => state.description.returns.push({ value, body }));
};
