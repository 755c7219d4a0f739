import { type Site, type Subject, Trace } from "@docgenrc/lua-syntax";
import { LuaFile, writtenName } from "../code/lua-file.js";
import type { Style } from "../comments/doc-comments.js";
import { describesCall, type Field, type LuaDescription } from "../description.js";
import { Exports } from "../exports/exports.js";
import type { CallerName, Naming } from "../exports/names.js";
import type { FileReading } from "../reading.js";
import type { KeyReader } from "./keys.js";
import type { LuaSymbol } from "./symbol.js";
import { SymbolList } from "./symbol-list.js";

/** A documentation comment on some code, with what the dialect knows about its surroundings. */
export interface CodeComment {
  description: LuaDescription;
  /** The name of the code, if no export stands for it. */
  named: CallerName;
  /** No caller can reach the code by that name. */
  isLocal: boolean;
  /** A name that wins over that of an export. */
  rename?: string | undefined;
  /** The class that a section puts it in. */
  owner?: CallerName["owner"];
  subheading?: string | undefined;
  /** For a table. Default: the fields of the comment, and the keys of the constructor. */
  fields?: Field[] | undefined;
  kind?: string | undefined;
}

const emptyTrace = (): Trace => new Trace(new LuaFile({ path: "", text: "" }, ""), () => undefined);

/** The exports of a Lua file, its comments, and the symbols that are made of them. */
export class CodeSymbols extends SymbolList {
  readonly exports: Exports;
  /** The keys that are shown with their table, and the tables that are shown as a type. */
  readonly taken = new Set<unknown>();
  /** The symbols that stand for some code, as one that a tag such as `@function` names does. */
  readonly standIns = new Map<unknown, LuaSymbol>();
  readonly comments = new Map<unknown, CodeComment>();

  /** Without a trace, code is named as it is written. */
  constructor(
    readonly file: LuaFile,
    trace: Trace | undefined,
    naming: Naming,
    reading: FileReading,
  ) {
    super(naming.module, reading);
    this.exports = new Exports(file, trace ?? emptyTrace(), naming);
    if (trace) this.renamed = this.exports.renamedTables();
    this.facts.handedOut = [...this.exports.handedOut, ...this.exports.inherited];
  }

  keyReader(style: Style, file = this.file): KeyReader {
    return { file, reading: this.reading, style, taken: this.taken as Set<Subject> };
  }

  /** Adds a function if there are `parameters` or the comment describes a call, and otherwise a value. */
  addCode(
    named: CallerName,
    code: Subject | Site["code"] | undefined,
    parameters: string[] | undefined,
    comment?: Partial<CodeComment>,
  ): LuaSymbol {
    const { module } = this;
    const { description, fields, rename, subheading } = comment ?? {};
    const owner = rename === undefined ? (named.owner ?? comment?.owner) : comment?.owner;
    const isCallable = parameters !== undefined || (description !== undefined && describesCall(description) && !fields);
    const name = owner && !isCallable ? owner.member : (rename ?? named.name);
    const placement = { name, parent: owner?.name ?? module, module, line: code?.line ?? 1 };
    const symbol = isCallable
      ? this.addFunction(placement, description, parameters)
      : this.add(comment?.kind ?? (owner ? "member" : "variable"), placement, description, fields);
    symbol.writtenName = comment?.named && writtenName(code);
    if (isCallable) symbol.addAlias(named.alias);
    if (named.reach === "global") symbol.facts.global = true;
    if (subheading !== undefined && symbol.kind !== "member") symbol.facts.subheading = subheading;
    return symbol;
  }
}
