import type { Entry } from "../model/entry.js";
import { text } from "../model/prose.js";
import { isOnlyDeclared } from "./identify.js";

/** The release that added an entry, if that is worth telling. */
export type SinceLookup = (entry: Entry) => string | undefined;

/** Gives each entry a `since` tag, unless its author wrote one. */
export function withSince<Known extends Entry>(entries: Known[], since: SinceLookup | undefined): Known[] {
  if (!since) return entries;
  return entries.map((entry) => {
    const version = isOnlyDeclared(entry) ? undefined : since(entry);
    if (version === undefined) return entry;
    const { tags = [] } = entry;
    if (tags.some(({ name, label = name }) => /^since$/i.test(name) || /^since$/i.test(label))) return entry;
    return { ...entry, tags: [...tags, { name: "since", label: "Since", body: [text(version)] }] };
  });
}
