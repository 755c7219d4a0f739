import type { SearchData, SearchRecord } from "../src/site/search-data.js";
import { element, siteUrl } from "./dom.js";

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

/** The start of the text, or the part of it that made it a result. */
function excerpt(text: string, name: string, words: string[]): string {
  const sought = words.find((word) => !name.toLowerCase().includes(word));
  const at = sought === undefined ? 0 : text.toLowerCase().indexOf(sought);
  const start = at > EXCERPT_LEAD ? text.lastIndexOf(" ", at - EXCERPT_LEAD) + 1 : 0;
  return (start > 0 ? "… " : "") + text.slice(start, start + EXCERPT_LENGTH);
}

function marked(text: string, words: string[]): (Node | string)[] {
  const pattern = words.map((word) => word.replace(/[^\w\u0080-\uFFFF]/g, "\\$&")).join("|");
  return text
    .split(new RegExp(`(${pattern})`, "i"))
    .map((part, index) => (index % 2 === 0 ? part : element("mark", {}, part)));
}
