import type { IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";
import { code, type Piece, type Prose, type RefPiece, text } from "../model/prose.js";
import { isOrdinaryWord } from "./bare-names.js";
import type { SymbolTable } from "./table.js";

const TYPES = ["type"];
const NAME_IN_CODE = /^[A-Za-z_][\w.]*(?=(?:\(\))?$)/;

/** How the names in one input's prose are read. */
export interface NameRules {
  linksNames: boolean;
  /** The dialect lays out its own pages, and only those can tell namesakes apart. */
  hasOwnLayout: boolean;
}

/** Finds the targets of the references and bare names in one entry's prose. */
export class ProseResolver {
  /** Every name that was looked up, found or not; kept only for a live build. */
  lookedUp: string[] | undefined;

  constructor(
    private readonly symbols: SymbolTable,
    private readonly entry: IdentifiedEntry,
    private readonly rules: NameRules,
  ) {}

  /** What stands in place of a part, or undefined if it stays. `words` finds the bare names that may link. */
  resolve(part: string | Piece, words: RegExp | undefined, anyWord: boolean): Prose | Piece | undefined {
    if (typeof part === "string") return words && this.linkWords(part, words, anyWord, keep);
    switch (part.type) {
      case "ref":
        return this.resolveRef(part);
      case "code":
        return words && this.linkCode(part.text, anyWord);
      case "text":
        return words && !part.noLink ? this.linkWords(part.text, words, anyWord, text) : undefined;
      default:
        return undefined;
    }
  }

  private named(name: string): readonly IdentifiedEntry[] {
    this.lookedUp?.push(name);
    return this.symbols.named(name);
  }

  private choose(bearers: readonly IdentifiedEntry[], kinds: string[] | undefined): IdentifiedEntry | undefined {
    const { symbols, rules } = this;
    const fitting = kinds || !rules.linksNames ? bearers : symbols.preferSymbols(bearers);
    return symbols.choose(fitting, kinds, rules.hasOwnLayout ? undefined : this.entry.location.file);
  }

  private resolveRef(ref: RefPiece): RefPiece | undefined {
    const { name, parent, kinds } = ref;
    if (name === undefined || ref.entryId !== undefined) return undefined;
    const { entry } = this;
    let bearers = parent ? this.named(`${parent}.${name}`) : [];
    if (bearers.length === 0) bearers = this.named(name);
    if (bearers.length === 0 && this.rules.linksNames) {
      const holder = entry.kind === "type" ? entry.name : entry.parent;
      if (holder !== undefined) bearers = this.named(`${holder}.${name}`);
    }
    const second = bearers.length === 0 && ref.fallback?.length === 1 ? ref.fallback[0] : undefined;
    if (typeof second === "object" && second.type === "ref") return this.resolveRef(second) ?? second;
    const topic = ref.prefersTopic ? topicAmong(bearers, name) : undefined;
    const target = topic ?? this.choose(bearers, kinds) ?? bearers.find((one) => showsAsCode(one, name));
    if (!target) return undefined;
    const title = this.rules.linksNames && !ref.content ? titleOf(target, name) : undefined;
    return refTo(target, name, title === undefined ? ref.content : [text(title)], ref);
  }

  private linkWords(
    words: string,
    pattern: RegExp,
    anyWord: boolean,
    toPart: (words: string) => string | Piece,
  ): Prose | undefined {
    let linked: Prose | undefined;
    let done = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(words); match; match = pattern.exec(words)) {
      const ref = this.bareName(match[0], anyWord, true);
      if (!ref) continue;
      linked ??= [];
      if (match.index > done) linked.push(toPart(words.slice(done, match.index)));
      linked.push(ref);
      done = pattern.lastIndex;
    }
    if (linked && done < words.length) linked.push(toPart(words.slice(done)));
    return linked;
  }

  private linkCode(span: string, anyWord: boolean): RefPiece | undefined {
    const name = NAME_IN_CODE.exec(span)?.[0];
    const ref = name === undefined ? undefined : this.bareName(name, anyWord, false);
    if (ref && name !== span) ref.content = [code(span)];
    return ref;
  }

  private bareName(word: string, anyWord: boolean, anyType: boolean): RefPiece | undefined {
    const bearers = this.symbols.preferSymbols(this.named(word));
    const first = bearers[0];
    if (!first || this.isOwn(word)) return undefined;
    const isType = first.kind === "type" || (bearers.length > 1 && this.symbols.choose(bearers, TYPES, undefined));
    // A bare `struct file;` must not turn each "file" of the prose into a link that tells nothing.
    const isMereTag = first.undocumented && word[0] === word[0]?.toLowerCase();
    if (!anyWord && isOrdinaryWord(word) && !(anyType && isType && !isMereTag)) return undefined;
    if (!isSymbol(first) && !isType && !showsAsCode(first, word)) return undefined;
    const kinds = isType ? TYPES : undefined;
    const target = this.choose(bearers, kinds);
    if (target?.id === this.entry.id) return undefined;
    return refTo(target, word, undefined, { kinds, optional: true });
  }

  /** An entry's text does not link to the entry, nor its parameters to their namesakes. */
  private isOwn(word: string): boolean {
    const { name, kind, declaredParams } = this.entry;
    return (word === name && kind !== "member") || declaredParams?.includes(word) === true;
  }
}

const keep = (words: string): string => words;

/** A group or a subheading may show declarations that have no comments, and has their names as aliases. */
function showsAsCode(entry: IdentifiedEntry, name: string): boolean {
  return entry.declaration !== undefined && !isSymbol(entry) && entry.name !== name;
}

function topicAmong(bearers: readonly IdentifiedEntry[], name: string): IdentifiedEntry | undefined {
  if (bearers.length < 2) return undefined;
  const ofKind = (kind: string): IdentifiedEntry | undefined =>
    bearers.find((entry) => entry.kind === kind && entry.name === name);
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
  { parent, kinds, prefersTopic, fallback, optional, location }: Partial<RefPiece>,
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
