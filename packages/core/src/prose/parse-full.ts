import type { Token } from "markdown-it";
import type { LinkDefinitions } from "./definitions.js";
import type { Placeholders } from "./fill-placeholders.js";
import { splitProse } from "./join-prose.js";
import { markdownIt } from "./markdown-it.js";
import { addRawHtml } from "./raw-html.js";
import { type BlockNode, type InlineNode, type ListNode, type TableNode, textOf } from "./tree.js";

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;
const TASK = /^\[([ xX])\] /;
const LINK_WITHOUT_SCHEME = /(?<!\/\/)www\.|\w@\w/i;
const ALIGNMENTS = ["left", "center", "right"] as const;
/** Deeper emphasis is left out, and its text stays, so that no walk of the tree overflows the stack. */
const MAX_DEPTH = 50;

export function parseBlocks(markdown: string, placeholders: Placeholders, outer?: LinkDefinitions): BlockNode[] {
  return new TreeBuilder(parserFor(markdown).parse(markdown, { outer }), placeholders).blocks();
}

export function parsePhrase(markdown: string, placeholders: Placeholders, outer?: LinkDefinitions): InlineNode[] {
  return toInlineNodes(parserFor(markdown).parseInline(markdown, { outer })[0]?.children ?? [], placeholders);
}

function parserFor(markdown: string): ReturnType<typeof markdownIt> {
  const parser = markdownIt();
  // This rule is a fifth of the parser's time, and an inline rule finds the URLs that have a scheme.
  parser.core.ruler[LINK_WITHOUT_SCHEME.test(markdown) ? "enable" : "disable"]("linkify");
  return parser;
}

/** Nests markdown-it's flat run of block tokens. */
class TreeBuilder {
  private at = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly placeholders: Placeholders,
  ) {}

  /** Reads up to and over the token that closes the container. */
  blocks(): BlockNode[] {
    const blocks: BlockNode[] = [];
    for (let token = this.nextChild(); token; token = this.nextChild()) {
      const block = this.block(token);
      if (block) blocks.push(block);
    }
    return blocks;
  }

  private nextChild(): Token | undefined {
    const token = this.tokens[this.at++];
    return token && token.nesting >= 0 ? token : undefined;
  }

  private block(token: Token): BlockNode | undefined {
    const { placeholders } = this;
    switch (token.type) {
      case "paragraph_open": {
        const content = this.leaf();
        return content.length > 0 ? { type: "paragraph", content } : undefined;
      }
      case "heading_open":
        return { type: "heading", level: Number(token.tag[1]), line: token.map?.[0] ?? 0, content: this.leaf() };
      case "bullet_list_open":
        return this.list(undefined);
      case "ordered_list_open":
        return this.list(Number(token.attrGet("start") ?? 1));
      case "blockquote_open":
        return { type: "quote", alert: this.takeMark(ALERT)?.toLowerCase(), blocks: this.blocks() };
      case "table_open":
        return this.table();
      case "fence":
      case "code_block": {
        const text = placeholders.asText(token.content);
        const language = /[\w+#-]+/.exec(token.info)?.[0];
        return language === "math"
          ? { type: "math", tex: text, display: true }
          : { type: "code-block", text, language };
      }
      case "html_block": {
        const content: InlineNode[] = [];
        addRawHtml(token.content, content, placeholders);
        return { type: "html", content, written: splitProse(token.content.trim(), placeholders.pieces) };
      }
      case "hr":
        return { type: "rule" };
      default:
        return undefined;
    }
  }

  /** The content of a paragraph, heading or cell that was just opened. */
  private leaf(): InlineNode[] {
    this.at += 2;
    return toInlineNodes(this.tokens[this.at - 2]?.children ?? [], this.placeholders);
  }

  /** Cuts an alert's or a task's mark off the paragraph ahead. */
  private takeMark(mark: RegExp): string | undefined {
    const inline = this.tokens[this.at]?.type === "paragraph_open" ? this.tokens[this.at + 1] : undefined;
    const word = mark.exec(inline?.content ?? "")?.[1];
    const [first, second] = inline?.children ?? [];
    if (word === undefined || first?.type !== "text") return undefined;
    first.content = first.content.replace(mark, "");
    if (first.content === "" && second?.type.endsWith("break")) inline?.children?.splice(0, 2);
    return word;
  }

  private list(start: number | undefined): ListNode {
    const first = this.at;
    const list: ListNode = { type: "list", start, tight: true, items: [] };
    while (this.nextChild()) {
      const mark = this.takeMark(TASK);
      list.items.push({ checked: mark === undefined ? undefined : mark !== " ", blocks: this.blocks() });
    }
    const level = (this.tokens[first]?.level ?? 0) + 1;
    const paragraph = this.tokens.slice(first, this.at).find((token) => token.level === level && token.tag === "p");
    list.tight = paragraph?.hidden ?? true;
    return list;
  }

  private table(): TableNode {
    const rows: InlineNode[][][] = [];
    const align: TableNode["align"] = [];
    for (let token = this.tokens[this.at++]; token && token.type !== "table_close"; token = this.tokens[this.at++]) {
      const style = token.attrGet("style");
      if (token.type === "tr_open") rows.push([]);
      if (token.type === "th_open") align.push(ALIGNMENTS.find((side) => style === `text-align:${side}`));
      if (token.type === "th_open" || token.type === "td_open") rows.at(-1)?.push(this.leaf());
    }
    return { type: "table", align, head: rows[0] ?? [], rows: rows.slice(1) };
  }
}

function toInlineNodes(tokens: readonly Token[], placeholders: Placeholders): InlineNode[] {
  const outer: InlineNode[][] = [];
  let nodes: InlineNode[] = [];
  for (const token of tokens) {
    if (token.nesting < 0) nodes = outer.pop() ?? nodes;
    else if (token.nesting === 0) addLeaf(token, nodes, placeholders);
    else if (outer.push(nodes) <= MAX_DEPTH) {
      const content: InlineNode[] = [];
      nodes.push(toParent(token, content, placeholders));
      nodes = content;
    }
  }
  return nodes;
}

function toParent(token: Token, content: InlineNode[], placeholders: Placeholders): InlineNode {
  if (token.type === "s_open") return { type: "strike", content };
  if (token.type !== "link_open")
    return { type: "emphasis", strong: token.type === "strong_open", isWritten: true, content };
  return {
    type: "link",
    url: attribute(token, "href", placeholders) ?? "",
    title: attribute(token, "title", placeholders),
    content,
  };
}

function addLeaf(token: Token, nodes: InlineNode[], placeholders: Placeholders): void {
  const { type, content } = token;
  if (type === "softbreak") placeholders.addText("\n", nodes);
  else if (type === "hardbreak") nodes.push({ type: "break" });
  else if (type === "code_inline") nodes.push({ type: "code", text: placeholders.asText(content) });
  else if (type === "html_inline") addRawHtml(content, nodes, placeholders);
  else if (type === "math" || type === "math_display")
    nodes.push({ type: "math", tex: content, display: type !== "math" });
  else if (type === "image") {
    const alt = textOf(toInlineNodes(token.children ?? [], placeholders));
    nodes.push({
      type,
      url: attribute(token, "src", placeholders) ?? "",
      title: attribute(token, "title", placeholders),
      alt,
    });
  } else placeholders.addText(content, nodes);
}

function attribute(token: Token, name: string, placeholders: Placeholders): string | undefined {
  const value = token.attrGet(name);
  return value === null ? undefined : placeholders.asText(String(value));
}
