import { entryKind, type Scan } from "@docgenrc/c-syntax";
import { hasLabel, readTitle, unframe } from "@docgenrc/plain-text";
import type { Items } from "../attach/items.js";
import type { CDialectDefinition, CommentPart, DocComment, FileContext, FoundComment, Topic } from "../definition.js";
import { type Description, emptyDescription } from "../description.js";
import { describePlainly } from "./describe.js";
import { joinedText } from "./join-comments.js";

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

/** A comment that opens with a Markdown heading, and touches nothing below, is the subheading of what follows. */
function readHeading<Options>(
  comment: DocComment,
  file: FileContext<Options>,
  definition: CDialectDefinition<Options>,
  source: string,
): Topic | undefined {
  const [opening, margin = "", written] = HEADING.exec(comment.text) ?? [];
  BLANK_LINE.lastIndex = comment.end;
  if (!opening || !written || !BLANK_LINE.test(source) || COMMAND.test(comment.text)) return undefined;
  const text = margin + comment.text.slice(opening.length);
  const part = definition.readComment({ ...comment, text }, file)[0];
  const description = part?.type === "adjacent" ? part.description : emptyDescription(text);
  const title = written.replace(/ #+ *$/, "").trim();
  return {
    type: "topic",
    kind: "subheading",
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

/** Reads a marked comment, less an opening `name() :`; and its labels, if it holds no command. */
export function readWithLabels<Options>(
  comment: DocComment,
  file: FileContext<Options>,
  definition: CDialectDefinition<Options>,
  items: Items,
  source: string,
): CommentPart[] {
  // A first-level heading above all code opens the page.
  const opensPage = comment.start < (items.all[0]?.start ?? source.length) && /^\s*# /.test(comment.text);
  const heading = opensPage ? undefined : readHeading(comment, file, definition, source);
  if (heading) return [heading];
  const parts = definition.readComment(comment, file);
  const [only] = parts;
  const beside = file.declarationBeside(comment);
  if (parts.length !== 1 || only?.type !== "adjacent" || !beside) return parts;

  const [opening = "", name] = OWN_NAME.exec(comment.text) ?? [];
  const elsewhere = name !== undefined && NAMES_OTHER.test(opening) ? items.named(name)?.declaration : undefined;
  const named = name !== undefined && name === beside.name ? beside : elsewhere;
  // The lines keep their numbers.
  const text = named ? opening.replace(/[^\n]/g, "") + comment.text.slice(opening.length) : comment.text;
  const { params, returns } = only.description;
  const readsLabels = params.length + returns.length === 0 && hasLabel(text) && !COMMAND.test(text);
  if (!named && !readsLabels) return parts;

  // The first reading has reported all that there is to report.
  const silent: FileContext<Options> = { ...file, report: () => {}, countUnknown: () => {} };
  const read = (words: string): Description => {
    const part = definition.readComment({ ...comment, text: words }, silent).find(({ type }) => type === "adjacent");
    return part?.type === "adjacent" ? part.description : emptyDescription(words);
  };
  const names = (named ?? beside).params?.map((param) => param.name ?? "");
  const description = readsLabels
    ? describePlainly(text, { params: names, readMarkup: (words) => read(words).body })
    : read(text);
  if (!named || named === beside) return [{ ...only, description }];
  return [{ type: "subject", line: only.line, description, name, kind: entryKind(named), declaration: undefined }];
}
