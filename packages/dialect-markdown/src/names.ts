// Reads the names in a heading, and the prototypes in a block of code or on a line of their own.

import { isName, readPrototype, readPrototypes, type Subject } from "@docgenrc/written-docs";
import type { Item } from "./items.js";

const MAX_HEADING_LENGTH = 400;

/** The characters that a reader sees. `<name>` and `*` stay, since prototypes have them. */
export function withoutMarkup(markdown: string): string {
  return markdown
    .slice(0, MAX_HEADING_LENGTH * 2)
    .replace(
      /\{:? ?#[^{}]+\}|<!--.*?-->|<\/?(?:a|b|i|br|code|em|small|span|strong|sub|sup|tt)(?: [^<>]*)?\/?>|!\[[^[\]]*\]\([^()]*\)/g,
      "",
    )
    .replace(/\[((?:[^[\]]|\[[^[\]]*\])+)\]\((?:#|\w+:|[\w./-]*[./])[^()\s]*\)/g, "$1")
    .replace(/\*\*(?=[^\s*])([^*]+)(?<=\S)\*\*(?!\w)|(?<![\w*])\*(?=[^\s*])([^*]+)(?<=\S)\*(?![\w*])/g, "$1$2")
    .replace(/\\([!-/:-@[-`{-~])|`/g, "$1")
    .replace(/&(lt|gt|nbsp);/g, (_, name) => ({ lt: "<", gt: ">" })[name as string] ?? " ")
    .replace(/\s+/g, " ")
    .trim();
}

const KIND = "function|method|macro|struct|enum|union|typedef|type|class|constant|callback";
const KIND_WORDS = new RegExp(
  `^(?:the )?(?:(?:${KIND}):? )?|(?: (?:${KIND})| [([](?:${KIND}|deprecated)[)\\]])$`,
  "gi",
);
const REMARK = / +(?:--?|[–—]) +/;

export interface HeadingNames {
  subjects: Subject[];
  /** The words after a dash, as in `ring_push() - add an item`. */
  remark?: string | undefined;
}

/** The names or prototypes that a heading consists of. "Using `ring_push()`" has none. */
export function readHeading({ text, textLine: line }: Item): HeadingNames {
  const words = text.length > MAX_HEADING_LENGTH * 2 ? "" : withoutMarkup(text).replace(/^\d+(?:\.\d+)*\.? /, "");
  const [named = "", remark] = words.length > MAX_HEADING_LENGTH ? [] : words.split(REMARK);
  const whole = readSubject(named, line);
  if (whole) return { subjects: [whole], remark };
  const several = named
    .split(/(?:, and|,| and| or| ?[/&|]) ?(?![^()]*\))/)
    .map((part) => readSubject(part.trim(), line));
  return { subjects: several.every((subject) => subject !== undefined) ? several : [], remark };
}

function readSubject(written: string, line: number): Subject | undefined {
  const words = written.replace(KIND_WORDS, "").replace(/(?<=\w) ?\(3\)$/, "()");
  if (isName(words)) return { name: words, line, form: "heading" };
  // In "Install (optional)" the brackets hold a remark.
  const prototype = /^[A-Za-z][a-z]* \(\w+\)$/.test(words) ? undefined : readPrototype(words);
  return prototype && { name: prototype.name, line, form: "declared", prototype };
}

const SYNTAX_LABEL = /^(?:syntax|synopsis|signature|prototype|usage):\s*/i;
/** A whole paragraph such as "`open` has this signature: `open(path)`." */
const STATES_PROTOTYPE = /^`[\w.:]+` has [\w ]{0,20}(?:declaration|signature|prototype): (`[^`]+`)\.?$/;
const LANGUAGES = new Map<string | undefined, Subject["language"]>([
  [undefined, undefined],
  ["text", undefined],
  ["lua", "lua"],
  ["c", "c"],
  ["h", "c"],
  ["cpp", "c"],
  ["c++", "c"],
]);

/** The prototypes that a block of code or a paragraph consists of. */
export function prototypesOf(item: Item | undefined): Subject[] {
  if (!item || item.isNested || !item.text.includes("(")) return [];
  if (item.type === "code") {
    return LANGUAGES.has(item.language) ? readPrototypes(item.text, item.textLine, LANGUAGES.get(item.language)) : [];
  }
  const isMarked = item.type === "paragraph" && /^(?:`|\*\*|\*?syntax)/i.test(item.text);
  if (!isMarked || item.text.length > MAX_HEADING_LENGTH) return [];
  const lines = item.text
    .replace(STATES_PROTOTYPE, "$1")
    .split("\n")
    .map((line) => withoutMarkup(line).replace(SYNTAX_LABEL, "").replace(/ ?\\$/, ""));
  return readPrototypes(lines.join("\n"), item.textLine, undefined);
}
