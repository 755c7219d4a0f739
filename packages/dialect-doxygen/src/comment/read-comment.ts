import { type CommentPart, type DocComment, emptyDescription, type FileContext, saysNothing } from "@docgenrc/c-docs";
import { raiseHeadings } from "@docgenrc/comment-prose";
import type { DoxygenOptions } from "../options.js";
import { expandAliases } from "./aliases.js";
import { endClause } from "./clauses.js";
import { nameHeadings, openMarkdownPage } from "./markdown-page.js";
import { endAllHiding, scopeMark } from "./marks.js";
import { Reading } from "./reading.js";
import { isPlain, Tokeniser } from "./tokeniser.js";

/** What one comment says, in order. Text before the first command that names a subject belongs to that subject. */
export function readComment(comment: DocComment, file: FileContext<DoxygenOptions>): CommentPart[] {
  if (comment.marker === "plain") return [scopeMark(/^[^{}]*\{/.test(comment.text) ? "{" : "}", comment.line)];
  const words = comment.text.trim();
  // Only a file that is one comment has no extent.
  const isPage = comment.end === 0;
  if (!isPage && isPlain(words)) {
    const description = emptyDescription(comment.text);
    description.body = [{ type: "prose", prose: [words] }];
    return [{ type: "adjacent", line: comment.line, description }];
  }

  const reading = new Reading(expandAliases(comment.text, file.options.aliases), comment, file);
  const tokeniser = new Tokeniser(reading.text, reading, 0, 0);
  if (isPage) openMarkdownPage(tokeniser);
  tokeniser.run();
  endClause(tokeniser, reading.text.length);
  if (reading.suspended) endAllHiding(tokeniser);
  reading.closeSubject();
  if (reading.headings && isPage) nameHeadings(reading.headings);
  if (reading.headings) raiseHeadings(reading.headings);

  const { parts, subject, description } = reading;
  if (subject || (saysNothing(description) && description.groups.length === 0)) return parts;
  const adjacent: CommentPart = { type: "adjacent", line: comment.line, description };
  return parts.length === 0 ? [adjacent] : [...parts, adjacent];
}
