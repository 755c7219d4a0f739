import { type Block, type CodeBlock, type Entry, isSymbol, type Section } from "@docgenrc/core/plugin";
import { apart, PLAIN_STYLE, prefix, type TextStyle, widthOf, wrap, writeBlocks } from "@docgenrc/flavour-text";
import { codeLines } from "./code-lines.js";
import { BAR, BLANK, CLOSE_CODE, OPEN_CODE, quoteMarkedWords, STAR, TILDE } from "./marks.js";
import type { Tags } from "./tags.js";

export const WIDTH = 78;
const INDENT = "    ";
const CODE_INDENT = "  ";
/** A longer code span, or one that holds a list, may be broken across lines. */
const MAX_UNBROKEN_CODE = 40;

export const linkTo = (tag: string): string => BAR + tag + BAR;

/** The text on the left and the tag on the right, on one line if both fit. */
export function withTag(lines: string[], tag: string | undefined, width = WIDTH): string[] {
  if (tag === undefined) return lines;
  const marked = STAR + tag + STAR;
  const [first = "", ...rest] = lines;
  const gap = width - widthOf(first) - widthOf(marked);
  if (gap >= 2) return [first + " ".repeat(gap) + marked, ...rest];
  return [" ".repeat(Math.max(0, width - widthOf(marked))) + marked, ...lines];
}

function codeSpan(text: string): string {
  if (text.trim() === "" || text.includes("`")) return text;
  if (text.length <= MAX_UNBROKEN_CODE && !text.includes(", ")) return `\`${text.replaceAll(" ", BLANK)}\``;
  return text.replace(/\S+/g, "`$&`");
}

function codeBlock({ text, language }: CodeBlock, width: number): string[] {
  const lines = codeLines(text, language, width - CODE_INDENT.length);
  const opener = OPEN_CODE + (/^[a-z\d]+$/.test(language ?? "") ? language : "");
  return text.trim() === "" ? [] : [opener, ...prefix(lines, CODE_INDENT), CLOSE_CODE];
}

/** The marks that need no knowledge of the page. */
export const HELP_STYLE: TextStyle = {
  ...PLAIN_STYLE,
  code: codeSpan,
  phrase: quoteMarkedWords,
  label: (text) => `${text}:${BLANK}${TILDE}`,
  heading: (text, _level, width) => wrap(text.replaceAll("`", ""), width - 2).map((line) => `${line} ${TILDE}`),
  codeBlock,
  quote: "  \u2502 ",
};

/** The style of one page, whose links and entries have tags. */
export function pageStyle(file: string, tags: Tags, entries: ReadonlyMap<string, Entry>): TextStyle {
  const style: TextStyle = {
    ...HELP_STYLE,
    link(label, url) {
      const tag = PLAIN_STYLE.link("", url) === "" ? tags.ofLink(url, file) : undefined;
      if (tag === undefined) return PLAIN_STYLE.link(label, url);
      return namesTag(label, tag) ? linkTo(tag) : `${label} (${linkTo(tag)})`;
    },
    heading: (text, level, width, anchor) =>
      withTag(HELP_STYLE.heading(text, level, width, anchor), anchor && tags.at(file, anchor), width),
    section(section, width) {
      const entry = entries.get(section.entryId ?? "");
      if (entry && isSymbol(entry)) return entrySection(section, entry, tags.at(file, section.anchor), width, style);
      const [list] = section.blocks;
      if (section.heading || list?.type !== "list") return undefined;
      return list.items.flatMap((item) => {
        const anchor = anchorOf(item);
        return withTag(writeBlocks([{ ...list, items: [item] }], width, style), anchor && tags.at(file, anchor), width);
      });
    },
  };
  return style;
}

/** Whether a link's label is the tag, or its last part. */
function namesTag(label: string, tag: string): boolean {
  const [name = "", full = ""] = [label, tag].map((text) => text.replace(/`|\(\)/g, ""));
  return full === name || full.endsWith(`.${name}`) || full.endsWith(`:${name}`);
}

const isDeclaration = (block: Block): boolean => block.type === "code-block" && block.role === "declaration";

/** An entry as Neovim's own help shows one: its call and its tag, and the text indented below. */
function entrySection(
  section: Section,
  entry: Entry,
  tag: string | undefined,
  width: number,
  style: TextStyle,
): string[] {
  const params = entry.signatures?.[0]?.params.map(({ name = "" }) => name);
  const isLuaCall = entry.language === "lua" && params !== undefined && tag?.endsWith("()");
  const head = isLuaCall ? `${entry.name}(${params.map((name) => `{${name}}`).join(", ")})` : (entry.name ?? "");
  const code = (text: string): string => (params?.includes(text) ? `{${text}}` : style.code(text));
  const blocks = section.blocks.filter((block) => !isDeclaration(block) || addsToHead(entry, isLuaCall === true));
  const body = writeBlocks(blocks.map(inOwnSection), width - INDENT.length, { ...style, code });
  const lines = prefix(wrap(quoteMarkedWords(head), width - INDENT.length), "", INDENT);
  return [...withTag(lines, tag, width), ...prefix(apart([body]), INDENT)];
}

/** The anchor of a list's item that is an entry, such as a field. */
function anchorOf([block]: Block[] = []): string | undefined {
  const opener = block?.type === "prose" ? block.prose[0] : undefined;
  return typeof opener === "object" && opener.type === "anchor" ? opener.id : undefined;
}

/** A style can only write tags into a section, so a list of entries gets one with no heading. */
const inOwnSection = (block: Block): Block =>
  block.type === "list" && anchorOf(block.items[0]) ? { type: "section", blocks: [block] } : block;

/** A Lua declaration repeats the head, unless it holds a value or types that no list below it gives. */
function addsToHead(
  { language, declaration = "", name = "", form, signatures = [], params = [], returns = [] }: Entry,
  isCall: boolean,
): boolean {
  if (language !== "lua") return true;
  if (!isCall) return form !== "class" && declaration.trim() !== name;
  const [signature] = signatures;
  const listed = new Set(params.map((param) => param.name));
  const hasUnlisted = signature?.params.some((param) => param.type !== undefined && !listed.has(param.name ?? ""));
  return signatures.length > 1 || hasUnlisted === true || (signature?.returns.length ?? 0) > returns.length;
}
