// The parts of a C file that say what it gives to Lua.

import { blank, type Comment, createLocator, firstFrom, outline, scanSource } from "@docgenrc/c-syntax";
import { unframe, withoutLicence, withoutToolLines } from "@docgenrc/comment-prose";
import type { Location, Source } from "@docgenrc/core/plugin";
import { groupCComments, linesOfCComment } from "./c-comments.js";

/** A function, or a macro with parameters. */
export interface Routine {
  parameters: string[];
  /** Without comments. */
  body: string;
  /** The offset of its body. */
  start: number;
  isMacro: boolean;
  isStatic: boolean;
}

export interface Call {
  name: string;
  arguments: string[];
  /** The offset in the text that was searched. */
  at: number;
}

/** One row of a `luaL_Reg` table. */
export interface Row {
  /** Undefined if a macro makes the row, and it cannot be read. */
  key: string | undefined;
  /** The C function. Undefined for a key that is filled later. */
  target: string | undefined;
  at: number;
}

const REG_TABLE = /\bluaL_[Rr]eg\s+(?:const\s+)?(\w+)\s*\[\w*\]\s*=\s*\{/g;
const CALL = /"(?:[^"\\\n]|\\.)*"|\b([A-Za-z_]\w*)\s*\(/g;
const NO_CALL = /^(?:if|while|for|switch|return|sizeof|defined)$/;
/** A prototype with a further one on the next line, so that the comment above is about them all. */
const HEADS_LIST = /^[^;{]*;[ \t]*\n[ \t]*\w/;
/** A call to Lua's API is never longer. */
const MAX_CALL_LENGTH = 2000;
const FILE_GAP = "\n\n";

/** What commas part inside the bracket that opens at `start`. Undefined if it does not close before `limit`. */
function splitList(code: string, start: number, limit: number): { text: string; at: number }[] | undefined {
  const parts: { text: string; at: number }[] = [];
  let from = start + 1;
  for (let at = from, depth = 0; at < Math.min(limit, code.length); at++) {
    const character = code[at] as string;
    if (character === '"') for (at++; at < code.length && code[at] !== '"'; at++) at += Number(code[at] === "\\");
    else if ("({[".includes(character)) depth++;
    else if (")}]".includes(character) && depth > 0) depth--;
    else if (")}]".includes(character) || (character === "," && depth === 0)) {
      const written = code.slice(from, at);
      if (written.trim() !== "") parts.push({ text: written.trim(), at: at - written.trimStart().length });
      if (character !== ",") return parts;
      from = at + 1;
    }
  }
  return undefined;
}

export function callsIn(code: string): Call[] {
  return [...code.matchAll(CALL)].flatMap(({ 0: head, 1: name, index }) => {
    const open = index + head.length - 1;
    const parts = name && !NO_CALL.test(name) ? splitList(code, open, open + MAX_CALL_LENGTH) : undefined;
    return name && parts ? { name, arguments: parts.map(({ text }) => text), at: index } : [];
  });
}

/** A routine's body with the arguments of a call in place of its parameters. */
export function withArguments(text: string, { parameters }: Routine, given: readonly string[]): string {
  const replaced = text.replace(/"(?:[^"\\\n]|\\.)*"|(?<!#)(#\s*)?\b(\w+)\b|\b\w+\b/g, (whole, hash, word = whole) => {
    const argument = given[parameters.indexOf(word)];
    return argument === undefined ? whole : hash ? JSON.stringify(argument) : argument;
  });
  return replaced.replace(/\s*##\s*/g, "");
}

/** The name in `&f`, `(lua_CFunction)f` or `f`. */
export const identifierIn = (text = ""): string | undefined => /([A-Za-z_]\w*)\)?$/.exec(text.slice(-200))?.[1];

export class CCode {
  readonly routines = new Map<string, Routine>();
  readonly tables = new Map<string, Row[]>();
  /** Without comments. */
  readonly code: string;
  private readonly comments: Comment[];
  private readonly constants = new Map<string, string>();
  /** The offsets of each function's declarations. */
  private readonly declarations = new Map<string, number[]>();
  private readonly locate: (offset: number) => { line: number };

  private readonly source: Source;
  /** Where each file starts in the text. */
  private readonly files: { path: string; start: number }[] = [];

