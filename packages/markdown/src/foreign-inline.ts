import type { Prose } from "@docgenrc/core/plugin";
import type { InlineNode, LinkNode } from "@docgenrc/core/prose";
import { escapeCharacter, escapeUrl } from "./escape.js";
import { type PieceWriter, writeParts } from "./pieces.js";
import { escapeAttribute, type ForeignSyntax, type InlineContext, type MarkdownSyntax } from "./syntax.js";

/** What any reader may act on. Quotes are left for it to curl. */
const ACTIVE = /[\\`*[\]|]|<(?![ =])|&(?=#?\w+;)|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/;

/** Writes the nodes of a paragraph, heading or cell, so that a reader other than GitHub shows what GitHub shows. */
export class ForeignInlineWriter implements PieceWriter {
  private readonly active: RegExp;

  constructor(
    readonly syntax: MarkdownSyntax,
    private readonly foreign: ForeignSyntax,
    readonly linkedAnchors: ReadonlySet<string>,
  ) {
    this.active = new RegExp(`${ACTIVE.source}|${foreign.active.source}`, "g");
  }

  write(nodes: readonly InlineNode[], place: InlineContext): string {
    return writeParts(this.toProse(nodes, place, []), place, this);
  }

  /** The strings that `toProse` gives are ready. */
  inner(prose: Prose, place: InlineContext): string {
    return writeParts(prose, place, this);
  }

  /** `around` holds the marks that are open. */
  private toProse(nodes: readonly InlineNode[], place: InlineContext, around: readonly string[]): Prose {
    const prose: Prose = [];
    for (const node of nodes) {
      const last = prose.at(-1);
      const parts = this.toParts(node, place, around);
      // A `!` would make the link an image.
      if (parts[0] === "[" && typeof last === "string") prose[prose.length - 1] = last.replace(/!$/, "\\!");
      for (const part of parts) prose.push(part);
    }
    return prose;
  }

  private toParts(node: InlineNode, place: InlineContext, around: readonly string[]): Prose {
    if (typeof node === "string") return [this.escape(node, place)];
    switch (node.type) {
      case "emphasis": {
        const stars = node.strong ? "**" : "*";
        // To other readers, the same stars again would close the outer ones.
        if (around.includes(stars)) return this.toProse(node.content, place, around);
        const content = this.toProse(node.content, place, [...around, stars]);
        return node.isWritten ? [stars, ...content, stars] : [{ type: "emphasis", strong: node.strong, content }];
      }
      case "strike": {
        const text = this.inner(this.toProse(node.content, place, around), place === "paragraph" ? "inner" : place);
        return [this.foreign.strike?.(text) ?? `~~${text}~~`];
      }
      case "link":
        return around.includes("[")
          ? this.toProse(node.content, place, around)
          : this.link(node, place, [...around, "["]);
      case "image":
        return node.title === undefined ? [node] : ["![", { type: "text", text: node.alt }, target(node)];
      case "break":
        return [place === "paragraph" ? "  \n" : "<br>"];
      case "tag":
      case "comment":
        return [node.written.replaceAll("|", "&#124;").replaceAll("\n", " ")];
      default:
        return [node];
    }
  }

  private link(node: LinkNode, place: InlineContext, around: readonly string[]): Prose {
    const { url, title, content } = node;
    if (title !== undefined) return ["[", ...this.toProse(content, place, around), target(node)];
    const showsUrl = content.length === 1 && content[0] === url;
    return [
      { type: "link", url, content: showsUrl ? [{ type: "text", text: url }] : this.toProse(content, place, around) },
    ];
  }

  private escape(text: string, place: InlineContext): string {
    const line = place === "paragraph" ? text : text.replaceAll("\n", " ");
    const escaped = line.replace(
      this.active,
      (match) => escapeCharacter(match.charAt(0), this.syntax) + match.slice(1),
    );
    // To kramdown, `\<` and the `<` of a tag after it are one escape.
    if (escaped.endsWith("\\<")) return `${escaped.slice(0, -2)}&lt;`;
    return place === "heading" ? escaped.replace(/#$/, "\\#") : escaped;
  }
}

function target({ url, title = "" }: { url: string; title: string | undefined }): string {
  return `](${escapeUrl(url)} "${escapeAttribute(title).replaceAll("|", "&#124;").replaceAll("\n", " ")}")`;
}
