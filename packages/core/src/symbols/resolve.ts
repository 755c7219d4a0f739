// Gives each reference by name its `entryId`, and links bare names. What only pages can settle is left to the linker.

import type { IdentifiedEntry } from "../model/entry.js";
import { mapEntryProse } from "../model/map-content.js";
import { code, type Piece, type Prose, type RefPiece, text } from "../model/prose.js";
import { EVERY_WORD, mayLink, type NamePlace, showsAsCode } from "./bare-names.js";
import type { NameCache } from "./name-cache.js";
import { bestLuaKind, type Scope, type SymbolTable } from "./table.js";

const TYPES = ["type"];
const NAME_IN_CODE = /^[A-Za-z_][\w.]*(?=(?:\(\))?$)/;
/** A word that looks so is no English, and may name something in another language. */
const UNUSUAL_LUA_NAME = /[_.:]/;

/** How the names in one input's prose are read. */
export interface NameRules {
  /** Finds the words that may link without a reference. Undefined if none do. */
  bareNames: RegExp | undefined;
  /** The dialect lays out its own pages, and only those can tell duplicates apart. */
  hasOwnLayout: boolean;
  /** The names in its Lua entries are read from their module. */
  hasModules: boolean;
}

export interface ResolvedEntries {
  entries: IdentifiedEntry[];
  symbols: SymbolTable;
  names: NameCache;
}

export function resolveEntry(entry: IdentifiedEntry, symbols: SymbolTable, rules: NameRules): IdentifiedEntry {
  const resolver = new EntryResolver(entry, symbols, rules);
  return mapEntryProse(entry, (part, setting) => {
    if (typeof part !== "string" && part.type === "ref") return resolver.resolveRef(part);
    if (!rules.bareNames || setting === "title") return undefined;
    return setting === "see"
      ? resolver.linkNames(part, EVERY_WORD, "see")
      : resolver.linkNames(part, rules.bareNames, "text");
  });
}

/** Each method gives what stands in place of a part, or undefined if the part stays. */
class EntryResolver {
  private readonly file: string | undefined;

  constructor(
    private readonly entry: IdentifiedEntry,
    private readonly symbols: SymbolTable,
    private readonly rules: NameRules,
  ) {
    this.file = rules.hasOwnLayout ? undefined : entry.location.file;
  }

  resolveRef(ref: RefPiece): Prose | Piece | undefined {
    const { name, kinds } = ref;
    if (name === undefined || ref.entryId !== undefined) return undefined;
    const scope = this.scopeOf(ref);
    const candidates = this.symbols.candidates(name, scope);
    const second = candidates.length === 0 && ref.fallback?.length === 1 ? ref.fallback[0] : undefined;
    if (typeof second === "object" && second.type === "ref") return this.resolveRef(second) ?? second;
    const target =
      (ref.prefersTopic ? topicAmong(this.symbols.named(name), name) : undefined) ??
      this.symbols.choose(candidates, scope) ??
      candidates.find((one) => showsAsCode(one, name));
    if (scope.module !== undefined) return this.luaRef(ref, name, target, candidates);
    if (!target) return undefined;
    const title = this.rules.bareNames && !ref.content ? titleOf(target, name) : undefined;
    return refTo(target, name, title === undefined ? ref.content : [text(title)], kinds, ref);
  }

  private scopeOf({ parent, kinds }: RefPiece): Scope {
    const { entry, file, rules } = this;
    const holder = entry.kind === "type" || entry.kind === "table" ? entry.name : entry.parent;
    if (rules.hasModules && entry.language === "lua") {
      return { file, kinds, parent: holder, module: parent ?? entry.module ?? "" };
    }
    const linksNames = rules.bareNames !== undefined;
    return { file, kinds, parent, enclosing: linksNames ? holder : undefined, prefersSymbols: linksNames };
  }

