import { posix } from "node:path";
import { type Context, type Entry, hasExtension, Memo, type Prose } from "@docgenrc/core/plugin";
import { findHeadings, plainText, scanMarkdown } from "@docgenrc/core/prose";
import { readMarkdown, startReading, summaryOf } from "@docgenrc/lua-docs";
import type { Config } from "./config.js";
import { listFiles } from "./listed-files.js";

const MARKDOWN = [".md", ".markdown", ".txt"];
const LOOKUP = /^@lookup[ \t]+(\S+)\s*$/;

/** A key for each page of a config, by which a live build gets the same entry for the same text. */
const keys = new WeakMap<Config, Map<string, object>>();
const pages = new Memo<object, Entry>();

/** A page for each topic and example that the config lists. */
export function listedPages(config: Config, context: Context): Entry[] {
  const topics = listFiles(config.topics, MARKDOWN, config, context);
  const examples = listFiles(config.examples, [".lua", ".c"], config, context);
  const keyOf = keys.get(config) ?? new Map<string, object>();
  keys.set(config, keyOf);
  return [...new Set([...topics, ...examples])].map((path, index) => {
    const text = context.include(path) ?? "";
    const key = keyOf.get(path) ?? {};
    keyOf.set(path, key);
    const make = (): Entry =>
      index < topics.length ? topicPage(path, text, config, context) : examplePage(path, text);
    return pages.of(key, [text], make);
  });
}

function examplePage(path: string, text: string): Entry {
  const name = posix.basename(path);
  const language = hasExtension(path, [".c"]) ? "c" : "lua";
  const body: Entry["body"] = [{ type: "code-block", text: text.trimEnd(), language }];
  return { kind: "page", name, title: name, location: { file: path, line: 1 }, body };
}

function topicPage(path: string, text: string, { linksSpans }: Config, { report }: Context): Entry {
  const name = posix.basename(path);
  const setting = { reading: { ...startReading(path, report), linksSpans }, ownNames: [] };
  const lines = scanMarkdown(text);
  const headings = findHeadings(lines).filter(({ line }) => lines[line]?.containers.length === 0);
  const headingAt = new Map(headings.map((heading) => [heading.line, heading]));
  const [title] = headings;

  const body: Prose = [];
  let summary: Prose | undefined;
  let module: string | undefined;
  let start = 0;
  const readUpTo = (end: number, next: number): void => {
    const markdown = `${lines
      .slice(start, end)
      .map(({ raw }) => raw)
      .join("\n")}\n`;
    const read = (some: string): Prose => inModule(readMarkdown(some, start + 1, setting), module);
    const sentence = summary ? undefined : summaryOf(markdown.trim());
    if (sentence) summary = read(sentence);
    for (const part of read(markdown)) body.push(part);
    start = next;
  };
  lines.forEach(({ kind, raw }, index) => {
    const lookup = kind === "text" ? LOOKUP.exec(raw) : null;
    const heading = headingAt.get(index);
    if (lookup) {
      readUpTo(index, index + 1);
      module = lookup[1];
    } else if (heading) {
      // The page shows its title by itself.
      readUpTo(index, heading === title ? heading.lastLine + 1 : index);
      body.push("\n", { type: "anchor", id: `${name}.${heading.text.replace(/\.$/, "").replace(/\W/g, "_")}` }, "\n\n");
    }
  });
  readUpTo(lines.length, lines.length);
  return {
    kind: "page",
    name,
    title: title ? plainText([title.text]) : name,
    location: { file: path, line: 1 },
    summary,
    body,
  };
}

/** Changes the references in `prose`, which are then looked up in that module. */
function inModule(prose: Prose, module: string | undefined): Prose {
  for (const part of prose) if (typeof part !== "string" && part.type === "ref") part.parent = module;
  return prose;
}
