import { code, type Piece, type Prose, text } from "@docgenrc/core/plugin";
import { type ProseContext, readMarkdown, reference } from "./markdown.js";

const URL = /^https?:\/\/\S+$/;
const MANUAL_PAGE = /^[\w.-]+\(\d\w*\)$/;
const NAME = /^[A-Za-z_][\w-]*(?:[.:][\w-]+)*(?:\(\))?$/;
const HELP_LINK = /^\|([^|]+)\|$/;

/** What each reference of one `@see` shows: several that commas part, or else one with its text. */
export function readSee(written: string, line: number, context: ProseContext): Prose[] {
  const words = written.replace(/^#\s*/, "");
  const listed = words.split(/,\s+|,(?=[A-Za-z_][\w.:]*(?:,|$))/).map((word) => readTarget(word.trim(), line, context));
  if (listed.every((piece) => piece !== undefined)) return listed.map((piece) => [piece]);

  const first = /^\S*?(?=[.,;:]?(?:\s|$))/.exec(words)?.[0] ?? "";
  const piece = readTarget(first, line, context);
  if (!piece) return [readMarkdown(words, line, context)];
  const rest = words.slice(first.length).replace(/^ #/, "");
  // It may be the first word of a sentence.
  if (piece.type === "ref" && /^[A-Za-z][a-z]*$/.test(first) && /\w/.test(rest)) {
    piece.optional = true;
    piece.fallback = [text(first)];
  }
  return [[piece, ...readMarkdown(rest, line, context)]];
}

function readTarget(word: string, line: number, context: ProseContext): Piece | undefined {
  if (URL.test(word)) return { type: "link", url: word, content: [text(word)] };
  if (MANUAL_PAGE.test(word)) return code(word);
  const isName = NAME.test(word);
  if (isName && !context.reading.seesHelpTags) return reference(word, undefined, line, context);
  const helpTag = isName ? word : HELP_LINK.exec(word)?.[1];
  return helpTag === undefined ? undefined : { ...reference(helpTag, undefined, line, context), optional: true };
}
