import { MARKDOWN_CODE } from "@docgenrc/comment-prose";

/** For the searches that run ahead of the reader, to pass over code. It captures nothing. */
export const ANY_CODE = String.raw`[@\\](?:code|verbatim)\b[\s\S]*?(?:[@\\]end(?:code|verbatim)|$(?![\s\S]))|${MARKDOWN_CODE}`;

/** The first word, and the rest. */
export function splitWord(text: string): [string, string] {
  const trimmed = text.trim();
  const end = trimmed.search(/\s/);
  return end < 0 ? [trimmed, ""] : [trimmed.slice(0, end), trimmed.slice(end).trimStart()];
}

const GLUED = /(?<=[\w\u00C0-\u1FFF\u3040-\uD7FF]|(?:^|[\s"'(])(?:[A-Za-z]:|\.\.?|~))|(?<=['"])\\.['"\\]/y;

/** Whether the `@` or `\` at `at` belongs to the word, path or string before it. */
export function isGlued(text: string, at: number): boolean {
  GLUED.lastIndex = at;
  return GLUED.test(text);
}

const QUOTED =
  /(?<=\/|(?:^|[\s([])["'“‘«]-*|\s--?)|(?<=(?:^|[\s([])["“][^\s"”][^"”\n]{0,200})[^"”\n]{0,200}["”](?!\w)/y;

/** Whether the command at `at` is only spoken of: it stands in quotation marks, or is part of a switch or a path. */
export function isQuoted(text: string, at: number): boolean {
  QUOTED.lastIndex = at;
  return QUOTED.test(text);
}