  /** The reference takes the full name of its target, which tells the linker what was meant if there are several. */
  private luaRef(
    ref: RefPiece,
    name: string,
    target: IdentifiedEntry | undefined,
    candidates: readonly IdentifiedEntry[],
  ) {
    const kind = target?.kind ?? bestLuaKind(candidates);
    const meant = target ?? candidates.find((one) => one.kind === kind);
    const isCodeSpan = ref.optional && !ref.location;
    const mayBeEnglish = !UNUSUAL_LUA_NAME.test(name) && (meant?.language !== "lua" || kind === "constant");
    if (isCodeSpan && (mayBeEnglish || target === this.entry)) return ref.content ?? code(name);
    if (!meant) return { ...ref, parent: undefined };
    const isInHolder = meant.parent !== undefined && (kind === "member" || kind === "constant");
    const fullName = isInHolder ? `${meant.parent}.${meant.name}` : (meant.name ?? name);
    return refTo(target, fullName, ref.content, [kind], { ...ref, parent: undefined });
  }

  linkNames(part: string | Piece, words: RegExp, place: "text" | "see"): Prose | Piece | undefined {
    if (typeof part === "string") return this.linkWords(part, words, place, (between) => between);
    if (part.type === "text") return part.noLink ? undefined : this.linkWords(part.text, words, place, text);
    const name = part.type === "code" ? NAME_IN_CODE.exec(part.text)?.[0] : undefined;
    if (part.type !== "code" || name === undefined) return undefined;
    const ref = this.bareName(name, place === "see" ? place : "code");
    if (ref && name !== part.text) ref.content = [code(part.text)];
    return ref;
  }

  private linkWords(words: string, pattern: RegExp, place: NamePlace, toPart: (between: string) => string | Piece) {
    let linked: Prose | undefined;
    let done = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(words); match; match = pattern.exec(words)) {
      const ref = this.bareName(match[0], place);
      if (!ref) continue;
      linked ??= [];
      if (match.index > done) linked.push(toPart(words.slice(done, match.index)));
      linked.push(ref);
      done = pattern.lastIndex;
    }
    if (linked && done < words.length) linked.push(toPart(words.slice(done)));
    return linked;
  }

  private bareName(word: string, place: NamePlace): RefPiece | undefined {
    const { entry, symbols, file } = this;
    const candidates = symbols.candidates(word, IN_PROSE);
    const first = candidates[0];
    if (!first && symbols.findExternal(word) === undefined) return undefined;
    const isType = first?.kind === "type" || symbols.choose(candidates, ANY_TYPE) !== undefined;
    if (!mayLink({ word, place, entry, first, isType })) return undefined;
    const kinds = isType ? TYPES : undefined;
    const target = symbols.choose(candidates, { file, kinds });
    return target === entry ? undefined : refTo(target, word, undefined, kinds, OPTIONAL);
  }
}

const IN_PROSE: Scope = { prefersSymbols: true };
const ANY_TYPE: Scope = { kinds: TYPES };
const OPTIONAL = { optional: true };

function topicAmong(candidates: readonly IdentifiedEntry[], name: string): IdentifiedEntry | undefined {
  if (candidates.length < 2) return undefined;
  const ofKind = (kind: string) => candidates.find((entry) => entry.kind === kind && entry.name === name);
  return ofKind("page") ?? ofKind("group");
}

function titleOf(target: IdentifiedEntry, name: string): string | undefined {
  const isTitled = target.kind === "group" || target.kind === "page" || target.kind === "subheading";
  return isTitled && !showsAsCode(target, name) ? (target.title ?? target.name) : undefined;
}

function refTo(
  target: IdentifiedEntry | undefined,
  name: string,
  content: Prose | undefined,
  kinds: string[] | undefined,
  { parent, prefersTopic, fallback, optional, location }: Partial<RefPiece>,
): RefPiece {
  return {
    type: "ref",
    name,
    entryId: target?.id,
    parent,
    kinds,
    // Only an anchor could still take the target's place, and a page comes before that.
    prefersTopic: target?.kind === "page" ? undefined : prefersTopic,
    content,
    fallback,
    optional,
    location,
  };
}
