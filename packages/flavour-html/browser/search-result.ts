import type { SearchData, SearchRecord } from "../src/site/search-data.js";
import { element, siteUrl } from "./dom.js";
import { escapePattern, foldName } from "./query.js";

const EXCERPT_LENGTH = 160;
const EXCERPT_LEAD = 30;

export function resultElement(record: SearchRecord, pages: SearchData["pages"], words: string[]): HTMLAnchorElement {
  const [name, kind, page, writtenAnchor, text, , deprecated] = record;
  const [url = "", pageTitle = ""] = pages[page] ?? [];
  const anchor = writtenAnchor === 0 ? name : writtenAnchor;
  const href = siteUrl(anchor === "" ? url : `${url}#${anchor.replaceAll("%", "%25")}`) || "#";
  const where = pages.length > 1 && anchor !== "" ? `${kind} in ${pageTitle}` : kind;
  const isCode = !["page", "section", "group"].includes(kind);
  return element(
    "a",
    { href, role: "option", tabindex: "-1" },
    element(isCode ? "code" : "strong", deprecated ? { class: "deprecated" } : {}, ...marked(name, words)),
    element("small", {}, where),
    element("span", {}, ...marked(excerpt(text, name, words), words)),
  );
}

/** The first paragraph, or the part of the text that made it a result. */
function excerpt(text: string, name: string, words: string[]): string {
  const sought = words.find((word) => !foldName(name).includes(foldName(word)));
  const at = sought === undefined ? 0 : Math.max(0, text.toLowerCase().indexOf(sought));
  const paragraph = text.lastIndexOf("\n", at) + 1;
  const start = Math.max(paragraph, text.lastIndexOf(" ", at - EXCERPT_LEAD) + 1);
  const [shown = ""] = text.slice(start, start + EXCERPT_LENGTH).split("\n");
  return start > paragraph ? `… ${shown}` : shown;
}

function marked(text: string, words: string[]): (Node | string)[] {
  const pattern = words.map(escapePattern).join("|");
  return text
    .split(new RegExp(`(${pattern})`, "i"))
    .map((part, index) => (index % 2 === 0 ? part : element("mark", {}, part)));
}
