import { addTo, code, type Entry, isSymbol, type RefPiece, type Tag } from "@docgenrc/core/plugin";
import { MEMBER_OF } from "../comment/clauses.js";
import { EXAMPLE_FILE } from "../comment/subjects.js";
import { amend } from "./amend.js";

/** The name of the type that `@memberof` gives it to. */
export function ownerName({ tags }: Entry): string | undefined {
  if (!tags) return undefined;
  for (const { name, body } of tags) {
    const piece = name === MEMBER_OF ? body?.[0] : undefined;
    if (typeof piece === "object" && piece.type === "ref") return piece.name;
  }
  return undefined;
}

/** A type lists what names it in `@memberof`, and `Type::name` finds that. */
export function withMembersListed(entries: Entry[]): Entry[] {
  const members = new Map<string, Tag[]>();
  for (const entry of entries) {
    const owner = ownerName(entry);
    if (owner === undefined || entry.hidden || entry.name === undefined) continue;
    const link: RefPiece = { type: "ref", name: `${owner}.${entry.name}`, content: [code(entry.name)], optional: true };
    addTo(members, owner, { name: "related", label: "Related", body: [link] });
  }
  if (members.size === 0) return entries;
  return entries.map((entry) => {
    const { kind, name = "", aliases = [], tags = [] } = entry;
    const owner = ownerName(entry);
    const listed = kind === "type" ? [name, ...aliases].flatMap((own) => members.get(own) ?? []) : [];
    if (owner === undefined && listed.length === 0) return entry;
    const names = owner === undefined ? entry.aliases : [...aliases, `${owner}.${name}`];
    return amend(entry, { aliases: names, tags: [...tags, ...listed] });
  });
}

export function exampleCode({ kind, tags }: Entry): string | undefined {
  const block = kind === "page" ? tags?.find(({ name }) => name === EXAMPLE_FILE)?.body?.[0] : undefined;
  return typeof block === "object" && block.type === "code-block" ? block.text : undefined;
}

const WORD_OUTSIDE_TEXT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"?|([A-Za-z_]\w*)/g;

/** Lists the examples apart, and links each symbol to those that use it. */
export function withExamplesLinked(entries: Entry[]): Entry[] {
  const uses = new Map<string, Tag[]>();
  for (const entry of entries) {
    const source = exampleCode(entry);
    if (source === undefined || entry.hidden) continue;
    const tag: Tag = {
      name: "examples",
      label: "Examples",
      body: [{ type: "ref", name: entry.name, kinds: ["page"] }],
    };
    for (const word of new Set(Array.from(source.matchAll(WORD_OUTSIDE_TEXT), (match) => match[1])))
      if (word !== undefined) addTo(uses, word, tag);
  }
  return entries.map((entry) => {
    if (exampleCode(entry) !== undefined) return amend(entry, { category: "Examples" });
    const tags = isSymbol(entry) && entry.parent === undefined && !entry.hidden && uses.get(entry.name ?? "");
    return tags ? amend(entry, { tags: [...(entry.tags ?? []), ...tags] }) : entry;
  });
}
