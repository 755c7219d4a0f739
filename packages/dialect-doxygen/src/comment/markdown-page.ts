import { posix } from "node:path";
import { matchAt } from "@docgenrc/comment-prose";
import type { Reading } from "./reading.js";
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

const HEADING = /^ {0,3}#{1,6} +(.+)|^(\S.*)\n(?:==+|--+)$|<\w+ [^<>]{0,200}?\b(?:id|name)="([^"]+)"/gm;

/** Whether `#fragment` is one that GitHub gives a heading of this file, and no label. */
export function isOwnFragment(reading: Reading, fragment: string): boolean {
  reading.fragments ??= new Set(
    Array.from(
      reading.text.matchAll(HEADING),
      ([, hashed, underlined, id]) => id ?? slugOf(hashed ?? underlined ?? ""),
    ),
  );
  return reading.fragments.has(fragment) || reading.fragments.has(fragment.replace(/-\d+$/, ""));
}

function slugOf(heading: string): string {
  if (heading.includes("{#")) return "";
  return heading
    .toLowerCase()
    .replace(/[^\w\u00C0-\u1FFF -]/g, "")
    .replaceAll(" ", "-");
}
