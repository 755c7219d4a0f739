import { code } from "@docgenrc/core/plugin";
import { linkTo } from "./addresses.js";
import { readPre } from "./code.js";
import { type Flow, HTML_COLUMN } from "./flow.js";
import type { ProseReader } from "./reader.js";
import { readHtmlTable } from "./tables.js";
import { blanksStart, decodeEntities, matchAt } from "./text.js";

const AUTOLINK = /<(?:([a-z][a-z\d+.-]+:\/\/[^\s<>]+|mailto:[^\s<>]+)|([\w.+-]+@[\w-]+(?:\.[\w-]+)+))>/iy;
const TAG = /<(\/?[a-z][a-z\d]*)(\s+[a-z-]+=[^<>`]*|\s*\/?)>/iy;
const CODE_TEXT = /([^<@\\#`]+)<\/(?:code|tt)>/iy;
const END_LINK = /<\/a>|<a\s/gi;
const END_HEADING = /<\/h[1-6]>/gi;

export function attribute(attributes: string, name: string): string | undefined {
  const match = new RegExp(String.raw`\s(?:${name})=(?:"([^"]*)"|'([^']*)'|([^\s"']+))`, "i").exec(attributes);
  return match ? decodeEntities(match[1] ?? match[2] ?? match[3] ?? "") : undefined;
}

/** A tag that no block or piece can stand for stays in the Markdown, with its attributes unread. */
export function readTag(reader: ProseReader, start: number): void {
  const { text } = reader;
  const [autolink, url, email] = matchAt(AUTOLINK, text, start) ?? [];
  if (autolink) reader.put(start, start + autolink.length, linkTo(url ?? `mailto:${email}`, url ?? email));
  const [tag, written, attributes = ""] = matchAt(TAG, text, start) ?? [];
  if (tag === undefined || written === undefined) return;
  const name = written.toLowerCase();
  const end = start + tag.length;
  reader.at = end;
  if (name === "code" || name === "tt") {
    const [span, words] = matchAt(CODE_TEXT, text, end) ?? [];
    if (span && words && !words.includes("()"))
      reader.put(start, end + span.length, code(decodeEntities(words.replace(/\s+/g, " "))));
  } else if (name === "a") readLinkTag(reader, start, attributes);
  else if (name === "pre") readPre(reader, start, end);
  else if (reader.depth === 0) readBlockTag(reader, start, name);
}

function readLinkTag(reader: ProseReader, start: number, attributes: string): void {
  const { text, at } = reader;
  const close = reader.find(END_LINK, at);
  const url = attribute(attributes, "href");
  if (url === undefined || close?.[0][1] !== "/") return;
  const content = reader.phrase(text.slice(at, close.index), start);
  reader.put(start, close.index + close[0].length, { type: "link", url, content });
}

const BLOCK_TAG = /^\/?(?:[uod]l|li|d[td]|p)$/;
const BLANKS = /\s*/y;

/** Authors also close a term with a second `<dt>`, or not at all. */
const TERM = /((?:(?!<\/?d[tdl]\b|\n\n)[\s\S]){1,500}?)\s*(?:<\/dt>|(?:<dt>\s*)?(?=<dd\b))/iy;

function readTerm(reader: ProseReader, start: number): void {
  const [whole, written] = matchAt(TERM, reader.text, reader.at) ?? [];
  if (whole === undefined || written === undefined) return;
  const { at } = reader;
  reader.put(at, at + whole.length, { type: "emphasis", strong: true, content: reader.phrase(written, start) });
}

/** Ends what began within the last item of the HTML list at `list`. */
function leaveToItem(flow: Flow, list: number): void {
  if (list < 0 || flow.open.length <= list + 2) return;
  flow.endProse();
  flow.open.length = list + 2;
}

/** `name` is in small letters, with the slash of a closer. The tag ends at `reader.at`. */
export function readBlockTag(reader: ProseReader, start: number, name: string): void {
  const { flow, text, at } = reader;
  if (name === "table") readHtmlTable(reader, start);
  const close = /^h[1-6]$/.test(name) ? reader.find(END_HEADING, at) : null;
  if (close) {
    reader.skip(start, close.index + close[0].length);
    const prose = [`${"#".repeat(Number(name[1]))} `, ...reader.phrase(text.slice(at, close.index), start)];
    flow.addBlock({ type: "prose", prose });
  }
  if (!BLOCK_TAG.test(name)) return;

  const opensText = !name.startsWith("/") && matchAt(BLANKS, text, at);
  reader.skip(blanksStart(reader, start), opensText ? BLANKS.lastIndex : at);
  const list = flow.open.findLastIndex(({ isHtmlList }) => isHtmlList);
  if (name === "/dd" || name === "/li") leaveToItem(flow, list);
  else if (name === "dd") flow.addText(flow.prose ? "<br>" : "");
  else if (name === "li" || name === "dt") {
    if (list >= 0) flow.open.length = list + 1;
    else flow.leave(0);
    flow.startItem(list >= 0 ? HTML_COLUMN : 0, flow.open[list]?.ordered ?? false);
    if (name === "dt") readTerm(reader, start);
  } else if (name.endsWith("p")) flow.endProse();
  else if (/^[uod]l$/.test(name)) {
    flow.enter({ column: HTML_COLUMN, blocks: flow.inner, ordered: name === "ol", isHtmlList: true });
  } else if (name.endsWith("l") && list >= 0) {
    flow.endProse();
    flow.open.length = list;
  }
}
