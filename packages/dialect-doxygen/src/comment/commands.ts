import type { Callout } from "@docgenrc/core";

/** How far a command's text runs, and what it is for. */
export type CommandRole =
  /** To a blank line or the next block command. */
  | "paragraph"
  /** The rest of its line is its argument. */
  | "line"
  /** A line command that says what the comment is about. */
  | "topic"
  /** One word is its argument. */
  | "word"
  /** It has no text. */
  | "mark"
  /** It stands within running text. */
  | "inline";

export const CALLOUTS: ReadonlyMap<string, Pick<Callout, "kind" | "title">> = new Map([
  ["note", { kind: "note" }],
  ["warning", { kind: "warning" }],
  ["important", { kind: "important" }],
  ["attention", { kind: "important", title: "Attention" }],
  ["remark", { kind: "note", title: "Remark" }],
  ["remarks", { kind: "note", title: "Remarks" }],
  ["todo", { kind: "note", title: "To do" }],
  ["bug", { kind: "caution", title: "Bug" }],
  ["deprecated", { kind: "caution", title: "Deprecated" }],
]);

export const LABELS: ReadonlyMap<string, string> = new Map([
  ["since", "Since"],
  ["author", "Author"],
  ["authors", "Authors"],
  ["version", "Version"],
  ["date", "Date"],
  ["copyright", "Copyright"],
  ["pre", "Precondition"],
  ["post", "Postcondition"],
  ["invariant", "Invariant"],
  ["throw", "Throws"],
  ["throws", "Throws"],
  ["exception", "Throws"],
]);

export const ACCESS_MARKS: readonly string[] = ["private", "protected", "public"];

/** They steer Doxygen's own pages, and tell a reader nothing. */
export const LAYOUT_HINTS: readonly string[] = (
  "hideinitializer showinitializer nosubgrouping tableofcontents callgraph hidecallgraph callergraph hidecallergraph " +
  "showrefby hiderefby showrefs hiderefs"
).split(" ");

export const HEADING_LEVELS: ReadonlyMap<string, number> = new Map([
  ["section", 1],
  ["subsection", 2],
  ["subsubsection", 3],
  ["paragraph", 4],
]);

export const GROUP_COMMANDS: ReadonlySet<string> = new Set(["defgroup", "addtogroup", "weakgroup"]);

/** The kind of entry that each command makes where the source lacks its subject. */
export const SUBJECT_KINDS: ReadonlyMap<string, string> = new Map([
  ["def", "macro"],
  ["fn", "function"],
  ["var", "variable"],
  ["typedef", "type"],
  ["struct", "type"],
  ["union", "type"],
  ["enum", "type"],
]);

const withRole = (role: CommandRole, names: Iterable<string>): [string, CommandRole][] =>
  Array.from(names, (name) => [name, role]);

export const COMMANDS: ReadonlyMap<string, CommandRole> = new Map([
  ...withRole("paragraph", "param return returns result retval brief short details sa see par".split(" ")),
  ...withRole("paragraph", [...CALLOUTS.keys(), ...LABELS.keys()]),
  ...withRole("line", ["ingroup", "cond", ...HEADING_LEVELS.keys()]),
  ...withRole("topic", ["file", "mainpage", "page", "name", ...GROUP_COMMANDS, ...SUBJECT_KINDS.keys()]),
  ...withRole("word", ["copydoc", "copybrief", "copydetails"]),
  ...withRole("mark", ["{", "}", "internal", "endinternal", "endcond", ...ACCESS_MARKS, ...LAYOUT_HINTS]),
  ...withRole("inline", "c p b a e em ref subpage link endlink anchor n li arg".split(" ")),
  ...withRole("inline", "code endcode verbatim endverbatim f".split(" ")),
]);

const GLUE = /(?:[\p{L}\p{N}_]|(?:^|[\s"'(])(?:[A-Za-z]:|\.\.?|~))$/u;

/** Whether the `@` or `\` at `at` belongs to the word or path before it. */
export function isGlued(text: string, at: number): boolean {
  const before = text[at - 1];
  if (before === undefined || before === " " || before === "\n") return false;
  const isQuotedEscape =
    (before === "'" || before === '"') && text[at] === "\\" && /^.['"\\]/.test(text.slice(at + 1, at + 3));
  return isQuotedEscape || GLUE.test(text.slice(Math.max(0, at - 4), at));
}
