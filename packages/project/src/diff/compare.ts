import { type Content, type Entry, type Prose, toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import type { ApiChange, Difference } from "./change.js";
import { CComparer, isAttributeMacro, meaningOf } from "./compare-c.js";
import { compareLua } from "./compare-lua.js";
import { type Item, isC, isOffered, Surface } from "./surface.js";

const CATEGORIES: ApiChange["category"][] = ["breaking", "deprecated", "added"];

/** What changed between the entries of two symbol tables, by category and then in source order. */
export function compareApis(oldEntries: readonly Entry[], newEntries: readonly Entry[]): ApiChange[] {
  const comparison = new Comparison(new Surface(oldEntries), new Surface(newEntries));
  return CATEGORIES.flatMap((category) => comparison.changes.filter((change) => change.category === category));
}

class Comparison {
  readonly changes: ApiChange[] = [];
  private readonly c: CComparer;

  constructor(
    private readonly before: Surface,
    private readonly after: Surface,
  ) {
    this.c = new CComparer(before, after);
    for (const was of before.items) {
      if (isAttributeMacro(was.entry)) continue;
      const is = after.counterpart(was);
      if (is) this.compare(was, is);
      else if (!goesWithHolder(was, after)) this.noteRemoval(was);
    }
    for (const [was, original] of before.borrowed) {
      if (!after.counterpart(was) && after.counterpart(original)) this.noteRemoval(was);
    }
    for (const is of after.items) {
      if (!before.counterpart(is) && !goesWithHolder(is, before) && !isAttributeMacro(is.entry)) this.noteAddition(is);
    }
  }

  private compare(was: Item, is: Item): void {
    const difference = isC(is.entry) ? this.c.compare(was, is) : compareLua(was.entry, is.entry);
    if (difference) this.noteDifference(was, is, difference);
    if (is.entry.deprecated && !was.entry.deprecated)
      this.note(is, { category: "deprecated", text: reasonOf(is.entry) });
    if (was.entry.kind === "type" && isC(was.entry)) this.compareTags(was);
    const [before, after] = [fieldsOf(bodyOf(was, this.before)), fieldsOf(bodyOf(is, this.after))];
    // Only its comment lists the keys of a Lua table, so one that lists none says nothing of them.
    const isUnlisted = !isC(is.entry) && !is.entry.typeNotation && (before.size === 0 || after.size === 0);
    if (!isUnlisted) this.compareFields(before, after);
  }

  private compareTags(was: Item): void {
    for (const name of was.entry.aliases ?? []) {
      if (!name.startsWith("_") && !this.after.type(name))
        this.note({ ...was, name }, { category: "breaking", cause: "was removed", isRemoval: true });
    }
  }

  private compareFields(before: Map<string | undefined, Item>, after: Map<string | undefined, Item>): void {
    for (const [name, was] of before) {
      const is = after.get(name);
      if (is) this.compare(was, is);
      else this.noteRemoval(was);
    }
    for (const [name, is] of after) if (!before.has(name)) this.noteAddition(is);
  }

  private noteDifference(was: Item, is: Item, difference: Difference): void {
    const [before, after] = [codeOf(was.entry), codeOf(is.entry)];
    this.note(is, before === after ? difference : { before, after, ...difference });
  }

  private noteRemoval(was: Item): void {
    this.note(was, { category: "breaking", cause: "was removed", isRemoval: true, before: codeOf(was.entry) });
  }

  private noteAddition(is: Item): void {
    this.note(is, { category: "added", after: codeOf(is.entry), text: is.entry.summary });
  }

  private note({ entry, name }: Item, change: Difference & Pick<ApiChange, "text" | "isRemoval">): void {
    this.changes.push({ kind: entry.kind, name, location: entry.location, ...change });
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
