import { splitCode } from "./split-code.js";

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The tags that authors mean as markup. Any other `<word>` is a placeholder, which the reader must see. */
export const HTML_TAGS = words(
  `a abbr b blockquote br caption center cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr
  i img ins kbd li mark ol p picture pre q s samp small span strike strong sub summary sup table tbody td tfoot th
  thead tr tt u ul var wbr`,
);

/** Tags that need no closer, or whose closer may stand in a later comment. */
const MAY_STAY_OPEN = words("br dd details div dt figcaption figure hr img li p tbody td tfoot th thead tr wbr");

const MAY_HOLD_TAG = /<[a-z/?!]/i;
const ATTRIBUTE = String.raw`\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'=<>]+))?`;
const OPENER = new RegExp(
  [
    String.raw`\\[\\<]`,
    String.raw`\]\(<`,
    // The address in a link definition.
    String.raw`\]:(?<=(?:^|\n) {0,3}\[[^\]\n]{1,200}\]:)[ \t]*<[^<>\n]*>(?=[ \t]*(?:["'(\n]|$))`,
    String.raw`<[a-z][a-z\d+.-]{1,31}:(?!:)[^\s<>]*>`,
    String.raw`<[\w.+-]+@[\w.-]+>`,
    String.raw`<(/?)([a-z][a-z\d]*)(?:${ATTRIBUTE})*\s*/?>`,
    "<!--",
    "<(?=[a-z/?!])",
  ].join("|"),
  "gi",
);

/** A link target, as opposed to a link or a mention of the tag. */
const ANCHOR = /^<a\s+(?:id|name)\s*=\s*["']?\w[^\s"'>]*["']?\s*\/?>$/i;
const ELIDED_VALUE = /=\s*["']?(?:\.\.\.|…)["']?[\s/>]/;
const IMAGE_SOURCE = /\ssrc\s*=\s*(?:"[^"]*?|'[^']*?|[^\s"'>]*?)[a-z\d\u00C0-\u1FFF\u3040-\uFFFF]/i;

/** A comment about `<img>` or `<img src="...">` means the tag itself. */
export function namesNoImage(tag: string): boolean {
  return !IMAGE_SOURCE.test(tag);
}

/**
 * Escapes each `<` that a renderer would swallow as HTML though the author meant it to be seen: `<T>`, and the
 * `<table>` of `list<table>`, which is never closed. An anchor that lacks its closer gets one.
 */
export function showPlaceholders(markdown: string): string {
  if (!MAY_HOLD_TAG.test(markdown)) return markdown;
  const closed = new Set(Array.from(markdown.matchAll(/<\/([a-z\d]+)\s*>/gi), (match) => match[1]?.toLowerCase()));
  const commentsClose = markdown.includes("-->");
  const isMarkup = (opener: string, slash: string | undefined, name: string | undefined): boolean => {
    if (name === undefined) return opener === "<!--" ? commentsClose : opener !== "<";
    if (!HTML_TAGS.has(name) || (name === "img" && namesNoImage(opener))) return false;
    return slash === "/" || closed.has(name) || (MAY_STAY_OPEN.has(name) && !ELIDED_VALUE.test(opener));
  };
  const repair = (opener: string, slash: string | undefined, name: string | undefined): string => {
    const isLoneAnchor = name === "a" && (opener.endsWith("/>") || !closed.has(name)) && ANCHOR.test(opener);
    if (isLoneAnchor) return `${opener.replace(/\s*\/?>$/, ">")}</a>`;
    return isMarkup(opener, slash, name) ? opener : `&lt;${opener.slice(1)}`;
  };
  const show = (text: string): string =>
    text.replace(OPENER, (opener, slash, name) => repair(opener, slash, name?.toLowerCase()));
  return splitCode(markdown)
    .map(({ text, isCode }) => (isCode ? text : show(text)))
    .join("");
}
