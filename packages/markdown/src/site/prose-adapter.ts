import type { BlockNode, HtmlNode, ImageNode, InlineNode, LinkNode, TagNode } from "@docgenrc/core/prose";
import { mapBlock } from "../map-block.js";
import { closingTag, OpenTags, openingTag, toHtml } from "../tags.js";
import type { SiteGenerator } from "./generator.js";
import type { PageUrls } from "./page-urls.js";

/** Makes the prose of one page fit for a site: links that arrive, tags that nest, and text of one kind to escape. */
export class ProseAdapter {
  constructor(
    private readonly urls: PageUrls,
    private readonly generator: SiteGenerator,
  ) {}

  blocks(nodes: readonly BlockNode[]): BlockNode[] {
    // `<details>` opens in one block, and closes in a later one.
    const open = new OpenTags();
    const blocks = nodes.map((node) => this.block(node, open));
    if (!open.isEmpty) blocks.push(this.html(open.closeAll(), false));
    return blocks;
  }

  phrase(nodes: readonly InlineNode[], isHtml = false): InlineNode[] {
    const open = new OpenTags();
    const adapted = this.inline(nodes, open, isHtml);
    return open.isEmpty ? adapted : adapted.concat(open.closeAll());
  }

  private block(node: BlockNode, open: OpenTags): BlockNode {
    if (node.type !== "html") return mapBlock(node, this);
    return this.html(this.inline(node.content, open, true), !open.isEmpty);
  }

  private html(content: InlineNode[], staysOpen: boolean): HtmlNode {
    const html = toHtml(content).trim();
    return { type: "html", content, written: [(staysOpen && this.generator.openContainer?.(html)) || html] };
  }

  private inline(nodes: readonly InlineNode[], open: OpenTags, isHtml: boolean): InlineNode[] {
    const adapted: InlineNode[] = [];
    for (const node of nodes) {
      for (const part of this.node(node, open, isHtml)) {
        const last = adapted.at(-1);
        // What a generator acts on may start in one text and end in the next.
        if (typeof part === "string" && typeof last === "string") adapted[adapted.length - 1] = last + part;
        else adapted.push(part);
      }
    }
    return adapted;
  }

  private node(node: InlineNode, open: OpenTags, isHtml: boolean): InlineNode[] {
    // Vue drops a line end that stands alone between two elements.
    if (typeof node === "string") return [node === "\n" && !isHtml ? " " : node];
    switch (node.type) {
      case "text":
        return [node.text.replaceAll("\n", " ")];
      case "emphasis":
        // As a piece it gets tags wherever stars could be misread.
        return [{ ...node, isWritten: false, content: this.phrase(node.content, isHtml) }];
      case "strike":
        return [{ ...node, content: this.phrase(node.content, isHtml) }];
      case "link":
        return this.link(node, isHtml);
      case "image":
        return [this.image(node, isHtml)];
      case "tag":
        return this.tag(node, open);
      case "comment":
        // Generators take orders from comments.
        return [];
      default:
        return [node];
    }
  }

  private link(node: LinkNode, isHtml: boolean): InlineNode[] {
    const target = this.urls.link(node.url);
    const content = this.phrase(node.content, isHtml);
    if (!target) return content;
    if (target.markdown !== undefined && !isHtml) return [{ ...node, url: target.markdown, content }];
    return [openingTag("a", [["href", target.html], ...titleOf(node)]), ...content, closingTag("a")];
  }

  private image(node: ImageNode, isHtml: boolean): InlineNode {
    const target = this.urls.image(node.url);
    if (!target) return node.alt || node.url;
    if (target.markdown !== undefined && !isHtml) return { ...node, url: target.markdown };
    return openingTag("img", [["src", target.html], ["alt", node.alt], ...titleOf(node)]);
  }

  private tag(node: TagNode, open: OpenTags): InlineNode[] {
    if (node.closes) return open.add(closingTag(node.name));
    const attributes = new Map(node.attributes);
    const href = attributes.get("href");
    const link = href === undefined ? undefined : this.urls.link(href);
    if (link) attributes.set("href", link.html);
    else attributes.delete("href");
    if (node.name === "img") {
      const source = attributes.get("src") ?? "";
      const image = this.urls.image(source);
      if (!image) return [attributes.get("alt") || source];
      attributes.set("src", image.html);
    }
    return open.add(openingTag(node.name, attributes));
  }
}

function titleOf({ title }: LinkNode | ImageNode): [string, string][] {
  return title === undefined ? [] : [["title", title]];
}
