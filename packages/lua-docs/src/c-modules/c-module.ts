// The symbols of a Lua module that is written in C.

import { posix } from "node:path";
import { type Context, type Entry, lastWord, type Source } from "@docgenrc/core/plugin";
import { joinKeys } from "../exports/names.js";
import type { LuaOptions } from "../options.js";
import { hasHidingTag } from "../plain/describe.js";
import { isGroupLabel } from "../plain/labels.js";
import { startReading } from "../reading.js";
import type { LuaSymbol } from "../symbols/symbol.js";
import { SymbolList } from "../symbols/symbol-list.js";
import { CCode } from "./c-code.js";
import { readParameters } from "./parameters.js";
import { type Registered, readRegistrations } from "./registrations.js";
import type { CKey } from "./stack.js";

const OPENER = /\bluaopen_\w+\s*\([^(){};]{0,100}\)\s*\{/;
const INCLUDED_SOURCE = /^[ \t]*#[ \t]*include[ \t]*"([^"\n]+\.c)"/gm;
const MAX_DEPTH = 4;

/** Whether a C file is to be read as a Lua module, and not for its C names. */
export function isCModule({ path, text }: Source, { options, publicFiles }: Context<LuaOptions>): boolean {
  if (options.modules?.[path] !== undefined) return true;
  return publicFiles?.has(path) !== false && text.includes("luaopen_") && OPENER.test(text);
}

/** A file and the sources that it includes, in which its functions may be defined. */
function withIncluded(source: Source, { include }: Context<LuaOptions>): CCode {
  const paths = Array.from(source.text.matchAll(INCLUDED_SOURCE), ([, name = ""]) =>
    posix.join(posix.dirname(source.path), name),
  );
  const included = [...new Set(paths)].map((path) => ({ path, text: include(path) ?? "" }));
  return new CCode(source, included);
}

/** Adds a symbol for each registered name. The join drops those that a documentation comment describes. */
class RegisteredSymbols {
  constructor(
    private readonly symbols: SymbolList,
    private readonly code: CCode,
    private readonly isListed: boolean,
  ) {}

  addAll({ keys, classes }: Registered): void {
    const { symbols } = this;
    const { module = "" } = symbols;
    this.addKeys(module, keys, 0);
    for (const { name, keys } of classes) {
      const methods = [...keys].filter(([, { value }]) => typeof value === "string");
      const added = methods.flatMap(([key, row]) => this.addKey(joinKeys(name, [key], true), key, row, name) ?? []);
      if (added.length === 0) continue;
      const type = symbols.add("type", { name, parent: module, module, line: (added[0] as LuaSymbol).order });
      type.location = this.code.locationOf(methods.find(([key]) => key[0] !== "_")?.[1].at ?? 0);
      type.role = "found-class";
      type.facts.form = "class";
    }
  }

  private addKeys(holder: string, keys: ReadonlyMap<string, CKey>, depth: number): void {
    for (const [key, row] of keys) {
      const name = joinKeys(holder, [key]);
      if (typeof row.value !== "object") this.addKey(name, key, row, this.symbols.module);
      else if (depth < MAX_DEPTH && key[0] !== "_" && row.value.keys !== keys)
        this.addKeys(name, row.value.keys, depth + 1);
    }
  }

  private addKey(name: string, key: string, { value, at }: CKey, parent: string | undefined): LuaSymbol | undefined {
    if (key[0] === "_") return undefined;
    const { symbols, code, isListed } = this;
    const placement = { name, parent, module: symbols.module, line: code.lineAt(at) };
    const target = typeof value === "string" ? value : undefined;
    const symbol =
      target === undefined ? symbols.add("variable", placement) : symbols.addFunction(placement, undefined);
    symbol.role = "registered";
    const routine = code.routines.get(target ?? "");
    symbol.guessedParams = readParameters(routine, symbol.kind === "method");
    symbol.location = code.locationOf((routine && code.placeOf(target ?? "")) ?? at);

    const comment = code.commentOf(target ?? "") ?? code.commentBeside(at);
    if (comment !== undefined && hasHidingTag(comment)) symbol.visibility = "hidden";
    else if (!isListed) symbol.visibility = "known";
    else if (comment !== undefined && !isGroupLabel(comment, key, false)) symbol.ordinary = comment;
    return symbol;
  }
}

/** Lists what the file registers, each name with the ordinary comment of its C function. */
export function parseCModule(source: Source, context: Context<LuaOptions>): Entry[] {
  const code = withIncluded(source, context);
  const given = context.options.modules?.[source.path];
  const all = readRegistrations(code);
  return all.flatMap((registered) => {
    const { opener } = registered;
    const isGiven =
      given !== undefined && (all.length === 1 || given.replace(/^.*-/, "").replaceAll(".", "_") === opener);
    const module = isGiven ? given : (opener ?? "").replaceAll("_", ".");
    const symbols = new SymbolList(module, startReading(source, context.report));
    new RegisteredSymbols(symbols, code, true).addAll(registered);
    const own = symbols.addModule(undefined, module);
    if (opener === undefined) own.role = "submodule";
    const isEmpty = opener !== undefined && registered.keys.size === 0 && all.length === 1;
    const opening = code.placeOf(`luaopen_${opener}`) ?? 0;
    const gaps = isEmpty ? [opening] : registered.gaps.slice(0, 1);
    symbols.facts.gaps = gaps.map((gap) => code.lineAt(code.isInMainFile(gap) ? gap : opening));
    return symbols.finish();
  });
}

/** For a file whose comments name its functions: adds the names that they leave out, and drops what is not registered. */
export function addRegistered(
  symbols: SymbolList,
  source: Source,
  context: Context<LuaOptions>,
  isListed: boolean,
): void {
  if (!/\bluaL_[Rr]eg\b|\bluaopen_/.test(source.text)) return;
  const code = withIncluded(source, context);
  const [registered] = readRegistrations(code);
  if (!registered) return;
  const uses = new Map<string, number>();
  for (const [word] of code.code.matchAll(/\w+/g))
    if (code.routines.has(word)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const unused = [...uses].flatMap(([name, count]) =>
    count === 1 && code.routines.get(name)?.isStatic ? code.lineAt(code.placeOf(name) ?? 0) : [],
  );
  const lines = new Set(registered.keys.size > 0 && registered.gaps.length === 0 ? unused : []);
  for (const symbol of symbols.symbols) {
    const isRegistered = registered.keys.has(lastWord(symbol.name ?? ""));
    if (symbol.kind === "function" && !isRegistered && lines.has(symbol.marked?.nextLine ?? 0))
      symbol.visibility = "private";
  }
  new RegisteredSymbols(symbols, code, isListed).addAll(registered);
}
