import { posix } from "node:path";
import { matchAt } from "@docgenrc/comment-prose";
import { type Section, uniqueNamer } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { DoxygenReader } from "./reader.js";
import { mainPageKey, startPage } from "./subjects.js";

const PREAMBLE = /(?:\s*<!--(?:(?!-->).)*-->)*\s*/sy;
const OWN_TOPIC = /[@\\](?:page|mainpage|defgroup|addtogroup)\b/y;
const TITLE = /#{1,6} +(.+)|(\S.*)\n(?:==+|--+)$/my;
const TITLE_END = /(?: #+)?(?: ?\{#([\w-]+)\})?(?: #+)?$/;

/** A Markdown file is a page, and the heading at its very start is the title. */
export function openMarkdownPage(reader: DoxygenReader): void {
  const { text, state } = reader;
  const { path } = state.file;
  const start = matchAt(PREAMBLE, text, 0)?.[0].length ?? 0;
  if (matchAt(OWN_TOPIC, text, start)) return;
  const [heading = "", hashed, underlined] = matchAt(TITLE, text, start) ?? [];
  const written = hashed ?? underlined ?? "";
  const ending = TITLE_END.exec(written);
  const label = ending?.[1];
  const name = posix.basename(path).replace(/\.\w+$/, "");
  reader.skip(0, heading === "" ? 0 : start + heading.length);
  const key = label === "mainpage" ? mainPageKey(path) : (label ?? path);
  startPage(reader, start, key, written.slice(0, ending?.index), name);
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
