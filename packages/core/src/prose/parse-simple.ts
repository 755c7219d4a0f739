import type { Placeholders } from "./fill-placeholders.js";
import { readTag } from "./raw-html.js";
import { BARE_LINK, BLOCK_START } from "./reads-as-text.js";
import { codeSpanText } from "./split-code.js";
import type { BlockNode, InlineNode } from "./tree.js";

// Most comments are paragraphs with a little code and emphasis. Reading those here spares loading and running
// markdown-it. Each function gives what markdown-it would, or undefined where that is not plain to see.

const BLOCK_MARK = new RegExp(String.raw`(?:^|\n)(?: {4}| {0,3}(?:${BLOCK_START}))|\t\n`, "i");
const LONE_HEADING = /^(#{1,6}) ([^#\n]+)$/;
const PARAGRAPH_BREAK = /\n(?: *\n)+/;
const LINE_BREAK = / ?\n[ \t]*/g;

const NOT_SIMPLE = /[\0\r\f\v]| {2}\n|``|\\__/;
const MARKS = [
  String.raw`\x60[^\x60]+\x60`,
  String.raw`\\[!-/:-@[-\x60{-~\n ]`,
  String.raw`\*+|\b_+|_(?<!__)_*\b`,
  String.raw`\[[^[\]\n]*\]\([^\s()<>[\]\\&\x60]*\)`,
  String.raw`<\/?[a-z][a-z\d]*>|&#?\w+;`,
  // These are left to markdown-it.
  String.raw`\x60|!\[|\][(:]|<[a-z/!?]|~~|\$(?=[^$]*\$)|${BARE_LINK}`,
];
const MARK = new RegExp(`(${MARKS.join("|")})`, "i");
const ENTITIES = new Map([
  ...Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00A0" }),
  ...Object.entries({ copy: "©", reg: "®", sect: "§", deg: "°", ndash: "–", mdash: "—" }),
]);
const LETTER = /[a-z\d\uE000\uE001]/i;
const MAX_OPENERS = 16;

/** A run of `*` or `_` that is text, unless a later one closes it. */
interface Opener {
  run: string;
  /** The nodes before it. */
  outer: InlineNode[];
}

export function parseSimpleBlocks(markdown: string, placeholders: Placeholders): BlockNode[] | undefined {
  if (BLOCK_MARK.test(markdown)) return parseLoneHeading(markdown, placeholders);
  const blocks: BlockNode[] = [];
  for (const paragraph of markdown.split(PARAGRAPH_BREAK)) {
    const text = trimBlanks(paragraph);
    if (text === "") continue;
    const content = parseSimplePhrase(text, placeholders);
    if (!content) return undefined;
    blocks.push({ type: "paragraph", content });
  }
  return blocks;
}

function parseLoneHeading(markdown: string, placeholders: Placeholders): BlockNode[] | undefined {
  const [, hashes = "", words] = LONE_HEADING.exec(markdown) ?? [];
  const content = words === undefined ? undefined : parseSimplePhrase(trimBlanks(words), placeholders);
  return content && [{ type: "heading", level: hashes.length, line: 0, content }];
}

export function parseSimplePhrase(markdown: string, placeholders: Placeholders): InlineNode[] | undefined {
  if (NOT_SIMPLE.test(markdown)) return undefined;
  // Texts and marks take turns.
  const parts = markdown.split(MARK);
  const openers: Opener[] = [];
  let nodes: InlineNode[] = [];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] ?? "";
    if (index % 2 === 0) placeholders.addText(part.includes("\n") ? part.replace(LINE_BREAK, "\n") : part, nodes);
    else if (/^(?:\*+|_+)$/.test(part)) {
      const before = (parts[index - 1] || parts[index - 2] || " ").slice(-1);
      const after = (parts[index + 1] || parts[index + 2] || " ").charAt(0);
      const next = addRun(part, before, after, nodes, openers, placeholders);
      if (!next) return undefined;
      nodes = next;
    } else if (!addMark(part, nodes, placeholders)) return undefined;
  }
  for (let opener = openers.pop(); opener; opener = openers.pop()) {
    placeholders.addText(opener.run, opener.outer);
    for (const node of nodes) {
      if (typeof node === "string") placeholders.addText(node, opener.outer);
      else opener.outer.push(node);
    }
    nodes = opener.outer;
  }
  return nodes;
}

/** Opens or closes emphasis by CommonMark's rules, and gives the list that the next nodes go into. */
function addRun(
  run: string,
  before: string,
  after: string,
  nodes: InlineNode[],
  openers: Opener[],
  placeholders: Placeholders,
): InlineNode[] | undefined {
  const [left, right] = [weightOf(before), weightOf(after)];
  if (left === undefined || right === undefined || openers.length > MAX_OPENERS) return undefined;
  const isInWord = run.startsWith("_") && left === 2 && right === 2;
  const mayOpen = right > 0 && right >= left && !isInWord;
  const mayClose = left > 0 && left >= right && !isInWord;
  if (mayClose && openers.some((opener) => opener.run[0] === run[0])) {
    const opener = openers.pop();
    if (opener?.run !== run || run.length > 2) return undefined;
    opener.outer.push({ type: "emphasis", strong: run.length === 2, isWritten: true, content: nodes });
    return opener.outer;
  }
  if (mayOpen) openers.push({ run, outer: nodes });
  else placeholders.addText(run, nodes);
  return mayOpen ? [] : nodes;
}

/** A run faces its heavier side: a letter outweighs punctuation, and that a space. */
function weightOf(character: string): number | undefined {
  if (character === " " || character === "\n" || character === "\t") return 0;
  if (LETTER.test(character)) return 2;
  return character > " " && character <= "~" ? 1 : undefined;
}

function addMark(mark: string, nodes: InlineNode[], placeholders: Placeholders): boolean {
  const node = readMark(mark, placeholders);
  if (typeof node === "string") placeholders.addText(node, nodes);
  else if (node) nodes.push(node);
  return node !== undefined;
}

function readMark(mark: string, placeholders: Placeholders): InlineNode | undefined {
  if (mark.length < 2) return undefined;
  switch (mark[0]) {
    case "`":
      return { type: "code", text: placeholders.asText(codeSpanText(mark)) };
    case "\\":
      return mark === "\\\n" || mark === "\\ " ? undefined : mark.slice(1);
    case "&":
      return ENTITIES.get(mark.slice(1, -1));
    case "<":
      return readTag(mark, 0, placeholders);
    case "[": {
      const end = mark.indexOf("](");
      const content = mark[end - 1] === "\\" ? undefined : parseSimplePhrase(mark.slice(1, end), placeholders);
      // A mark at the edge of a label would face the bracket.
      if (!content || /^\[[*_]|[*_]\]|\$/.test(mark)) return undefined;
      return { type: "link", url: placeholders.asText(mark.slice(end + 2, -1)), title: undefined, content };
    }
    default:
      return undefined;
  }
}

/** Trims the text, but keeps a no-break space. */
function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
