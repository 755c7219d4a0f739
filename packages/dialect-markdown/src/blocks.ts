// Turns the tree of a Markdown text into the model's blocks and pieces, in which names can link.

import { type Block, type Callout, code, type Prose, paragraph, type Section, text } from "@docgenrc/core/plugin";
import { type BlockNode, type InlineNode, type TagNode, textOf } from "@docgenrc/core/prose";

/** Each heading becomes a section that holds what stands under it. */
export function toModelBlocks(nodes: readonly BlockNode[]): Block[] {
  const top: Block[] = [];
  const open: { level: number; section: Section }[] = [];
  // A quote above the text is an aside, and no summary.
  const [first] = nodes;
  const hasAside = first?.type === "quote" && nodes.some(({ type }) => type === "paragraph");
  for (const node of hasAside ? nodes.with(0, { ...first, alert: first.alert ?? "note" }) : nodes) {
    if (node.type === "heading") while ((open.at(-1)?.level ?? 0) >= node.level) open.pop();
    const blocks = open.at(-1)?.section.blocks ?? top;
    if (node.type !== "heading") {
      for (const block of toBlocks(node)) blocks.push(block);
      continue;
    }
    const section: Section = { type: "section", heading: toProse(node.content), blocks: [] };
    blocks.push(section);
    open.push({ level: node.level, section });
  }
  return top;
}

function toBlocks(node: BlockNode): Block[] {
  switch (node.type) {
    case "paragraph":
      return isNavigation(node.content) ? [] : toParagraphs(node.content);
    case "heading":
      return [
        { type: "prose", role: "label", prose: [{ type: "emphasis", strong: true, content: toProse(node.content) }] },
      ];
    case "list": {
      const items = node.items.map(({ blocks }) => blocks.flatMap(toBlocks));
      return [
        node.start === undefined ? { type: "list", items } : { type: "list", ordered: true, start: node.start, items },
      ];
    }
    case "quote": {
      const blocks = node.blocks.flatMap(toBlocks);
      return node.alert ? [{ type: "callout", kind: node.alert as Callout["kind"], blocks }] : blocks;
    }
    case "table":
      return [{ type: "table", head: node.head.map(toProse), rows: node.rows.map((row) => row.map(toProse)) }];
    case "html":
      return htmlBlocks(node.content);
    case "code-block":
      return [{ ...node, text: node.text.trimEnd() }];
    case "math":
      return [paragraph(node)];
    case "rule":
      return [];
  }
}

/** A lone link such as "Back to top". */
function isNavigation(content: readonly InlineNode[]): boolean {
  const links = JSON.stringify(content).includes('"url":"#');
  return links && /^\W*(?:(?:go )?back\b.{0,30}|(?:to )?top|toc|(?:table of )?contents)\W*$/i.test(textOf(content));
}

const BREAKING_TAGS = /^(?:br|p|div|li|tr|d[dt]|h\d|summary)$/;

function htmlBlocks(content: readonly InlineNode[]): Block[] {
  const [first] = content;
  const isPreformatted = typeof first === "object" && first.type === "tag" && first.name === "pre";
  if (!isPreformatted) return toParagraphs(content);
  const strings = content.filter((node) => typeof node === "string");
  return [{ type: "code-block", text: strings.join("").trim() }];
}

/** The model has no line break within a paragraph. */
function toParagraphs(content: readonly InlineNode[]): Block[] {
  const lines: InlineNode[][] = [[]];
  for (const node of content) {
    const breaks =
      typeof node === "object" && (node.type === "break" || (node.type === "tag" && BREAKING_TAGS.test(node.name)));
    if (breaks) lines.push([]);
    else lines.at(-1)?.push(node);
  }
  const isBlank = (prose: Prose): boolean =>
    prose.every((part) => typeof part === "object" && part.type === "text" && !part.text.trim());
  return lines.map(toProse).flatMap((prose) => (isBlank(prose) ? [] : paragraph(...prose)));
}

function toProse(nodes: readonly InlineNode[]): Prose {
  const prose: Prose = [];
  let inCode = false;
  const addText = (words: string): void => {
    const last = prose.at(-1);
    if (inCode) prose.push(code(words));
    else if (typeof last === "object" && last.type === "text") last.text += words;
    else prose.push(text(prose.length === 0 ? words.trimStart() : words));
  };
  for (const node of nodes) {
    if (typeof node === "string") addText(node.replace(/(?<!\s)\s*\n\s*/g, " "));
    else if (node.type === "text") addText(node.text);
    else if (node.type === "break") addText(" ");
    else if (node.type === "tag" && /^(?:code|tt|kbd)$/.test(node.name)) inCode = !node.closes;
    else if (node.type === "tag") prose.push(...tagPieces(node));
    else if (node.type === "emphasis")
      prose.push({ type: "emphasis", strong: node.strong || undefined, content: toProse(node.content) });
    else if (node.type === "link") prose.push({ type: "link", url: node.url, content: toProse(node.content) });
    else if (node.type === "image") prose.push({ type: "image", url: node.url, alt: node.alt });
    else if (node.type === "strike") prose.push("~~", ...toProse(node.content), "~~");
    else if (node.type === "code" || node.type === "math") prose.push(node);
  }
  return prose;
}

/** Tags that only shape the page are left out, since a part of a page may hold one half of a pair. */
function tagPieces({ name, closes, attributes }: TagNode): Prose {
  const url = attributes.get("src");
  if (name === "img" && url) return [{ type: "image", url, alt: attributes.get("alt") ?? "" }];
  if (name === "sub" || name === "sup") return [`<${closes ? "/" : ""}${name}>`];
  return /^(?:br|t[dh])$/.test(name) && !closes ? [text(" ")] : [];
}
