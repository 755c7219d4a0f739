import { type Declaration, entryKind, type Scan } from "@docgenrc/c-syntax";
import { hasLabel, readTitle, unframe } from "@docgenrc/comment-prose";
import { type Block, emptyDescription } from "@docgenrc/core/plugin";
import type { Items } from "../attach/items.js";
import type { CDialectDefinition, CommentPart, DocComment, FileContext, FoundComment, Topic } from "../definition.js";
import { describePlainly } from "./describe.js";
import { joinedText } from "./join-comments.js";
import { EMPTY_TITLE } from "./opening.js";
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
/** As in `open() :`, `open() and close() :`, and a name alone on its line. */
const OWN_NAMES = /^\s*(?:\w+\(\)(?:(?:,| and| &) \w+\(\)){0,8}[ \t]*(?::[ \t]*|(?=\n))|\w+[ \t]*:?(?=\n))(?=\s*\S)/;

/** A line that is only a header's name, perhaps over the prototypes of what the comment is about. */
const HEADER_LINE = /^\s*[\w-]+\. ?h[ \t]*(?=\n)/;
const SYNOPSIS = /^\s*(?:[@\\]code(?:\{\.?c\})?|<pre>)([^@\\<]*)/;
/** The subjects of a synopsis stand no further on, and it is no longer. */
const MAX_SYNOPSIS = 1000;

/** What a comment's first lines say that it is about, and its text without the line that says only that. */
interface Opening {
  subjects: Declaration[];
  text: string;
}

/** The lines keep their numbers. */
const without = (opening: string, text: string): string => opening.replace(/[^\n]/g, "") + text.slice(opening.length);

function readSynopsis(written: string, beside: Declaration, items: Items): Opening | undefined {
  const header = (HEADER_LINE.exec(written) ?? EMPTY_TITLE.exec(written))?.[0];
  if (header === undefined) return undefined;
  const text = without(header, written);
  const names = SYNOPSIS.exec(text.slice(0, MAX_SYNOPSIS))?.[1]?.match(/\w+(?=\s*\()/g) ?? [];
  const isNear = ({ start }: Declaration): boolean => start >= beside.start && start < beside.end + MAX_SYNOPSIS;
  const subjects = [...new Set(names)].flatMap((name) => items.named(name)?.declaration ?? []).filter(isNear);
  return { subjects, text };
}

function readOwnName(written: string, beside: Declaration, items: Items): Opening | undefined {
  const opening = OWN_NAMES.exec(written)?.[0] ?? "";
  const subjects = (opening.match(/\w+(?=\(|[ \t]*:?$)/g) ?? []).map((name) =>
    name === beside.name ? beside : NAMES_OTHER.test(opening) ? items.named(name)?.declaration : undefined,
  );
  const isKnown = subjects.length > 0 && subjects.every((one) => one !== undefined);
  return isKnown ? { subjects, text: without(opening, written) } : undefined;
}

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

  const opening = readSynopsis(comment.text, beside, items) ?? readOwnName(comment.text, beside, items);
  const { subjects = [], text = comment.text } = opening ?? {};
  const readMarkup = (words: string): Block[] => {
    const part = definition.readComment({ ...comment, text: words }, file).find(({ type }) => type === "adjacent");
    return part?.type === "adjacent" ? part.description.body : [];
  };
  const { line } = comment;
  let parts: CommentPart[];
  if (hasLabel(text) && !COMMAND.test(text) && !FIELD_LIST.test(text)) {
    const params = (subjects[0] ?? beside).params?.map((param) => param.name ?? "");
    parts = [
      { type: "adjacent", line, description: { ...describePlainly(text, { params, readMarkup }), rank: "marked" } },
    ];
  } else parts = definition.readComment({ ...comment, text }, file);

  const [only] = parts;
  if (subjects.every((one) => one === beside) || parts.length !== 1 || only?.type !== "adjacent") return parts;
  return subjects.map((subject) => {
    // Of the parameters of several subjects, each takes its own.
    const params = only.description.params.filter(
      ({ name }) => subjects.length === 1 || subject.params?.some((param) => param.name === name),
    );
    const description = { ...only.description, params };
    return { type: "subject", line, description, name: subject.name, kind: entryKind(subject), declaration: undefined };
  });
}

/** A comment in reStructuredText has fields of its own. */
const FIELD_LIST = /^\s*:(?:param|returns?)\b/m;
