import { HTML_TAGS } from "@docgenrc/core";
import { close, type Token } from "./token.js";

/** All others are dropped: event handlers, styles, and whatever else could run, load or cover something. */
const HARMLESS_ATTRIBUTES = new Set(
  "align alt colspan dir height href id lang name open reversed rowspan scope src start title type valign width".split(
    " ",
  ),
);

// Neither can run past a `<`, which keeps the scan linear.
const TAG = /<(\/?)([a-z][a-z\d]*)([\s/](?:"[^"<]*"|'[^'<]*'|[^"'<>]){0,10000})?>/iy;
const ATTRIBUTE = /([^\s/="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;

/** Reads the author's HTML. Only the tags and attributes known to be harmless become markup; other tags are text. */
export function addRawHtml(html: string, tokens: Token[], decode: (text: string) => string): void {
  const lastCommentEnd = html.lastIndexOf("-->");
  let done = 0;
  const skip = (start: number, end: number): void => {
    if (start > done) tokens.push(decode(html.slice(done, start)));
    done = end;
  };
  for (let at = html.indexOf("<"); at >= 0; at = html.indexOf("<", Math.max(at + 1, done))) {
    if (html.startsWith("<!--", at) && at < lastCommentEnd) {
      skip(at, html.indexOf("-->", at) + "-->".length);
      continue;
    }
    TAG.lastIndex = at;
    const [whole = "", slash, name = "", attributes = ""] = TAG.exec(html) ?? [];
    const tag = name.toLowerCase();
    if (!HTML_TAGS.has(tag)) continue;
    const read = readAttributes(tag, attributes, decode);
    // A comment about `<img>` or `<img src="...">` means the tag itself.
    if (tag === "img" && !/[a-z\d\uE000]/i.test(read.get("src") ?? "")) continue;
    skip(at, at + whole.length);
    tokens.push(slash ? close(tag) : { type: "open", tag, attributes: read });
  }
  skip(html.length, html.length);
}

function readAttributes(tag: string, written: string, decode: (text: string) => string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = "", doubleQuoted, singleQuoted, bare] of written.matchAll(ATTRIBUTE)) {
    const key = name.toLowerCase();
    const isMisplaced = (key === "href" && tag !== "a") || (key === "src" && tag !== "img");
    if (!HARMLESS_ATTRIBUTES.has(key) || isMisplaced) continue;
    attributes.set(key === "name" ? "id" : key, decode(doubleQuoted ?? singleQuoted ?? bare ?? ""));
  }
  return attributes;
}
