import { type InlineNode, type TagNode, texOnOneLine, textOf } from "@docgenrc/core/prose";
import { escapeCode, escapeText } from "./escape.js";

const ROMAN = 0;
export const BOLD = 1;
const ITALIC = 2;
const FONTS = ["\\fR", "\\fB", "\\fI", "\\f(BI"];

const WEB_ADDRESS = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const STARTS_LINE = /^(?:br|tr|li|p|d[dt]|div|summary|h[1-6r])$/;
const PARTS_WORDS = /^t[dh]$/;

/** The escaped text between the line breaks that the author asked for. None is empty, and each ends in roman. */
export function inlineLines(nodes: readonly InlineNode[], font = ROMAN): string[] {
  const writer = new InlineWriter();
  writer.write(nodes, font);
  writer.endLine();
  return writer.lines;
}

export const inlineLine = (nodes: readonly InlineNode[], font = ROMAN): string => inlineLines(nodes, font).join(" ");

class InlineWriter {
  readonly lines: string[] = [];
  private line = "";
  private font = ROMAN;
  private lastCharacter = " ";
  private needsSpace = false;
  /** The address of an `<a>` that is still open. */
  private openAddress: string | undefined;

  write(nodes: readonly InlineNode[], font: number): void {
    for (const node of nodes) {
      if (typeof node === "string") this.addText(node, font);
      else this.writeNode(node, font);
    }
  }

  endLine(): void {
    if (this.line !== "") this.lines.push(this.font === ROMAN ? this.line : this.line + FONTS[ROMAN]);
    this.line = "";
    this.font = ROMAN;
    this.lastCharacter = " ";
  }

  private writeNode(node: Exclude<InlineNode, string>, font: number): void {
    switch (node.type) {
      case "text":
        this.addText(node.text, font);
        break;
      case "code":
        this.add(escapeCode(node.text), font | BOLD, node.text);
        break;
      case "math":
        this.add(escapeCode(texOnOneLine(node.tex)), font, node.tex);
        break;
      case "emphasis":
        this.write(node.content, font | (node.strong ? BOLD : ITALIC));
        break;
      case "strike":
        this.write(node.content, font);
        break;
      case "link":
        this.addLink(node.content, node.url, font);
        break;
      case "image":
        this.addText(node.alt, font);
        break;
      case "tag":
        this.addTag(node, font);
        break;
      case "break":
        this.endLine();
        break;
      case "anchor":
      case "comment":
        break;
    }
  }

  private addLink(label: InlineNode[], url: string, font: number): void {
    const words = textOf(label);
    const isAddress = WEB_ADDRESS.test(url);
    const saysIt = isAddress && [words, `mailto:${words}`, `http://${words}`].includes(url);
    if (!saysIt) this.write(label, font);
    if (!isAddress) return;
    this.needsSpace ||= !saysIt;
    this.add(escapeCode(`<${saysIt ? words : url}>`), font, ">");
  }

  private addTag({ name, closes, attributes }: TagNode, font: number): void {
    if (name === "img") this.addText(attributes.get("alt") ?? "", font);
    // Without a mark, 2<sup>96</sup> would read as 296.
    else if (name === "sup" && !closes) this.add(escapeCode("^"), font, "^");
    else if (STARTS_LINE.test(name)) this.endLine();
    else if (PARTS_WORDS.test(name)) this.needsSpace = true;
    else if (name === "a") {
      if (this.openAddress !== undefined) this.addLink([], this.openAddress, font);
      this.openAddress = closes ? undefined : attributes.get("href");
    }
  }

  private addText(text: string, font: number): void {
    this.add(escapeText(text, this.lastCharacter), font, text);
  }

  /** A change of font clings to a word, so that no line holds nothing else. */
  private add(escaped: string, font: number, written: string): void {
    const words = escaped.trim();
    this.needsSpace ||= escaped.startsWith(" ");
    this.lastCharacter = written.at(-1) ?? this.lastCharacter;
    if (words === "") return;
    if (this.needsSpace && this.line !== "") {
      if (font !== this.font && this.font !== ROMAN) this.changeFont(ROMAN);
      this.line += " ";
    }
    if (font !== this.font) this.changeFont(font);
    this.line += words;
    this.needsSpace = escaped.endsWith(" ");
  }

  private changeFont(font: number): void {
    this.line += FONTS[font];
    this.font = font;
  }
}
