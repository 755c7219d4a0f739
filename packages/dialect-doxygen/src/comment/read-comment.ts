import { type CommentPart, type DocComment, emptyDescription, type FileContext, saysNothing } from "@docgenrc/c-docs";
import { raiseHeadings } from "@docgenrc/comment-prose";
import type { DoxygenOptions } from "../options.js";
import { expandAliases } from "./aliases.js";
import { endClause } from "./clauses.js";
import { nameHeadings, openMarkdownPage } from "./markdown-page.js";
import { endAllHiding, scopeMark } from "./marks.js";
import { readRstComment } from "./rst.js";
import { DoxygenState } from "./state.js";
import { isPlain, Tokeniser } from "./tokeniser.js";

/** Some authors open each comment with the name of its header, also as `task. h`. That is no summary. */
const HEADER_LINE = /^\s*[\w-]+\. ?h(?=\n)/;

/** What one comment says, in order. Text before the first command that names a subject belongs to that subject. */
export function readComment(comment: DocComment, file: FileContext<DoxygenOptions>): CommentPart[] {
  if (comment.marker === "plain") return [scopeMark(/^[^{}]*\{/.test(comment.text) ? "{" : "}", comment.line)];
  const words = comment.text.trim();
  // Only a file that is one comment has no extent.
  const isPage = comment.end === 0;
  if (!isPage && isPlain(words) && !HEADER_LINE.test(words)) {
    const description = emptyDescription(comment.text);
    description.body = [{ type: "prose", prose: [words] }];
    return [{ type: "adjacent", line: comment.line, description }];
  }
  const inRst = isPage ? undefined : readRstComment(comment, file);
  if (inRst) return saysNothing(inRst) ? [] : [{ type: "adjacent", line: comment.line, description: inRst }];

  const state = new DoxygenState(expandAliases(comment.text, file.options.aliases), comment, file);
  const tokeniser = new Tokeniser(state.text, state, 0, 0);
  if (isPage) openMarkdownPage(tokeniser);
  else tokeniser.skip(0, HEADER_LINE.exec(state.text)?.[0].length ?? 0);
  tokeniser.run();
  endClause(tokeniser, state.text.length);
  if (state.suspended) endAllHiding(tokeniser);
  state.closeSubject();
  if (state.headings && isPage) nameHeadings(state.headings);
  if (state.headings) raiseHeadings(state.headings);

  const { parts, subject, description } = state;
  if (subject || (saysNothing(description) && description.groups.length === 0)) return parts;
  const adjacent: CommentPart = { type: "adjacent", line: comment.line, description };
  return parts.length === 0 ? [adjacent] : [...parts, adjacent];
}
