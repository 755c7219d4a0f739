import { type BlockNode, type InlineNode, readProse, type TagNode } from "@docgenrc/core/prose";
import { mapBlock } from "./map-block.js";
import { closingTag, openingTag, toHtml } from "./tags.js";

const SCRIPT_URL = /^(?:(?:java|vb)script:|data:(?!image\/))/i;
/** What a Markdown reader or a browser may still decode or skip in a URL. */
const DISGUISE = /&#(x[\da-f]+|\d+);?|&(colon|Tab|NewLine);|[\\\s\p{Cc}]/giu;
/** What may stand between the mark that opens a URL and its scheme. */
const GAP = String.raw`[\0- <>]`;
/** Markdown without one of these holds no script, and need not be parsed. */
const SIGNS_OF_SCRIPT = [
  // A scheme, plain or in disguise, where a link's URL starts.
  new RegExp(
    String.raw`(?:\][(:]|<)${GAP}{0,80}(?:${GAP}{80}|(?:javascript|vbscript|data):|(?:[jvd][a-z]*)?(?:&[#cTN]|\\[:&]|\t))`,
    "i",
  ),
  // An attribute in a tag, which may go on in the next line of a quote. No tag that is read as HTML holds a `<`.
  /<[a-z][a-z\d]*(?=\s)(?:"[^"<]*"|'[^'<]*'|>(?<=\n[ >]{1,200})|[^"'<>]){0,10000}?\s(?:on[a-z]+|href|src)\s*=/i,
  /--!>/,
];

export function holdsScript(markdown: string): boolean {
  if (!SIGNS_OF_SCRIPT.some((sign) => sign.test(markdown))) return false;
  const filter = new ScriptFilter();
  filter.blocks(readProse([markdown]));
  return filter.removed > 0;
}

/** Takes out what a browser would run: `javascript:` links and event handlers. Their text stays. */
export class ScriptFilter {
  /** How many it has taken out. */
  removed = 0;

  blocks(nodes: readonly BlockNode[]): BlockNode[] {
    return nodes.map((node) => this.block(node));
  }

  phrase(nodes: readonly InlineNode[]): InlineNode[] {
    return nodes.flatMap((node) => this.inline(node));
  }

  private block(node: BlockNode): BlockNode {
    if (node.type !== "html") return mapBlock(node, this);
    const before = this.removed;
    const content = this.phrase(node.content);
    return this.removed === before ? node : { ...node, content, written: [toHtml(content.flatMap(asTags))] };
  }

  private inline(node: InlineNode): InlineNode | InlineNode[] {
    if (typeof node === "string") return node;
    switch (node.type) {
      case "emphasis":
      case "strike":
        return { ...node, content: this.phrase(node.content) };
      case "link": {
        const content = this.phrase(node.content);
        return isScriptUrl(node.url) ? this.replace(content) : { ...node, content };
      }
      case "image":
        return isScriptUrl(node.url) ? this.replace([node.alt]) : node;
      case "tag":
        return this.tag(node);
      case "comment":
        // A browser ends a comment at `--!>` too, and reads the rest as HTML.
        return node.written.includes("--!>") ? this.replace([]) : node;
      default:
        return node;
    }
  }

  private tag(node: TagNode): InlineNode | InlineNode[] {
    const harmless = [...node.attributes].filter(
      ([name, value]) => !name.startsWith("on") && !(/^(?:href|src)$/.test(name) && isScriptUrl(value)),
    );
    // Of two attributes with one name the tree keeps the last, and a browser the first.
    const hasDuplicate = /[\s"'/](href|src)\s*=.*[\s"'/]\1\s*=/is.test(node.written);
    if (harmless.length === node.attributes.size && !hasDuplicate) return node;
    return this.replace([node.closes ? closingTag(node.name) : openingTag(node.name, harmless)]);
  }

  private replace(replacement: InlineNode[]): InlineNode[] {
    this.removed++;
    return replacement;
  }
}

function isScriptUrl(url: string): boolean {
  const plain = url.replace(DISGUISE, (_, code?: string, name?: string) => {
    if (code !== undefined) return String.fromCharCode(Number(`0${code}`)).trim();
    return name === "colon" ? ":" : "";
  });
  return SCRIPT_URL.test(plain.replace(/^\p{Cc}+/u, ""));
}

/** A block of HTML cannot hold the Markdown of a link or image. */
function asTags(node: InlineNode): InlineNode[] {
  if (typeof node === "string") return [node];
  if (node.type === "image") return [openingTag("img", Object.entries({ src: node.url, alt: node.alt }))];
  if (node.type !== "link") return [node];
  return [openingTag("a", [["href", node.url]]), ...node.content, closingTag("a")];
}
