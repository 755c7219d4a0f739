import type { Language } from "./options.js";

/** How one kind of block goes on after its opening line. */
export interface BlockForm {
  leader: RegExp;
  /** The block's own closer, if it must have one. */
  closer?: string;
  /** What a line does to the block. `before` leaves the line to be read again. */
  ending(trimmed: string): "here" | "before" | undefined;
}

export const DASHES = /^-{3,}$/;
const LONG_CLOSER = /^-*\]{2,}-*$/;
export const SPACED_CLOSER = /^-*\s*\]{2,}\s*(?:-|--.*)?$/;
const DASH_LEADER = /^[ \t]*---?!?\s?/;

const longComment: BlockForm = {
  leader: DASH_LEADER,
  closer: "]]",
  ending: (line) => (SPACED_CLOSER.test(line) || DASHES.test(line) ? "here" : undefined),
};

export const dashComments: BlockForm = {
  leader: DASH_LEADER,
  ending(line) {
    if (LONG_CLOSER.test(line) || DASHES.test(line)) return "here";
    return /^---?\[\[|^--\[=+\[/.test(line) || (line !== "" && !line.startsWith("--")) ? "before" : undefined;
  },
};

const hashComments: BlockForm = {
  leader: /^[ \t]*#+\s?/,
  ending: (line) => (line.startsWith("##") ? "here" : line === "" || line.startsWith("#") ? undefined : "before"),
};

const DASH_OPENERS: [RegExp, BlockForm][] = [
  [/^--\[{3,}$/, longComment],
  [/^(?:---\[{3,}|-{3,})$/, dashComments],
];

const OPENERS: Record<Exclude<Language, "c">, [RegExp, BlockForm][]> = {
  lua: DASH_OPENERS,
  sql: [...DASH_OPENERS, [/^--\[\[$/, longComment]],
  pl: [[/^#{2,}$/, hashComments]],
};

/** The form of the block that a line opens, if it opens one. */
export function formOpenedBy(trimmed: string, language: Exclude<Language, "c">): BlockForm | undefined {
  if (!trimmed.startsWith("--") && !trimmed.startsWith("##")) return undefined;
  return OPENERS[language].find(([opener]) => opener.test(trimmed))?.[1];
}
