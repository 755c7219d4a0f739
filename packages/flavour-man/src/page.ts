import type { Block, Context, LinkedPage, PageContext, SiteOutline } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { dateOf, type ManOptions } from "./options.js";
import { blockParts } from "./roff/blocks.js";
import { argument, escapeCode, escapeText, fill } from "./roff/escape.js";
import { type Part, writeParts } from "./roff/parts.js";
import { NAME, SEE_ALSO } from "./sections.js";
import { linkedPages, onlyNamesPages, splitFileName } from "./see-also.js";

/** No hyphen is put into a name, and no line is stretched around one. */
const RAGGED = ".nh\n.ad l";

/** What all pages share. */
export interface Manual {
  date: string;
  title: string | undefined;
  files: ReadonlySet<string>;
}

export function startManual({ title, pages }: SiteOutline, context: Context<ManOptions>): Manual {
  return { date: dateOf(context), title, files: new Set(pages.map(({ file }) => file)) };
}

export function writeManPage(page: LinkedPage, context: PageContext, { date, title, files }: Manual): string {
  const { name, section } = splitFileName(page.file);
  const source = argument(escapeText(title ?? ""));
  const head = `.TH ${argument(escapeCode(name.toUpperCase()))} ${section} ${date}${source === '""' ? "" : ` ${source}`}`;

  const sections = new Map<string, Block[]>();
  for (const block of page.blocks)
    if (block.type === "section") sections.set(plainText(block.heading ?? []), block.blocks);
  if (!sections.has(SEE_ALSO)) sections.set(SEE_ALSO, []);
  const partsOf = (heading: string, blocks: Block[]): Part[] => {
    if (heading === NAME) return [nameLine(/^[!-~]+$/.test(page.title) ? page.title : name, blocks[0])];
    if (heading !== SEE_ALSO) return blockParts(blocks);
    const others = blocks.filter((block) => !onlyNamesPages(block, files));
    return [pageList(linkedPages(page, context, files)), ...blockParts(others)];
  };
  const body = [...sections].flatMap(([heading, blocks]) => {
    const lines = writeParts(partsOf(heading, blocks));
    return lines.length > 0 ? [`.SH ${heading}`, ...lines] : [];
  });
  // The first line tells man to run tbl.
  return `${body.includes(".TS") ? `'\\" t\n` : ""}${head}\n${RAGGED}\n${body.join("\n")}\n`;
}

/** `whatis` reads this line, and knows neither fonts nor macros. */
function nameLine(name: string, summary: Block | undefined): Part {
  const words = plainText(summary?.type === "prose" ? summary.prose : []).trim();
  const text = escapeText(words.replace(/(?<!\.)\.$/, "")).trim() || escapeText(name);
  return { type: "text", lines: fill(`${escapeText(name)} \\- ${text}`) };
}

function pageList(files: string[]): Part {
  const lines = files.map((file, index) => {
    const { name, section } = splitFileName(file);
    return `.BR ${escapeCode(name)} (${section})${index < files.length - 1 ? "," : ""}`;
  });
  return { type: "text", lines };
}
