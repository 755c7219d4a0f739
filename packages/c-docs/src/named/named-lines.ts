import { type Description, emptyDescription, type Param, toBlocks } from "@docgenrc/core/plugin";
import type { SubjectNames } from "./definition.js";

const NAME = String.raw`(?:\w+(?:(?:\.|->)\w+)*(?:\[\w*\]|\(\))?(?:\.\.\.)?|\.\.\.)`;
const NAMED_LINE = new RegExp(String.raw`@(${NAME}(?:, *@?${NAME}){0,32})(?:[ \t]*(:)(?!:)|[ \t]+-+(?!\S))`, "y");
const PLAIN_NAME = /^\w+$/;

/** The start of `@name: text` or `@name - text`. */
interface NamedLine {
  /** As the declaration has them. */
  names: string[];
  hasColon: boolean;
  end: number;
}

export function namedLineAt(text: string, at: number, subject: SubjectNames): NamedLine | undefined {
  NAMED_LINE.lastIndex = at;
  const match = NAMED_LINE.exec(text);
  if (!match) return undefined;
  const written = match[1] as string;
  const isPlain = PLAIN_NAME.test(written) && written !== "Varargs" && written !== "varargs";
  const names = isPlain ? [written] : written.split(/, *@?/).map((name) => declaredName(name, subject));
  return { names, hasColon: match[2] !== undefined, end: NAMED_LINE.lastIndex };
}

/** Only a macro has a name for its variable arguments. */
function declaredName(written: string, subject: SubjectNames): string {
  const name = written.replaceAll("->", ".").replace(/\[\w*\]|\(\)|\.\.\.$/g, "");
  const isVariadic = written.endsWith("...") || (/^varargs$/i.test(name) && subject.has("..."));
  return isVariadic && !subject.has(name) ? "..." : name;
}

/** The text of a `@name:` line, as the description of a member. */
export function memberDescription({ body }: Param, comment = ""): Description {
  const description = emptyDescription(comment);
  description.body = toBlocks(body);
  return description;
}
