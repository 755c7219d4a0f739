import type { Example, Param, Prose, Return } from "@docgenrc/core/plugin";
import { continuationOf, startsBlock } from "./continuation.js";
import { type HeadedPart, type Kind, readTagLine } from "./heads.js";
import {
  dropStart,
  isBlank,
  joinLines,
  type Line,
  locate,
  removeCommonIndent,
  trimBlankLines,
  trimStart,
} from "./line.js";
import { readProse } from "./see.js";

/** The lines of one entry, sorted by what they say. */
export interface Tagged {
  description: Line[];
  brief: Line[];
  available: string[];
  params: Param[];
  returns: Return[];
  examples: { language: string; lines: Line[] }[];
}

interface TagUse {
  line: Line;
  rest: Line;
  exampleLanguage: string;
  /** Takes the lines that continue the tag, and gives them with `first` as prose. */
  readText(first: Line): Prose;
}

interface TagRule {
  kinds?: Kind[];
  needsText?: boolean;
  read(tagged: Tagged, use: TagUse): void;
}

const CALLABLE: Kind[] = ["function", "method"];

const returnRule: TagRule = {
  kinds: CALLABLE,
  read(tagged, { rest, readText }) {
    const { type, after } = readType(rest);
    tagged.returns.push({ type, body: readText(after) });
  },
};

const TAG_RULES = new Map<string, TagRule>([
  ["param", { kinds: [...CALLABLE, "table", "struct"], needsText: true, read: readParam }],
  ["return", returnRule],
  ["returns", returnRule],
  ["available", { kinds: CALLABLE, needsText: true, read: (tagged, { rest }) => tagged.available.push(rest.text) }],
  ["brief", { read: (tagged, { rest }) => tagged.brief.push(rest) }],
  ["example", { read: readExample }],
]);

export const TAG_NAMES: readonly string[] = [...TAG_RULES.keys(), "see"];

export function readTags({ kind, lines }: HeadedPart, exampleLanguage: string): Tagged {
  const tagged: Tagged = { description: [], brief: [], available: [], params: [], returns: [], examples: [] };
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const tag = readTagLine(line);
    const rule = tag && TAG_RULES.get(tag.name);
    if (!tag || !rule || rule.kinds?.includes(kind) === false || (rule.needsText && isBlank(tag.rest))) {
      (tagged.examples.at(-1)?.lines ?? tagged.description).push(line);
      continue;
    }
    const readText = (first: Line): Prose => {
      const later = tagged.examples.length > 0 ? [] : continuationOf(lines, index, !isBlank(first));
      index += later.length;
      // A list or fence must start a line of its own, below the name.
      const dropsFirst = isBlank(first) && !(later[0] && startsBlock(later[0]));
      return readProse([...(dropsFirst ? [] : [first]), ...removeCommonIndent(later)]);
    };
    rule.read(tagged, { line, rest: tag.rest, exampleLanguage, readText });
  }
  return tagged;
}

function readParam(tagged: Tagged, { line, rest, readText }: TagUse): void {
  const typed = readType(rest);
  const { type, after } = isBlank(typed.after) ? { type: undefined, after: rest } : typed;
  const name = after.text.slice(0, after.text.search(/\s|$/));
  const body = readText(trimStart(dropStart(after, name.length)));
  tagged.params.push({ name, type, body, location: locate(trimStart(line)) });
}

function readType(line: Line): { type: string | undefined; after: Line } {
  let depth = 0;
  for (let at = 0; line.text.startsWith("{") && at < line.text.length; at++) {
    if (line.text[at] === "{") depth++;
    else if (line.text[at] === "}" && --depth === 0) {
      return { type: line.text.slice(1, at) || undefined, after: trimStart(dropStart(line, at + 1)) };
    }
  }
  return { type: undefined, after: line };
}

function readExample({ examples }: Tagged, { rest, exampleLanguage }: TagUse): void {
  const namesLanguage = /^[\w+#.-]+$/.test(rest.text);
  const language = namesLanguage ? rest.text : exampleLanguage;
  if (examples.at(-1)?.language !== language) examples.push({ language, lines: [] });
  if (!namesLanguage && !isBlank(rest) && rest.text !== ":") examples.at(-1)?.lines.push(rest);
}

export function finishExamples({ examples }: Tagged): Example[] {
  return examples
    .map(({ language, lines }) => ({ language, code: joinLines(trimBlankLines(lines)) }))
    .filter(({ code }) => code !== "");
}