  /** The sources that a file includes are read as if they followed it. */
  constructor(main: Source, included: readonly Source[]) {
    let length = 0;
    for (const { path, text } of [main, ...included]) {
      this.files.push({ path, start: length });
      length += text.length + FILE_GAP.length;
    }
    const source =
      included.length > 0 ? { ...main, text: [main, ...included].map(({ text }) => text).join(FILE_GAP) } : main;
    this.source = source;
    const scanned = scanSource(source);
    this.comments = groupCComments(source, (_, run) => !this.opensLine(run));
    this.code = blank(scanned, ["comments"]);
    this.locate = createLocator(source.text);
    const withoutDirectives = blank(scanned, ["comments", "directives"]);
    for (const { kind, name, params, body, value, start, isStatic } of outline(scanned).declarations) {
      const extent = kind === "function" ? body : value;
      if (name === undefined) continue;
      if (kind === "function")
        this.declarations.set(name, [start, ...(this.declarations.get(name)?.slice(0, 1) ?? [])]);
      if (!extent || this.routines.has(name)) continue;
      const text = (kind === "function" ? withoutDirectives : this.code)
        .slice(extent.start, extent.end)
        .replaceAll("\\\n", " \n");
      const parameters = params?.map((parameter) => parameter.name ?? parameter.text);
      if (parameters)
        this.routines.set(name, {
          parameters,
          body: text,
          start: extent.start,
          isMacro: kind !== "function",
          isStatic: isStatic === true,
        });
      else if (text.trim()[0] === '"') this.constants.set(name, text.trim());
    }
    let end = 0;
    for (const { 0: head, 1: name = "", index } of withoutDirectives.matchAll(REG_TABLE)) {
      const rows = index < end ? [] : splitList(withoutDirectives, index + head.length - 1, withoutDirectives.length);
      if (!rows) break;
      end = Math.max(end, rows.at(-1)?.at ?? 0);
      this.tables.set(name, [
        ...(this.tables.get(name) ?? []),
        ...rows.flatMap(({ text, at }) => this.readRow(text, at)),
      ]);
    }
  }

  lineAt(offset: number): number {
    return this.locate(offset).line;
  }

  locationOf(offset: number): Location {
    const { path, start } = this.files.findLast((file) => file.start <= offset) ?? { path: "", start: 0 };
    return { file: path, line: this.lineAt(offset) - this.lineAt(start) + 1 };
  }

  isInMainFile(offset = 0): boolean {
    return offset < (this.files[1]?.start ?? Number.POSITIVE_INFINITY);
  }

  /** The text of a string literal, or of a constant of this file that is one. */
  stringOf(written = ""): string | undefined {
    return /^"([^"\\]*)"$/.exec(this.constants.get(written) ?? written)?.[1];
  }

  /** The rows of a table, as seen from an offset. Several functions may each have a table of one name. */
  rowsOf(name: string, at: number): Row[] | undefined {
    const rows = this.tables.get(name);
    const routine =
      rows && [...this.routines.values()].find(({ start, body }) => start <= at && at < start + body.length);
    const own = routine ? rows.filter((row) => routine.start <= row.at && row.at < at) : [];
    return own.length > 0 ? own : rows;
  }

  private readRow(written: string, at: number): Row | [] {
    const [call] = written[0] === "{" ? [] : callsIn(written);
    const macro = call && this.routines.get(call.name);
    const text = macro ? withArguments(macro.body, macro, call.arguments).trim() : written;
    const cells = text[0] === "{" ? splitList(text, 0, text.length)?.map((cell) => cell.text) : call?.arguments;
    const [first = "NULL", second] = (cells ?? ["?"]).map((cell) => cell.replace(/^\.\w+\s*=\s*/, ""));
    if (/^(?:NULL|nullptr|0)$/.test(first)) return [];
    const target = identifierIn(second);
    return { key: this.stringOf(first), target: /^(?:NULL|nullptr)$/.test(target ?? "") ? undefined : target, at };
  }

  /** Where the function is defined, or else declared. */
  placeOf(name: string): number | undefined {
    return this.declarations.get(name)?.[0];
  }

  commentOf(name: string): string | undefined {
    return this.declarations
      .get(name)
      ?.map((start) =>
        HEADS_LIST.test(this.code.slice(start, start + MAX_CALL_LENGTH)) ? undefined : this.commentAbove(start),
      )
      .find((text) => text !== undefined);
  }

  /** The text of the comment that has its lines to itself, and ends on the line above the offset. */
  private commentAbove(offset: number): string | undefined {
    const comment = this.comments[firstFrom(this.comments, offset) - 1];
    const isAbove = comment && /^[ \t]*\n[ \t]*$/.test(this.source.text.slice(comment.end, offset));
    return isAbove && this.opensLine(comment) ? this.textOf(comment) : undefined;
  }

  /** The text of the comment that follows the offset on its line. */
  commentBeside(offset: number): string | undefined {
    const comment = this.comments[firstFrom(this.comments, offset)];
    return comment && this.lineAt(comment.start) === this.lineAt(offset) ? this.textOf(comment) : undefined;
  }

  private opensLine({ start }: Comment): boolean {
    const { text } = this.source;
    return text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "";
  }

  private textOf(comment: Comment): string | undefined {
    const { text } = unframe(linesOfCComment(comment, this.source.text).join("\n"));
    return withoutToolLines(withoutLicence(text)) || undefined;
  }
}
