import { entryKind, type Scan } from "@docgenrc/c-syntax";
import { hasLabel, readTitle, unframe } from "@docgenrc/plain-text";
import type { Items } from "../attach/items.js";
import type { CDialectDefinition, CommentPart, DocComment, FileContext, FoundComment } from "../definition.js";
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

const OWN_NAME = /^\s*(\w+)(?:\(\)[ \t]*(?::[ \t]*|(?=\n))|[ \t]*:?(?=\n))(?=\s*\S)/;

/** Reads a marked comment, less an opening `name() :`; and its labels, if it holds no command. */
export function readWithLabels<Options>(
  comment: DocComment,
  file: FileContext<Options>,
  definition: CDialectDefinition<Options>,
  items: Items,
): CommentPart[] {
  const parts = definition.readComment(comment, file);
  const [only] = parts;
  const beside = file.declarationBeside(comment);
  if (parts.length !== 1 || only?.type !== "adjacent" || !beside) return parts;

  const [opening = "", name] = OWN_NAME.exec(comment.text) ?? [];
  const elsewhere = name !== undefined && opening.includes("(") ? items.named(name)?.declaration : undefined;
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
