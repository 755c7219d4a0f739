import {
  type Description,
  emptyDescription,
  type HeadedComment,
  namedLineAt,
  type SubjectNames,
} from "@docgenrc/c-docs";
import { type AddSection, addText, indentAt, Lines, RstReader, startsRstItem } from "@docgenrc/comment-prose";
import { type Block, code, text as literal, type Prose } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { addExample, addReturn, readLabel } from "./labels.js";
import { MARKS } from "./marks.js";
import { findUnlabelledReturn, listsValues, readValue } from "./returns.js";

/** What the lines that are being read belong to. `values` is a `Return:` section with one value on each line. */
type SectionKind = "summary" | "description" | "param" | "section" | "values";

export function readBody(comment: HeadedComment, subject: SubjectNames): Description {
  return new SectionReader(comment, subject).read();
}

const addSummary: AddSection = (description, blocks) => {
  const [first] = blocks;
  if (first?.type === "prose") description.brief = first.prose;
  addText(description, blocks);
};

/** Cuts a comment into its summary, parameters, description and sections, line by line. */
class SectionReader {
  private readonly description: Description;
  private readonly lines: Lines;
  private readonly blocks: RstReader;
  private section: SectionKind = "description";
  private add: AddSection = addText;
  /** The indent of the line that opens the section. */
  private indent = 0;
  private isBelowDescription = false;

  constructor(
    private readonly comment: HeadedComment,
    private readonly subject: SubjectNames,
  ) {
    const { text, path } = comment;
    this.description = emptyDescription(text);
    this.lines = new Lines(text);
    this.blocks = new RstReader(this.lines, this.description, { path, isLoose: true, marks: MARKS });
  }

  read(): Description {
    const { lines, blocks, description } = this;
    const { head } = this.comment;
    this.readHeadLine();
    for (let isAfterBlank = false; lines.index < lines.length; lines.index++) {
      const line = lines.at(lines.index);
      if (line === "") blocks.output.endParagraph();
      else this.readLine(line, isAfterBlank);
      isAfterBlank = line === "";
    }
    this.add(description, blocks.take());
    if (head?.type === "topic") description.body = underHeading(head.title, description.body, this.comment.path);
    else findUnlabelledReturn(description);
    return description;
  }

  private readHeadLine(): void {
    const { lines, comment } = this;
    const { head, text } = comment;
    if (head?.type !== "symbol" && head?.type !== "topic") return;
    lines.index = lines.filledFrom(0);
    if (head.type === "symbol") {
      const lineEnd = text.indexOf("\n", head.end);
      this.start(
        "summary",
        addSummary,
        lines.indentOf(lines.index),
        text.slice(head.end, lineEnd < 0 ? undefined : lineEnd),
      );
    }
    lines.index++;
  }

  private readLine(line: string, isAfterBlank: boolean): void {
    const { blocks } = this;
    const indent = indentAt(line, 0);
    const words = indent === 0 ? line : line.slice(indent);
    const kind = this.comment.head?.type;
    if (words[0] === "@" && kind !== "topic" && this.readParam(words, indent, isAfterBlank)) return;
    if (isAfterBlank && kind !== "members" && this.endsAt(words, indent)) this.start("description", addText, 0, "");
    if (isAfterBlank && blocks.readIndentedCode(words, indent)) return;
    if (kind !== "topic" && kind !== "members" && this.readSection(words, indent)) return;
    if (this.section === "values" && this.readReturnValue(words)) return;
    this.isBelowDescription ||= this.section === "description";
    blocks.readLine(words, indent, isAfterBlank);
  }

  /** Whether the section ends before this line, which follows a blank one. */
  private endsAt(words: string, indent: number): boolean {
    const { section, blocks, lines } = this;
    if (section === "description") return false;
    if (section === "summary") return true;
    if (indent > this.indent) return false;
    if (section === "param") return true;
    if (blocks.isEmpty) return false;
    if (!startsRstItem(words)) return true;
    return !blocks.isInList && section !== "values" && !lines.at(lines.index - 2).endsWith(":");
  }

  private start(section: SectionKind, add: AddSection, indent: number, words: string): void {
    this.add(this.description, this.blocks.take());
    this.section = section;
    this.add = add;
    this.indent = indent;
    this.blocks.readOpening(words, indent);
  }

  private readParam(words: string, indent: number, isAfterBlank: boolean): boolean {
    const { subject, comment, description } = this;
    const named = namedLineAt(words, 0, subject);
    if (!named) return false;
    const { names, hasColon, end } = named;
    const isWithinMember = comment.head?.type === "members" && this.section === "param";
    const mustBeKnown = !hasColon || this.isBelowDescription || isWithinMember || /^returns?$/i.test(names[0] ?? "");
    if (mustBeKnown && !names.some((name) => subject.has(name))) return false;
    // A member's own text goes on to list the arguments of a callback.
    this.isBelowDescription ||= isWithinMember && isAfterBlank;
    if (isWithinMember && this.isBelowDescription) return false;

    const location = { file: comment.path, line: comment.line + this.lines.index };
    const add: AddSection = (_, body) => {
      for (const name of names) description.params.push({ name, direction: undefined, body, location });
    };
    this.start("param", add, indent, words.slice(end).trimStart());
    return true;
  }

  private readSection(words: string, indent: number): boolean {
    const label = readLabel(words);
    if (!label) return false;
    const { lines } = this;
    const { add } = label;
    const rest = words.slice(label.end);
    if (add === addReturn && listsValues(rest, lines)) {
      this.start("values", add, indent, readValue(rest) ? "" : rest);
      this.readReturnValue(rest);
    } else this.start(add === addText ? "description" : "section", add, indent, rest);
    this.isBelowDescription ||= add === addText;
    const isCode =
      add === addExample && rest === "" && !startsRstItem(lines.at(lines.filledFrom(lines.index + 1)).trimStart());
    if (isCode) this.blocks.readCode(lines.index + 1, indent);
    return true;
  }

  private readReturnValue(words: string): boolean {
    const found = readValue(words);
    if (!found) return false;
    const marked = this.blocks.output.inline(found.value);
    const value: Prose = marked.every((piece) => typeof piece !== "string" && piece.type === "text")
      ? [code(found.value)]
      : marked;
    this.start("values", ({ returns }, body) => returns.push({ value, body }), this.indent, words.slice(found.end));
    return true;
  }
}

/** The author's own headings go below the title. The file's name is the page's heading already. */
function underHeading(title: string, blocks: Block[], path: string): Block[] {
  if (title === "" || `/${path}`.endsWith(`/${title}`)) return blocks;
  const [first] = blocks;
  const isRepeated = first?.type === "section" && plainText(first.heading ?? []) === title;
  const lowered = blocks
    .slice(isRepeated ? 1 : 0)
    .map((block) => (block.type === "section" ? { ...block, level: (block.level ?? 1) + 1 } : block));
  return [{ type: "section", heading: [literal(title)], level: 1, blocks: [] }, ...lowered];
}
