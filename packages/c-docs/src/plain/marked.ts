import { type Declaration, entryKind, type Scan } from "@docgenrc/c-syntax";
import { hasLabel, readTitle, unframe } from "@docgenrc/comment-prose";
import { type Block, emptyDescription } from "@docgenrc/core/plugin";
import type { Items } from "../attach/items.js";
import type { CDialectDefinition, CommentPart, DocComment, FileContext, FoundComment, Topic } from "../definition.js";
import { describePlainly } from "./describe.js";
import { joinedText } from "./join-comments.js";
import { EMPTY_TITLE } from "./no-text.js";
import { readHeadline } from "./wording.js";

export const COMMAND = /(?<!\w)[@\\][a-z{}]/;
const MAY_BE_FRAMED = /[-=*]{3}|\/\/\/$/;

/** Banners are no marks, even if they open as a marked comment does. */
export function isBanner({ start, end, unclosed }: FoundComment, { text }: Scan): boolean {
  const written = text.slice(start, end);
  if (unclosed || !MAY_BE_FRAMED.test(written) || COMMAND.test(written)) return false;
  const style = written.startsWith("//") ? "line" : "block";
  const pieces = [{ start, end, style, unclosed } as const];
  const unframed = unframe(joinedText({ start, end, pieces, followsCode: false }, text));
  return unframed.isFramed && (unframed.text === "" || readTitle(unframed)?.rest === "");
}

const HEADING = /^(\s*)#{1,6} +([^\n{]+)(?=\n|$)/;
const BLANK_LINE = /[ \t]*\n[ \t]*\n/y;

/** A comment that touches nothing below is a subheading if it opens with a Markdown heading. */
function readHeading<Options>(
  comment: DocComment,
  file: FileContext<Options>,
  definition: CDialectDefinition<Options>,
): Topic | undefined {
  BLANK_LINE.lastIndex = comment.end;
  if (!BLANK_LINE.test(file.text) || COMMAND.test(comment.text)) return undefined;
  const [opening = "", margin = "", written] = HEADING.exec(comment.text) ?? [];
  // A label over paragraphs opens an essay, which is no description of the macro one blank line on.
  const isAboveMacro = file.declarationBeside(comment)?.kind === "macro" && !comment.isTrailing;
  const isEssay = isAboveMacro && readHeadline(comment.text)?.title.includes("_") === false;
  if (written === undefined && !isEssay) return undefined;
  const title = written?.replace(/ #+ *$/, "").trim();
  const text = margin + comment.text.slice(opening.length);
  const part = definition.readComment({ ...comment, text }, file)[0];
  const description = part?.type === "adjacent" ? part.description : emptyDescription(text);
  return {
    type: "topic",
    kind: title === undefined ? "text" : "subheading",
    line: comment.line,
    name: undefined,
    title,
    description,
    isDefinition: false,
  };
}

/** Only `name()` and `SOME_MACRO :` are sure to name a subject that stands elsewhere. */
const NAMES_OTHER = /\(|^\s*[A-Z\d]+_[A-Z\d_]+\s*:/;
const OWN_NAME = /^\s*(\w+)(?:\(\)[ \t]*(?::[ \t]*|(?=\n))|[ \t]*:?(?=\n))(?=\s*\S)/;

/** A line that is only a header's name, perhaps over the prototype of what the comment is about. */
const HEADER_LINE = /^\s*[\w-]+\. ?h[ \t]*(?=\n)/;
const SYNOPSIS = /^\s*(?:[@\\]code(?:\{\.?c\})?|<pre>)[^(@\\]{0,200}?(\w+)\s*\(/;

/** The declaration that the comment's first lines name, and its text without the line that does only that. */
function readOpening(written: string, beside: Declaration, items: Items): { subject?: Declaration; text: string } {
  // The lines keep their numbers.
  const without = (opening: string): string => opening.replace(/[^\n]/g, "") + written.slice(opening.length);
  const header = (HEADER_LINE.exec(written) ?? EMPTY_TITLE.exec(written))?.[0];
  if (header !== undefined) {
    const text = without(header);
    const name = SYNOPSIS.exec(text)?.[1];
    const item = name === undefined || name === beside.name ? undefined : items.named(name);
    // The first of several prototypes may be that of a later declaration, which has a comment of its own.
    const isOnlyOne =
      item && !new RegExp(String.raw`\b${beside.name?.replaceAll("$", "")}\s*\(`).test(text.slice(0, MAX_SYNOPSIS));
    return {
      subject:
        isOnlyOne && item.start > beside.start && item.start < beside.end + MAX_SYNOPSIS ? item.declaration : undefined,
      text,
    };
  }
  const [opening = "", name] = OWN_NAME.exec(written) ?? [];
  const elsewhere = name !== undefined && NAMES_OTHER.test(opening) ? items.named(name)?.declaration : undefined;
  const subject = name !== undefined && name === beside.name ? beside : elsewhere;
  return { subject, text: subject ? without(opening) : written };
}

/** A synopsis is no longer, and its subject stands no further on. */
const MAX_SYNOPSIS = 400;

/** Reads a marked comment, less an opening `name() :`; and its labels, if it holds no command. */
export function readWithLabels<Options>(
  comment: DocComment,
  file: FileContext<Options>,
  definition: CDialectDefinition<Options>,
  items: Items,
): CommentPart[] {
  // A first-level heading above all code opens the page.
  const opensPage = comment.start < (items.all[0]?.start ?? file.text.length) && /^\s*# /.test(comment.text);
  const heading = opensPage ? undefined : readHeading(comment, file, definition);
  if (heading) return [heading];
  const beside = comment.marker === "plain" ? undefined : file.declarationBeside(comment);
  if (!beside) return definition.readComment(comment, file);

  const { subject: named, text } = readOpening(comment.text, beside, items);
  const readMarkup = (words: string): Block[] => {
    const part = definition.readComment({ ...comment, text: words }, file).find(({ type }) => type === "adjacent");
    return part?.type === "adjacent" ? part.description.body : [];
  };
  const { line } = comment;
  let parts: CommentPart[];
  if (hasLabel(text) && !COMMAND.test(text) && !FIELD_LIST.test(text)) {
    const params = (named ?? beside).params?.map((param) => param.name ?? "");
    parts = [
      { type: "adjacent", line, description: { ...describePlainly(text, { params, readMarkup }), rank: "marked" } },
    ];
  } else parts = definition.readComment({ ...comment, text }, file);

  const [only] = parts;
  if (!named || named === beside || parts.length !== 1 || only?.type !== "adjacent") return parts;
  return [
    {
      type: "subject",
      line,
      description: only.description,
      name: named.name,
      kind: entryKind(named),
      declaration: undefined,
    },
  ];
}

/** A comment in reStructuredText has fields of its own. */
const FIELD_LIST = /^\s*:(?:param|returns?)\b/m;
