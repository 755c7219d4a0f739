import { type Block, code, type Piece, type Prose, type RefPiece, text } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { DraftEntry } from "../model.js";
import type { UndocumentedTargets } from "./undocumented-targets.js";

/** Links the names in the text of one entry. With `anyName`, bare names of every kind link, and not only types. */
export type Linker = (content: Block[], entry: DraftEntry, anyName?: boolean) => Block[];

interface Names {
  /** From each name of a type to its first name. */
  types: Map<string, string>;
  symbols: Set<string>;
  /** The symbols that a group or a subheading shows as bare code. */
  bare: Set<string>;
  /** `Type.field` */
  members: Set<string>;
  /** Finds the words that may name a type. */
  typeWord: RegExp;
  /** Of groups, pages and sections. */
  titles: Map<string, string>;
}

interface Place {
  names: Names;
  entry: DraftEntry;
  anyName: boolean;
  undocumented: UndocumentedTargets;
}

/** A word outside tags, paths and entities, with any fields after it. */
const wordsLike = (word: string): RegExp =>
  new RegExp(String.raw`<[a-z]+\s+[a-z]+=[^<>]*>|(?<![\w\\/@&<$-])(?:${word})(?:\.[A-Za-z_]\w*)*`, "g");

const ANY_WORD = wordsLike(String.raw`[A-Za-z_]\w*`);
const PLAIN_WORD = /^[A-Za-z][a-z]*$/;
const MAX_PATTERN_LENGTH = 1000;

/** Most words are English and most types are not, so few words need to be looked up. */
function typeWordPattern(types: string[]): RegExp {
  const plain = types.filter((name) => PLAIN_WORD.test(name));
  if (plain.join("").length > MAX_PATTERN_LENGTH) return ANY_WORD;
  return wordsLike(
    [String.raw`(?:[A-Za-z][a-z]*[A-Z\d_]|_)\w*`, ...plain.map((name) => String.raw`${name}\b`)].join("|"),
  );
}

export function createLinker(shown: DraftEntry[], undocumented: UndocumentedTargets): Linker {
  const names = collectNames(shown);
  return (blocks, entry, anyName = false) => linkBlocks(blocks, { names, entry, anyName, undocumented });
}

function collectNames(entries: DraftEntry[]): Names {
  const names: Names = {
    types: new Map(),
    symbols: new Set(),
    bare: new Set(),
    members: new Set(),
    titles: new Map(),
    typeWord: ANY_WORD,
  };
  for (const { kind, name, aliases = [], parent, title, data } of entries) {
    for (const block of data?.description?.body ?? []) {
      const [anchor] = block.type === "section" ? (block.heading ?? []) : [];
      if (block.type === "section" && typeof anchor === "object" && anchor.type === "anchor") {
        names.titles.set(anchor.id, plainText(block.heading ?? []));
      }
    }
    if (name === undefined) continue;
    if (kind === "group" || kind === "page" || kind === "subheading") {
      names.titles.set(name, title ?? name);
      for (const alias of aliases) for (const set of [names.symbols, names.bare]) set.add(alias);
      continue;
    }
    for (const alias of [name, ...aliases]) {
      if (kind === "type") names.types.set(alias, name);
      if (parent !== undefined) names.members.add(`${parent}.${alias}`);
      if (kind !== "member") names.symbols.add(alias);
    }
  }
  names.typeWord = typeWordPattern([...names.types.keys()]);
  return names;
}

function linkBlocks(blocks: Block[], place: Place): Block[] {
  return blocks.map((block) => {
    if (block.type === "prose" && block.role) return { ...block, prose: completeRefs(block.prose, place) };
    if (block.type === "prose") return { type: "prose", prose: linkProse(block.prose, place) };
    if (block.type === "section" && block.heading) return { ...block, heading: completeRefs(block.heading, place) };
    if (block.type === "callout") return { ...block, blocks: linkBlocks(block.blocks, place) };
    if (block.type !== "table") return block;
    const head = block.head.map((cell) => completeRefs(cell, place));
    return { ...block, head, rows: block.rows.map((row) => row.map((cell) => linkProse(cell, place))) };
  });
}

function linkProse(prose: Prose, place: Place): Prose {
  const linked: Prose = [];
  for (const part of prose) {
    if (typeof part === "string") linkWords(part, place, linked);
    else linked.push(completePiece(part, place));
  }
  return linked;
}

/** For text in which bare names do not link. */
const completeRefs = (prose: Prose, place: Place): Prose =>
  prose.map((part) => (typeof part === "string" ? part : completePiece(part, place)));

function completePiece(piece: Piece, place: Place): Piece {
  if (piece.type === "ref") return completeRef(piece, place);
  if (piece.type === "emphasis") return { ...piece, content: completeRefs(piece.content, place) };
  if (piece.type === "anchor" && !place.entry.hidden) place.undocumented.meetAnchor(piece.id);
  return piece;
}

function linkWords(words: string, place: Place, linked: Prose): void {
  let done = 0;
  const pattern = place.anyName ? ANY_WORD : place.names.typeWord;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(words); match; match = pattern.exec(words)) {
    const ref = bareReference(match[0], place);
    if (!ref) continue;
    if (match.index > done) linked.push(words.slice(done, match.index));
    linked.push(ref);
    done = pattern.lastIndex;
  }
  if (done < words.length) linked.push(words.slice(done));
}

function bareReference(word: string, { names, entry, anyName }: Place): RefPiece | undefined {
  const type = names.types.get(word);
  if (type !== undefined) {
    return type === entry.name ? undefined : { type: "ref", name: word, kinds: ["type"], optional: true };
  }
  if (anyName && names.symbols.has(word)) return { type: "ref", name: word, optional: true };
  const member = word.includes(".") ? withFirstName(word, names) : undefined;
  if (member === undefined || !names.members.has(member)) return undefined;
  return { type: "ref", name: member, content: [code(word)], optional: true };
}

/** Members are known by their type's first name, and not by its tag. */
function withFirstName(name: string, { types }: Names): string {
  const dot = name.indexOf(".");
  const type = dot < 0 ? undefined : types.get(name.slice(0, dot));
  return type === undefined ? name : type + name.slice(dot);
}

function completeRef(ref: RefPiece, { names, entry, undocumented }: Place): RefPiece {
  if (ref.name === undefined) return ref;
  const name = withFirstName(ref.name, names);
  const isSymbol = names.symbols.has(name);
  const parent = entry.kind === "type" ? entry.name : entry.parent;
  const isSibling = !isSymbol && parent !== undefined && names.members.has(`${parent}.${name}`);
  const title = isSymbol ? undefined : names.titles.get(name);

  const [shown] = ref.content ?? [];
  const dropsHash =
    typeof shown === "object" && shown.type === "code" && shown.text === `#${name}` && (isSymbol || isSibling);
  const content = (!dropsHash && ref.content) || (title ? [text(title)] : [code(ref.name)]);
  const { location } = ref;
  const isMissing = !isSymbol && !isSibling && title === undefined && !names.members.has(name) && !entry.hidden;
  const optional = ref.optional || (isMissing && undocumented.claim(name, location ?? entry.location)) || undefined;
  const kinds = names.bare.has(name) ? undefined : ref.kinds;
  return { type: "ref", name, parent: isSibling ? parent : undefined, kinds, content, optional, location };
}
