import type { IdentifiedEntry, Site } from "@docgenrc/core/plugin";

type Model = Pick<Site, "entries" | "symbols" | "references">;

const WORD = /[\p{L}\p{N}]+/gu;
/** What a dialect reads in a comment and does not repeat: `@param[in]`, `\b`, `<em>`. */
const MARKUP = /[@\\][a-z]+(?:\[[a-z, ]{0,10}\])?|<\/?[a-z]{1,10}>/gi;
const FIELDS_NOT_SHOWN = new Set(["comment", "data", "id", "entryId", "location"]);

/** The model less what its authors hid. */
export function withoutHidden({ entries, symbols, references }: Model): Model {
  const hidden = new Set<string | undefined>(entries.filter((entry) => entry.hidden).map(({ id }) => id));
  return {
    entries: entries.filter((entry) => !entry.hidden).map(withoutHiddenText),
    symbols: symbols.filter(({ entryId }) => !hidden.has(entryId)),
    references: references.filter(({ to }) => !hidden.has(to)),
  };
}

/** A comment as written still has its hidden parts. It stays only if the entry's other fields show all its words. */
function withoutHiddenText(entry: IdentifiedEntry): IdentifiedEntry {
  if (entry.comment === undefined) return entry;
  const shown = new Set<string>();
  collectWords(entry, shown);
  const written = entry.comment.replace(MARKUP, " ").toLowerCase().match(WORD) ?? [];
  return written.every((word) => shown.has(word)) ? entry : { ...entry, comment: undefined };
}

function collectWords(value: unknown, words: Set<string>): void {
  if (typeof value === "string") for (const word of value.toLowerCase().match(WORD) ?? []) words.add(word);
  if (typeof value !== "object" || value === null) return;
  for (const [key, part] of Object.entries(value)) if (!FIELDS_NOT_SHOWN.has(key)) collectWords(part, words);
}
