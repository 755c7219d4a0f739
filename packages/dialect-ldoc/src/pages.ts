import { posix } from "node:path";
import { type Context, type Entry, hasExtension, type Prose } from "@docgenrc/core/plugin";
import { findHeadings, firstSentence, plainText, scanMarkdown } from "@docgenrc/core/prose";
import { readMarkdown, startReading } from "@docgenrc/lua-docs";
import type { Config } from "./config.js";
import { anchorOf } from "./former-urls.js";
import { listFiles } from "./listed-files.js";

const MARKDOWN = [".md", ".markdown", ".txt"];
const LOOKUP = /^@lookup[ \t]+(\S+)\s*$/;

/** A page for each topic and example that the config lists. */
export function listedPages(config: Config, context: Context): Entry[] {
  const topics = listFiles(config.topics, MARKDOWN, config, context);
  const examples = listFiles(config.examples, [".lua", ".c"], config, context);
  return [...new Set([...topics, ...examples])].map((path, index) => {
    const text = context.include(path) ?? "";
    const isTopic = index < topics.length;
    const page = isTopic ? topicPage(path, text, config, context) : examplePage(path, text);
    return { ...page, formerUrls: [`${config.folders[isTopic ? "topic" : "example"]}/${page.name}.html`] };
  });
}

function examplePage(path: string, text: string): Entry {
  const name = posix.basename(path);
  const language = hasExtension(path, [".c"]) ? "c" : "lua";
  const body: Entry["body"] = [{ type: "code-block", text: text.trimEnd(), language }];
  return { kind: "page", name, title: name, category: "Examples", location: { file: path, line: 1 }, body };
}

function topicPage(path: string, text: string, { linksSpans }: Config, { report }: Context): Entry {
  const name = posix.basename(path);
  const setting = { reading: { ...startReading({ path, text: "" }, report), linksSpans }, ownNames: [] };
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
    const prose = inModule(readMarkdown(markdown, start + 1, setting), module);
    summary ??= firstSentence(prose);
    for (const part of prose) body.push(part);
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
      // References name the page too, while LDoc's own site has the heading alone.
      const ids = [`${name}.${anchorOf(heading.text.replace(/\.$/, ""))}`, anchorOf(heading.text)];
      body.push("\n", ...ids.map((id) => ({ type: "anchor" as const, id })), "\n\n");
    }
  });
  readUpTo(lines.length, lines.length);
  return {
    kind: "page",
    name,
    title: title ? plainText([title.text]) : name,
    language: "lua",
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
