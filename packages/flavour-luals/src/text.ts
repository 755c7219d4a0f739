import {
  type Block,
  type Content,
  code,
  describeEntry,
  type Entry,
  mapEntryProse,
  paragraph,
  strong,
  toBlocks,
  withGroupText,
  withSummaryInBody,
} from "@docgenrc/core/plugin";
import { type MarkdownSyntax, writePage } from "@docgenrc/markdown";
import type { StubType } from "./types.js";

const SYNTAX: MarkdownSyntax = { fence: "`", anchor: () => "", math: (tex) => `$${tex}$` };
const PAGE = { path: "", file: "", title: "", headings: [], linkedAnchors: [], localFiles: [] };
// biome-ignore lint/suspicious/noControlCharactersInRegex: Lua ends a comment at a carriage return
const CONTROL_CHARACTER = /[\0-\x08\x0B-\x1F\x7F]/g;
const STARTS_BLOCK = /^\s*$|^\s*(?:[-+*] |\d+[.)] |#+ |[>|]|```|~~~)/m;
/** The language server would read it as more of the type, or drop it. */
const CONTINUES_TYPE = /^[|<[,?:.#@*-]/;
/** An invisible character, since a backslash would show in code. */
const WORD_JOINER = "\u2060";

/** An editor has no pages to link to, and no table of summaries. */
export function forEditor(entry: Entry): Entry {
  return mapEntryProse(withSummaryInBody(withGroupText(entry)), (part) =>
    typeof part !== "string" && part.type === "ref" ? (part.content ?? code(part.name ?? "")) : undefined,
  );
}

function toMarkdown(blocks: Block[]): string {
  return blocks.length === 0
    ? ""
    : writePage({ ...PAGE, blocks }, SYNTAX)
        .replace(CONTROL_CHARACTER, " ")
        .trimEnd();
}

/** The lines of a comment, of which none reads as a tag or as a further value of the tag above. */
export function commentLines(blocks: Block[], dashes = "---", isBelowTag = false): string[] {
  const markdown = toMarkdown(blocks);
  if (markdown === "") return [];
  const active = isBelowTag ? /^\s*(?=[@|])/ : /^\s*(?=@)/;
  return markdown.split("\n").map((line) => `${dashes} ${line.replace(active, `$&${WORD_JOINER}`)}`.trimEnd());
}

/** Two runs of comment lines as one, with an empty line between their texts. */
export function apart(first: string[], second: string[]): string[] {
  return [...first, ...(first.length > 0 && second[0]?.startsWith("--- ") ? ["---"] : []), ...second];
}

/** What is no code keeps its words, in a comment that describes nothing. */
export function asPlainComment(entry: Entry): string[] {
  const blocks = describeEntry(forEditor(entry), 1);
  const title = entry.title ?? (blocks.length > 0 ? entry.name : undefined);
  return commentLines(title === undefined ? blocks : [paragraph(strong(title)), ...blocks], "--");
}

/** The text as the one line that a tag has room for. Undefined if it is more than a paragraph. */
export function asLine(content: Content | undefined): string | undefined {
  const markdown = toMarkdown(toBlocks(content)).trim();
  if (markdown !== "" && STARTS_BLOCK.test(markdown)) return undefined;
  return markdown
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
}

/** The text of a tag, after what its type could not say. */
export function withTypeWords({ words }: StubType, line: string): string {
  return words === undefined ? line : `(${words.replace(CONTROL_CHARACTER, " ")}) ${line}`.trimEnd();
}

/** `TYPE text` */
export function typeAndText(type: StubType, line: string): string {
  const text = withTypeWords(type, line);
  const needsMark = CONTINUES_TYPE.test(text) || (text !== "" && /\bfun$|\bfun ?\(/.test(type.type));
  return `${type.type}${needsMark ? " #" : ""} ${text}`.trimEnd();
}
