import type { LinkedPage, Prose, ProseBlock } from "@docgenrc/core/plugin";
import {
  findLinkDefinitions,
  joinProse,
  type LinkDefinitions,
  readPhrase,
  readProse,
  scanMarkdown,
  showPlaceholders,
  splitCodeSpans,
  splitProse,
} from "@docgenrc/core/prose";
import { fenceDisplayMath, isDisplayMath } from "./display-math.js";
import { ForeignBlockWriter } from "./foreign-blocks.js";
import { ForeignInlineWriter } from "./foreign-inline.js";
import { type PieceWriter, writeParts } from "./pieces.js";
import { ScriptFilter } from "./scripts.js";
import type { ForeignSyntax, InlineContext, MarkdownSyntax, WriteOptions } from "./syntax.js";

const NEEDS_REPAIR = /<[a-z/?!]|```|~~~/i;
const NEEDS_REPAIR_IN_LINE = /[<|\n]/;

/** Writes the prose of one page. */
export interface ProseWriter {
  readonly linkedAnchors: ReadonlySet<string>;
  /** `nested` is true in a list or callout. */
  block(block: ProseBlock, nested: boolean): string;
  inner(prose: Prose, place: InlineContext): string;
}

/** How GitHub's own Markdown is written again, on a page that cannot be passed through. */
const GITHUB: ForeignSyntax = { headingId: () => "", escapable: /./, active: /[~$]/, cutsRowsFirst: true };

export function createProseWriter(page: LinkedPage, syntax: MarkdownSyntax, { verbatim }: WriteOptions): ProseWriter {
  const linkedAnchors = new Set(page.linkedAnchors);
  if (!syntax.foreign || verbatim) return new PassingWriter(syntax, linkedAnchors, !verbatim);
  return new RewritingWriter(syntax, syntax.foreign, linkedAnchors, findLinkDefinitions(page.blocks));
}

/** For a page of GitHub's Markdown from which a script must be taken out. */
export function createFilteringWriter(page: LinkedPage, syntax: MarkdownSyntax): ProseWriter {
  return new RewritingWriter(syntax, GITHUB, new Set(page.linkedAnchors), findLinkDefinitions(page.blocks));
}

/** Passes the author's strings through. Most hold nothing to repair, and need not be joined and scanned. */
class PassingWriter implements ProseWriter, PieceWriter {
  /** The few labels, such as "Returns", are a fifth of all blocks. */
  private readonly labels = new Map<string, string>();

  constructor(
    readonly syntax: MarkdownSyntax,
    readonly linkedAnchors: ReadonlySet<string>,
    private readonly repairs: boolean,
  ) {}

  block({ prose, role }: ProseBlock): string {
    const words = role === "label" ? strongWords(prose) : undefined;
    if (words === undefined) return this.paragraphs(prose);
    const label = this.labels.get(words) ?? this.paragraphs(prose);
    this.labels.set(words, label);
    return label;
  }

  private paragraphs(prose: Prose): string {
    const only = prose.length === 1 ? prose[0] : undefined;
    if (typeof only === "string" && !NEEDS_REPAIR.test(only)) return trimBlankLines(only);
    let isReady = true;
    for (let index = 0; isReady && index < prose.length; index++) {
      const part = prose[index] ?? "";
      isReady = typeof part === "string" ? !NEEDS_REPAIR.test(part) : part.type !== "math";
    }
    return trimBlankLines(writeParts(isReady ? prose : this.repair(prose), "paragraph", this));
  }

  inner(prose: Prose, place: InlineContext): string {
    for (let index = 0; index < prose.length; index++) {
      const part = prose[index];
      if (typeof part === "string" && NEEDS_REPAIR_IN_LINE.test(part)) {
        return writeParts(this.repairLine(prose, place), place, this);
      }
    }
    return writeParts(prose, place, this);
  }

  private repair(prose: Prose): Prose {
    const { markdown: written, pieces } = joinProse(prose);
    const markdown = this.repairs ? closeFence(showPlaceholders(written)) : written;
    const hasFormula = !this.syntax.foreign && pieces.some(isDisplayMath);
    return hasFormula ? fenceDisplayMath({ markdown, pieces }) : splitProse(markdown, pieces);
  }

  private repairLine(prose: Prose, place: InlineContext): Prose {
    const { markdown, pieces } = joinProse(prose);
    const line = toOneLine(markdown, place);
    const shown = this.repairs ? showPlaceholders(line) : line;
    return splitProse(place === "cell" ? this.escapePipes(shown) : shown, pieces);
  }

  /** Only GitHub cuts a row into cells before it looks for code. */
  private escapePipes(cell: string): string {
    if (!this.syntax.foreign) return cell.replace(/(?<!\\)\|/g, "\\|");
    return splitCodeSpans(cell)
      .map(({ text, isCode }) => (isCode ? text : text.replace(/\\.|\|/g, (match) => (match === "|" ? "\\|" : match))))
      .join("");
  }
}

/** Reads the author's strings as GitHub does, and writes them again for another reader. */
class RewritingWriter implements ProseWriter {
  private readonly inline: ForeignInlineWriter;
  private readonly scripts = new ScriptFilter();

  constructor(
    syntax: MarkdownSyntax,
    private readonly foreign: ForeignSyntax,
    readonly linkedAnchors: ReadonlySet<string>,
    private readonly definitions: LinkDefinitions | undefined,
  ) {
    this.inline = new ForeignInlineWriter(syntax, foreign, linkedAnchors);
  }

  block({ prose, headings = [] }: ProseBlock, nested: boolean): string {
    const nodes = this.scripts.blocks(readProse(prose, this.definitions));
    const writer = new ForeignBlockWriter(this.inline, this.foreign, headings);
    return writer.blocks(this.foreign.adapt?.blocks(nodes) ?? nodes, nested);
  }

  inner(prose: Prose, place: InlineContext): string {
    const { markdown, pieces } = joinProse(prose);
    const nodes = this.scripts.phrase(readPhrase(splitProse(toOneLine(markdown, place), pieces), this.definitions));
    return this.inline.write(this.foreign.adapt?.phrase(nodes) ?? nodes, place);
  }
}

/** The text of prose that is nothing but what `strong` gives. */
function strongWords(prose: Prose): string | undefined {
  const only = prose.length === 1 ? prose[0] : undefined;
  if (typeof only !== "object" || only.type !== "emphasis" || !only.strong || only.content.length !== 1)
    return undefined;
  const inner = only.content[0];
  return typeof inner === "object" && inner.type === "text" ? inner.text : undefined;
}

function toOneLine(markdown: string, place: InlineContext): string {
  if (place === "inner" || !markdown.includes("\n")) return markdown;
  const paragraphs = trimBlankLines(markdown).split(/\n(?:[ \t]*\n)+/);
  return paragraphs.map((paragraph) => paragraph.replace(/\n[ \t]*/g, " ")).join(place === "cell" ? "<br>" : " ");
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
  const trimmed = text.trim();
  if (trimmed.length === text.length) return trimmed;
  const firstCharacter = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf("\n", firstCharacter) + 1).trimEnd();
}
