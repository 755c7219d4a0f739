import type { EntryKind } from "@docgenrc/core/plugin";

/** `group` is the place of the tag's comments on a page. */
const TAGS = new Map<string, { group: number; kind: EntryKind }>([
  ["file", { group: 1, kind: "file" }],
  ["typedef", { group: 2, kind: "type" }],
  ["struct", { group: 3, kind: "type" }],
  ["structure", { group: 3, kind: "type" }],
  ["constants", { group: 4, kind: "constant" }],
  ["macro", { group: 5, kind: "macro" }],
  ["function", { group: 6, kind: "function" }],
  ["constant", { group: 7, kind: "constant" }],
  ["global", { group: 7, kind: "variable" }],
  ["type", { group: 7, kind: "type" }],
  ["enum", { group: 7, kind: "type" }],
]);
const OTHER_TAGS = 8;
const NO_TAG = 9;

/** What the first line of a comment says. */
export interface Head {
  line: string;
  /** Without its `@`. */
  tag?: string;
  group: number;
  kind: EntryKind;
  name?: string;
  /** The comment less what `kind` and `name` stand for. */
  description: string;
}

export function readHead(text: string): Head {
  const [line = ""] = text.split("\n", 1);
  const words = /^@(\S*)\s*(\S*)\s*/.exec(line);
  if (!words) return { line, group: NO_TAG, kind: "text", description: text };
  const [taken, tag = "", name = ""] = words;
  const known = TAGS.get(tag.startsWith("enum") ? "enum" : tag);
  const head = { line, tag, group: known?.group ?? OTHER_TAGS };
  const description = text.slice(taken.length).replace(/^\n+/, "");
  // In `@file Helpers for tests`, the first word is no file's name.
  if (tag === "file" && !/[./]/.test(name))
    return { ...head, kind: "file", description: text.slice("@file".length).trim() };
  // `@todo tidy this up` names nothing.
  const isNamed = tag !== "" && name !== "" && (known !== undefined || taken === line);
  return isNamed
    ? { ...head, kind: known?.kind ?? tag, name, description }
    : { ...head, kind: "text", description: text };
}
