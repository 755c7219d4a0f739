import { type InlineNode, type TagNode, texOnOneLine } from "@docgenrc/core/prose";

const VOID_TAGS = new Set(["br", "hr", "img", "wbr"]);

/** The open tags that a tag ends by opening. */
const ENDED_BY = new Map<string, readonly string[]>([
  ["li", ["p", "li"]],
  ...["dt", "dd"].map((name) => [name, ["p", "dt", "dd"]] as const),
  ...["td", "th"].map((name) => [name, ["p", "td", "th"]] as const),
  ["tr", ["p", "td", "th", "tr"]],
  ...["tbody", "tfoot"].map((name) => [name, ["p", "td", "th", "tr", "thead", "tbody"]] as const),
  ...["p", "div", "ul", "ol", "dl", "table", "pre", "blockquote"].map((name) => [name, ["p"]] as const),
]);

const asEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Text for a place where HTML is read, and perhaps Markdown and a template language too. */
function escapeMarks(text: string): string {
  return text.replace(/[&<>"'\\`*_[\]{}|$]/g, asEntity);
}

export function openingTag(name: string, attributes: Iterable<readonly [string, string]>): TagNode {
  const valid = new Map([...attributes].filter(([key]) => /^[a-z][a-z\d-]*$/.test(key)));
  const list = [...valid].map(([key, value]) => ` ${key}="${value.replace(/[&<>"\\`*{}|]/g, asEntity)}"`);
  return { type: "tag", name, closes: false, attributes: valid, written: `<${name}${list.join("")}>` };
}

export function closingTag(name: string): TagNode {
  return { type: "tag", name, closes: true, attributes: new Map(), written: `</${name}>` };
}

/** Makes the author's tags nest. A tag left open fails a VitePress build, and takes the rest of the page in others. */
export class OpenTags {
  private readonly names: string[] = [];
  private readonly counts = new Map<string, number>();

  get isEmpty(): boolean {
    return this.names.length === 0;
  }

  /** The tags to write in place of this one. */
  add(tag: TagNode): TagNode[] {
    const { name } = tag;
    if (VOID_TAGS.has(name)) return tag.closes ? [] : [tag];
    const tags: TagNode[] = [];
    if (tag.closes) {
      const others = (this.counts.get(name) ?? 0) - 1;
      while (others >= 0 && this.counts.get(name) !== others) tags.push(this.close());
      return tags;
    }
    while (ENDED_BY.get(name)?.includes(this.names.at(-1) ?? "")) tags.push(this.close());
    this.names.push(name);
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    return [...tags, tag];
  }

  closeAll(): TagNode[] {
    const tags: TagNode[] = [];
    while (!this.isEmpty) tags.push(this.close());
    return tags;
  }

  private close(): TagNode {
    const name = this.names.pop() ?? "";
    this.counts.set(name, (this.counts.get(name) ?? 0) - 1);
    return closingTag(name);
  }
}

/** For a block of HTML, in which no Markdown is read. Links and images are tags already. */
export function toHtml(nodes: readonly InlineNode[]): string {
  return nodes.map(nodeToHtml).join("");
}

function nodeToHtml(node: InlineNode): string {
  // A blank line would end the block.
  if (typeof node === "string") return escapeMarks(node).replace(/\n(?=[ \t]*\n)/g, asEntity);
  switch (node.type) {
    case "text":
      return nodeToHtml(node.text);
    case "code":
      return `<code>${escapeMarks(node.text)}</code>`;
    case "math":
      return mathAsText(texOnOneLine(node.tex), node.display ?? false);
    case "anchor":
      return `${openingTag("a", [["id", node.id]]).written}</a>`;
    case "emphasis":
      return node.strong ? `<strong>${toHtml(node.content)}</strong>` : `<em>${toHtml(node.content)}</em>`;
    case "strike":
      return `<del>${toHtml(node.content)}</del>`;
    case "break":
      return "<br>";
    case "tag":
      return node.written;
    default:
      return "";
  }
}

/** A formula in the marks that MathJax and KaTeX look for on a web page, for a generator that has no maths itself. */
export function mathAsText(tex: string, display: boolean): string {
  return escapeMarks(display ? `\\[${tex}\\]` : `\\(${tex}\\)`);
}
