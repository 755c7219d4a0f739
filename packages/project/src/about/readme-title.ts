import { findHeadings, scanMarkdown } from "@docgenrc/core/prose";

/** Names that a template leaves, and headings that name a chapter. */
const NO_NAME =
  /^(?:readme|about|overview|introduction|(?:table of )?contents|description|name|synopsis|installation)$/i;
/** "Lamp is a small library" opens with the name. Any other sentence, such as a notice, has none. */
const NAME_AND_CLAIM = /^(?!(?:this|it) )(\S+) is (?:an?|the) .*/i;
const SENTENCE = /^(?:this|it) .*\b(?:is|has)\b/i;
const MAX_NAME_LENGTH = 80;

/** The README's first heading, if it may be the project's name. */
export function readmeTitle(markdown: string): string | undefined {
  const [first] = findHeadings(scanMarkdown(markdown));
  const inHtml = /<h1\b[^<>]*>([\s\S]{0,1000}?)<\/h1>/i.exec(markdown.slice(0, 2000))?.[1];
  const isTitle = first && (first.level === 1 || /^\s*#/.test(markdown));
  const name = (inHtml ?? (isTitle ? first.text : ""))
    .slice(0, 2000)
    .replace(/!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])?|<[^<>]*>|\{#[\w-]+\}/g, "")
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, "$1")
    .replace(/[*`]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(NAME_AND_CLAIM, "$1");
  return name === "" || name.length > MAX_NAME_LENGTH || NO_NAME.test(name) || SENTENCE.test(name) ? undefined : name;
}
