import type { Declaration, Scan } from "@docgenrc/c-syntax";
import type { Block } from "@docgenrc/core/plugin";
import { hasLabel, readTitle, unframe } from "@docgenrc/plain-text";
import type { CDialectDefinition, CommentPart, DocComment, FileContext, FoundComment } from "../definition.js";
import type { Description } from "../description.js";
import { describePlainly } from "./describe.js";
import { joinedText } from "./join-comments.js";
import { readName } from "./named.js";

const COMMAND = /(?<!\w)[@\\][a-z{}]/;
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

/** Reads a marked comment, less a first line that only names its subject; and its labels, if it holds no command. */
export function readWithLabels<Options>(
  comment: DocComment,
  file: FileContext<Options>,
  definition: CDialectDefinition<Options>,
): CommentPart[] {
  const parts = definition.readComment(comment, file);
  const [only] = parts;
  const declaration = file.declarationBeside(comment);
  if (parts.length !== 1 || only?.type !== "adjacent" || !declaration) return parts;

  // The first reading has reported all that there is to report.
  const silent: FileContext<Options> = { ...file, report: () => {}, countUnknown: () => {} };
  const read = (text: string): CommentPart[] => definition.readComment({ ...comment, text }, silent);
  const text = withoutOwnName(comment.text, declaration);
  const { params, returns } = only.description;
  if (params.length + returns.length > 0 || !hasLabel(text) || COMMAND.test(text)) {
    return text === comment.text ? parts : read(text);
  }
  const readMarkup = (words: string): Block[] =>
    read(words).flatMap((part) => (part.type === "adjacent" ? part.description.body : []));
  const names = declaration.params?.map(({ name }) => name ?? "");
  const description: Description = describePlainly(text, { params: names, readMarkup });
  return [{ ...only, description }];
}

/** The line stays, empty, so that those below keep their numbers. */
function withoutOwnName(text: string, { name }: Declaration): string {
  const named = readName(text.trimStart());
  if (!named || named.name !== name || named.prototype !== undefined || named.text === "") return text;
  return text.replace(/\S.*/, "");
}
