import {
  joinProse,
  type Prose,
  type ProseBlock,
  scanMarkdown,
  showPlaceholders,
  splitCodeSpans,
  splitProse,
} from "@docgenrc/core";
import { adaptBlocks } from "./adapt-blocks.js";
import { adaptInline } from "./adapt-inline.js";
import { escapePipes } from "./escape.js";
import { type PieceWriter, writeParts } from "./pieces.js";
import type { MarkdownSyntax, Place, WriteOptions } from "./syntax.js";

const NEEDS_REPAIR = /<|```|~~~/;
const NEEDS_REPAIR_IN_LINE = /[<|\n]/;

/** Writes the prose of one page. */
export class ProseWriter implements PieceWriter {
  constructor(
    readonly syntax: MarkdownSyntax,
    readonly linkedAnchors: ReadonlySet<string>,
    private readonly options: WriteOptions,
  ) {}

  block({ prose, headings = [] }: ProseBlock): string {
    const { syntax } = this;
    const written = this.write(prose, "paragraph", (markdown) => {
      if (this.options.verbatim) return markdown;
      const shown = showPlaceholders(markdown);
      return syntax.foreign ? adaptBlocks(shown, headings, syntax, syntax.foreign) : closeFence(shown);
    });
    return trimBlankLines(written);
  }

  inner(prose: Prose, place: Place): string {
    const { syntax } = this;
    return this.write(prose, place, (markdown) => {
      const line = place === "inner" ? markdown : toOneLine(markdown, place === "cell" ? "<br>" : " ");
      const shown = this.options.verbatim ? line : showPlaceholders(line);
      const adapted = syntax.foreign && !this.options.verbatim ? adaptInline(shown, syntax, syntax.foreign) : shown;
      if (place !== "cell" || !adapted.includes("|")) return adapted;
      if (!syntax.foreign) return adapted.replace(/(?<!\\)\|/g, "\\|");
      return splitCodeSpans(adapted)
        .map(({ text, isCode }) => (isCode ? text : escapePipes(text)))
        .join("");
    });
  }

  /** Most text for GitHub holds nothing to repair, and need not be joined and scanned. */
  private isReady(markdown: string, place: Place): boolean {
    return !this.syntax.foreign && !(place === "paragraph" ? NEEDS_REPAIR : NEEDS_REPAIR_IN_LINE).test(markdown);
  }

  private write(prose: Prose, place: Place, prepare: (markdown: string) => string): string {
    if (prose.every((part) => typeof part !== "string" || this.isReady(part, place)))
      return writeParts(prose, place, this);
    const { markdown, pieces } = joinProse(prose);
    return writeParts(splitProse(prepare(markdown), pieces), place, this);
  }
}

function toOneLine(markdown: string, paragraphBreak: string): string {
  if (!markdown.includes("\n")) return markdown;
  const paragraphs = trimBlankLines(markdown).split(/\n(?:[ \t]*\n)+/);
  return paragraphs.map((paragraph) => paragraph.replace(/\n[ \t]*/g, " ")).join(paragraphBreak);
}

/** A fence that the author left open would turn the rest of the page into code. */
function closeFence(markdown: string): string {
  if (!markdown.includes("```") && !markdown.includes("~~~")) return markdown;
  const last = scanMarkdown(markdown).findLast(({ kind }) => kind !== "fenced");
  if (last?.kind !== "fence-start" || last.containers.length > 0) return markdown;
  return `${markdown.trimEnd()}\n${/`+|~+/.exec(last.content)?.[0]}`;
}

/** The first line keeps its indentation, which may make it code. */
function trimBlankLines(text: string): string {
  const firstCharacter = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf("\n", firstCharacter) + 1).trimEnd();
}
