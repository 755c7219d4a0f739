import { posix } from "node:path";
import { matchAt } from "@docgenrc/comment-prose";
import { type Section, uniqueNamer } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { mainPageKey, startPage } from "./subjects.js";
import type { Tokeniser } from "./tokeniser.js";

export const isMarkdown = (path: string): boolean => /\.(?:md|markdown)$/i.test(path);

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n(?:[ -] .*\n)*)+---(?=\n)/;
const HARD_BREAK = /^[^#|`~].*[\w.,:;!?)*] {2}$/;

/** A file's text as the tokeniser takes it: with spaces for indentation, and none at the end but for a line break. */
export function asComment(markdown: string): string {
  const lines = markdown.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, "")).split("\n");
  const tidy = (line: string, index: number): string => {
    const breaks = line.endsWith("  ") && HARD_BREAK.test(line) && /^ *[A-Za-z*]/.test(lines[index + 1] ?? "");
    return (breaks ? line : line.trimEnd()).replace(/^[ \t]+/, (indent) => indent.replace(/ {0,3}\t| {4}/g, "    "));
  };
  return lines.map(tidy).join("\n").trimEnd();
}

const PREAMBLE = /(?:\s*<!--(?:(?!-->).)*-->)*\s*/sy;
const OWN_TOPIC = /[@\\](?:page|mainpage|defgroup|addtogroup)\b/y;
const TITLE = /#{1,6} +(.+)|(\S.*)\n(?:==+|--+)$/my;
const TITLE_END = /(?: #+)?(?: ?\{#([\w-]+)\})?(?: #+)?$/;

/** A Markdown file is a page, and the heading at its very start is the title. */
export function openMarkdownPage(tokeniser: Tokeniser): void {
  const { text, reading } = tokeniser;
  const { path } = reading.file;
  const start = matchAt(PREAMBLE, text, 0)?.[0].length ?? 0;
  if (matchAt(OWN_TOPIC, text, start)) return;
  const [heading = "", hashed, underlined] = matchAt(TITLE, text, start) ?? [];
  const written = hashed ?? underlined ?? "";
  const ending = TITLE_END.exec(written);
  const label = ending?.[1];
  const name = posix.basename(path).replace(/\.\w+$/, "");
  tokeniser.skip(0, heading === "" ? 0 : start + heading.length);
  const key = label === "mainpage" ? mainPageKey(path) : (label ?? path);
  startPage(tokeniser, start, key, written.slice(0, ending?.index), name);
}

/** A heading without a label answers to the id that GitHub gives it. */
export function nameHeadings(headings: Section[]): void {
  const unique = uniqueNamer([]);
  for (const section of headings) {
    const { heading = [] } = section;
    if (typeof heading[0] === "object" && heading[0].type === "anchor") continue;
    const words = plainText(heading).trim().toLowerCase();
    section.id = unique(words.replace(/[^\w\u00C0-\u1FFF\u3040-\uD7FF -]/g, "").replaceAll(" ", "-"));
  }
}
