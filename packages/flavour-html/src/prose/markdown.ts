import { capitalise, showPlaceholders } from "@docgenrc/core";
import type { Token as Parsed } from "markdown-it";
import { showEmoji } from "./emoji.js";
import { markdownIt } from "./markdown-it.js";
import { addRawHtml } from "./raw-html.js";
import { close, type Extent, open, type Token } from "./token.js";

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;
const TASK = /^\[([ xX])\] /;
const LINK_WITHOUT_SCHEME = /(?<!\/\/)www\.|\w@\w/i;
const ENTITY = /&#?\w{1,32};/g;

export function parseMarkdown(markdown: string, extent: Extent): Token[] {
  const source = showPlaceholders(markdown);
  const parser = markdownIt();
  // This rule is a fifth of the parser's time, and an inline rule finds the URLs that have a scheme.
  parser.core.ruler[LINK_WITHOUT_SCHEME.test(source) ? "enable" : "disable"]("linkify");
  const parsed = extent === "phrase" ? parser.parseInline(source, {}) : parser.parse(source, {});
  const tokens: Token[] = [];
  const quotes: string[] = [];
  parsed.forEach((token, index) => {
    if (token.type === "blockquote_open") {
      const kind = takeAlert(parsed[index + 1], parsed[index + 2]);
      quotes.push(kind ? "div" : "blockquote");
      tokens.push(...(kind ? alertStart(kind) : [open("blockquote")]));
    } else if (token.type === "blockquote_close") {
      tokens.push(close(quotes.pop() ?? "blockquote"));
    } else {
      if (parsed[index - 2]?.type === "list_item_open" && token.type === "inline") addCheckbox(token, tokens);
      addToken(token, tokens);
    }
  });
  return tokens;
}

function takeAlert(paragraph: Parsed | undefined, inline: Parsed | undefined): string | undefined {
  const kind = paragraph?.type === "paragraph_open" ? ALERT.exec(inline?.content ?? "")?.[1] : undefined;
  // The marker, and the line break after it.
  if (kind) inline?.children?.splice(0, 2);
  return kind?.toLowerCase();
}

function alertStart(kind: string): Token[] {
  const title = capitalise(kind);
  return [open("div", { class: `callout ${kind}` }), open("p", { class: "callout-title" }), title, close("p")];
}

function addCheckbox({ content, children }: Parsed, tokens: Token[]): void {
  const first = children?.[0];
  const mark = TASK.exec(content)?.[1];
  if (!mark || first?.type !== "text") return;
  first.content = first.content.replace(TASK, " ");
  tokens.push({ type: "checkbox", checked: mark !== " " });
}

function addToken(token: Parsed, tokens: Token[]): void {
  const { type, content } = token;
  if (type === "inline") for (const child of token.children ?? []) addToken(child, tokens);
  else if (type === "html_block" || type === "html_inline") addRawHtml(content, tokens, decodeEntities);
  else if (!token.hidden) tokens.push(...convert(token));
}

function convert(token: Parsed): Token[] {
  const { type, tag, content } = token;
  switch (type) {
    case "text":
      return content === "" ? [] : [showEmoji(content)];
    case "softbreak":
      return ["\n"];
    case "code_inline":
      return [open("code"), content, close("code")];
    case "math":
    case "math_display":
      return [{ type: "math", tex: content, display: type === "math_display" }];
    case "fence":
    case "code_block": {
      const language = /[\w+#-]+/.exec(token.info)?.[0];
      return [
        language === "math"
          ? { type: "math", tex: content, display: true }
          : { type: "code-block", text: content, language },
      ];
    }
    case "heading_open":
      return [{ type: "open", tag, line: token.map?.[0] }];
    default:
      return [token.nesting < 0 ? close(tag) : { type: "open", tag, attributes: attributesOf(token) }];
  }
}

function attributesOf({ type, attrs, children }: Parsed): Map<string, string> | undefined {
  if (!attrs) return undefined;
  const attributes = new Map(attrs.map(([name, value]) => [name, String(value)]));
  // The only style that markdown-it writes is a column's alignment.
  const align = attributes.get("style")?.replace("text-align:", "");
  if (align) return new Map([["align", align]]);
  if (type === "image") attributes.set("alt", children?.map((child) => child.content).join("") ?? "");
  return attributes;
}

function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity) => markdownIt().utils.unescapeAll(entity));
}
