import { posix } from "node:path";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import { type Page, type Section, toBlocks } from "../model/page.js";
import { firstSentence } from "../prose/first-sentence.js";
import { findHeadings, type WrittenHeading } from "../prose/headings.js";
import { scanMarkdown } from "../prose/lines.js";
import { plainText } from "../prose/plain-text.js";

// For dialects whose comments are plain Markdown, in which the author writes the headings.

/** The text of an entry. A heading that only repeats its name is left out of `body`, where a layout adds its own. */
export function textAsWritten(comment: string, name?: string): Pick<Entry, "comment" | "summary" | "body"> {
  const { heading, rest } = splitHeading(comment);
  const body = heading && heading.text.replace(/[`*\\]|\(\)/g, "") === name ? rest : comment;
  return { comment, summary: firstSentence(rest), body: body.trim() === "" ? [] : [body] };
}

/** A comment without code that opens with a heading below the first level becomes the subheading of what it leads. */
export function withSubheadings<Data>(entries: readonly Entry<Data>[]): Entry<Data>[] {
  const marked = [...entries];
  let open: { index: number; level: number; entry: Entry<Data> } | undefined;
  entries.forEach((entry, index) => {
    const { heading, rest } = splitHeading(entry.comment ?? "");
    const isOutside = open && (open.entry.location.file !== entry.location.file || (heading?.level ?? 7) <= open.level);
    if (isOutside) open = undefined;
    if (entry.declaration !== undefined && open) {
      marked[open.index] = open.entry;
      marked[index] = { ...entry, subheading: open.entry.title };
    } else if (entry.declaration === undefined && heading && heading.level > 1) {
      const title = plainText([heading.text]).trim();
      const body = rest.trim() === "" ? undefined : [rest];
      open = { index, level: heading.level, entry: { ...entry, kind: "subheading", title, body } };
    }
  });
  return marked;
}

/** A page of comments in the given order, each followed by its declaration. Its first heading is its title. */
export function pageAsWritten(path: string, entries: readonly IdentifiedEntry[]): Page {
  const [first] = entries;
  const blocks = entries.filter((entry) => !entry.hidden).map(sectionAsWritten);
  const [opening, next] = blocks;
  const title = opening?.heading && plainText(opening.heading).trim();
  const introduction = entries.find(({ id }) => id === (opening?.blocks.length ? opening : next)?.entryId);
  const summary = introduction?.declaration === undefined ? introduction?.summary : undefined;
  return { path, title: title || posix.basename(path), summary, source: first?.location.file, blocks };
}

function sectionAsWritten({ id, name, comment = "", declaration, language }: IdentifiedEntry): Section {
  const { heading, rest } = splitHeading(comment);
  const blocks = toBlocks([rest]);
  if (declaration !== undefined) blocks.push({ type: "code-block", role: "declaration", text: declaration, language });
  // A heading wishes for no id, so that the author's own links to it work in every flavour.
  const place = heading ? { heading: [heading.text], level: heading.level } : { id: name };
  return { type: "section", entryId: id, ...place, blocks };
}

/** Parts the `#` heading that a text starts with from the rest. One with an id of its own stays in the text. */
function splitHeading(markdown: string): { heading?: WrittenHeading; rest: string } {
  const start = markdown.length - markdown.trimStart().length;
  if (markdown[start] !== "#") return { rest: markdown };
  const lineEnd = markdown.indexOf("\n", start);
  const end = lineEnd < 0 ? markdown.length : lineEnd;
  const [heading] = findHeadings(scanMarkdown(markdown.slice(markdown.lastIndexOf("\n", start) + 1, end)));
  return heading?.text && !/[#}]$/.test(heading.text) ? { heading, rest: markdown.slice(end + 1) } : { rest: markdown };
}
