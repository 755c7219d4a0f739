import { type Content, type Entry, type Prose, toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import { findMoves } from "./c-moves.js";
import { breaking, type Change, type Difference, INSERTED } from "./change.js";
import { CComparer, isAttributeMacro, meaningOf } from "./compare-c.js";
import { LuaComparer } from "./compare-lua.js";
import { findRenames } from "./renames.js";
import { type Item, isC, isOffered, Surface } from "./surface.js";
import { codeSpan } from "./words.js";

const CATEGORIES: Change["category"][] = ["breaking", "deprecated", "added"];

/** What changed between the entries of two symbol tables, by category and then in source order. */
export function compareApis(oldEntries: readonly Entry[], newEntries: readonly Entry[]): Change[] {
  const comparison = new Comparison(new Surface(oldEntries), new Surface(newEntries));
  return CATEGORIES.flatMap((category) => comparison.changes.filter((change) => change.category === category));
}

class Comparison {
  readonly changes: Change[] = [];
  private readonly c: CComparer;
  private readonly lua: LuaComparer;

  constructor(
    private readonly before: Surface,
    private readonly after: Surface,
  ) {
    this.c = new CComparer(before, after);
    this.lua = new LuaComparer(before, after);
    const [oldItems, newItems] = [before, after].map(({ items }) =>
      items.filter(({ entry }) => !isAttributeMacro(entry)),
    ) as [Item[], Item[]];
    const removed = new Set(oldItems.filter((was) => !after.counterpart(was) && !goesWithHolder(was, after)));
    const added = new Set(newItems.filter((is) => !before.counterpart(is) && !goesWithHolder(is, before)));
    const renames = findRenames([...removed], [...added]);
    for (const was of oldItems) {
      const is = after.counterpart(was) ?? renames.get(was);
      if (is && renames.has(was)) this.noteRename(was, is);
      if (is) this.compare(was, renames.has(was) || isC(is.entry) ? is : { ...is, name: was.name });
      else if (removed.has(was)) this.noteRemoval(was);
    }
    this.compareBorrowed();
    for (const is of renames.values()) added.delete(is);
    for (const is of added) this.noteAddition(is);
  }

  /** What happens to a Lua function is told under its own name. Its other names count if they part from it. */
  private compareBorrowed(): void {
    for (const [was, original] of this.before.borrowed) {
      const [is, newOriginal] = [this.after.counterpart(was), this.after.counterpart(original)];
      if (!is && newOriginal) this.noteRemoval(was);
      else if (is && is.entry !== newOriginal?.entry) this.compare(was, { ...is, name: was.name });
    }
  }

  private compare(was: Item, is: Item): void {
    const difference = isC(is.entry) ? this.c.compare(was, is) : this.lua.compare(was.entry, is.entry);
    if (difference) this.noteDifference(was, is, difference);
    if (is.entry.deprecated && !was.entry.deprecated)
      this.note(is, { category: "deprecated", text: reasonOf(is.entry) });
    if (was.entry.kind === "type" && isC(was.entry) && this.after.counterpart(was)) this.compareTags(was);
    this.compareFields(bodyOf(was, this.before), bodyOf(is, this.after));
  }

  private compareTags(was: Item): void {
    for (const name of was.entry.aliases ?? []) {
      if (!name.startsWith("_") && !this.after.type(name))
        this.note({ ...was, name }, { ...breaking("was removed"), isRemoval: true });
    }
  }

  private compareFields(oldHolder: Item, holder: Item): void {
    const [before, after] = [fieldsOf(oldHolder), fieldsOf(holder)];
    // Only its comment lists the keys of a Lua table, so one that lists none says nothing of them.
    const isUnlisted = !isC(holder.entry) && !holder.entry.typeNotation && (before.size === 0 || after.size === 0);
    if (isUnlisted || before.size + after.size === 0) return;
    const only = (own: typeof before, other: typeof before): Item[] =>
      [...own.values()].filter(({ entry }) => !other.has(entry.name));
    const added = new Set(only(after, before));
    const renames = findRenames(only(before, after), [...added]);
    const kept = new Map(renames);
    for (const [name, was] of before) if (after.has(name)) kept.set(was, after.get(name) ?? was);
    for (const is of renames.values()) added.delete(is);

    const moves = isC(holder.entry) ? findMoves(oldHolder, holder, kept) : undefined;
    const movedBy = (field: Item): string[] | undefined => moves?.displaced.get(field)?.map(({ name }) => name);
    for (const was of before.values()) {
      const is = kept.get(was);
      if (!is) {
        this.noteRemoval(was, movedBy(was));
        continue;
      }
      if (renames.has(was)) this.noteRename(was, is);
      this.compare(was, is);
      if (moves?.reordered.has(is)) this.note(is, { ...breaking("has moved within its struct"), moves: movedBy(is) });
    }
    for (const is of added) this.noteAddition(is, movedBy(is));
  }

  private noteDifference(was: Item, is: Item, difference: Difference): void {
    const [before, after] = [codeOf(was.entry), codeOf(is.entry)];
    this.note(is, before === after ? difference : { before, after, ...difference });
  }

  private noteRename(was: Item, is: Item): void {
    const [from = "", to = ""] = [was.entry.name, is.entry.name].map((name = "") => codeSpan(name));
    const rename = breaking(`was renamed to ${to}`, was.holder && `The name ${from} became ${to}`);
    this.note(
      { ...is, name: was.name },
      { ...rename, renamedTo: is.name, before: codeOf(was.entry), after: codeOf(is.entry) },
    );
  }

  private noteRemoval(was: Item, moves?: string[]): void {
    this.note(was, { ...breaking("was removed"), isRemoval: true, before: codeOf(was.entry), moves });
  }

  /** A new field breaks callers if it moves others. */
  private noteAddition(is: Item, moves?: string[]): void {
    const change: Difference = moves ? breaking(INSERTED) : { category: "added" };
    this.note(is, { ...change, after: codeOf(is.entry), text: is.entry.summary, moves });
  }

  private note({ entry, name, holder }: Item, change: Omit<Change, "kind" | "name" | "location">): void {
    const { kind, location } = entry;
    const module = isC(entry) ? undefined : entry.module;
    this.changes.push({ kind, name, location, module, parent: holder?.name || undefined, ...change });
  }
}

/** The values of an enum that came or went as a whole are not listed. */
function goesWithHolder({ holder }: Item, other: Surface): boolean {
  return holder !== undefined && holder.name !== "" && !other.counterpart(holder);
}

/** A type that was renamed may live on as a typedef or macro for the new name, which has the fields. */
function bodyOf(item: Item, surface: Surface): Item {
  if (item.entry.kind !== "type" && item.entry.kind !== "macro") return item;
  return item.members.length > 0 ? item : (surface.type(item.entry.type ?? "") ?? meaningOf(item, surface));
}

/** The enum values of C are names of their own. */
function fieldsOf({ members }: Item): Map<string | undefined, Item> {
  const fields = members.filter(({ entry }) => isOffered(entry) && (entry.kind === "member" || !isC(entry)));
  return new Map(fields.map((field) => [field.entry.name, field]));
}

/** On one line, with a macro's whole value, and without a type's members. */
function codeOf({ kind, name, declaration = name, value, signatures }: Entry): string | undefined {
  const params = signatures?.[0]?.params.map((param) => param.name).join(", ");
  const macro = `#define ${name}${params === undefined ? "" : `(${params})`} ${value ?? ""}`;
  const code = kind === "macro" ? macro : kind === "type" ? declaration?.replace(/\{.*\}/s, "{…}") : declaration;
  return code?.replace(/\s+/g, " ").replace(/\( /g, "(").trim();
}

function reasonOf({ body, tags = [] }: Entry): Prose | undefined {
  let reason: Content | undefined = tags.find(({ name, label }) => name === "deprecated" && label !== "")?.body;
  walkBlocks(toBlocks([...(body ?? []), ...tags.flatMap((tag) => tag.body ?? [])]), (block) => {
    if (block.type === "callout" && block.title?.startsWith("Deprecated")) reason ??= block.blocks;
  });
  const [first] = toBlocks(reason);
  return first?.type === "prose" ? first.prose : undefined;
}
