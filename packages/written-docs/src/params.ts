// Reads a list or a table of parameters.

import { type Block, type Param, paragraph, type TableBlock } from "@docgenrc/core/plugin";
import { between, paragraphWords, withoutStart, wordsOf } from "./words.js";

/** `name: text`, `name - text`, `{name} (type) text` and the like. */
const ITEM =
  /^\{?([A-Za-z_]\w*|\.\.\.)\}?(\??)(?: ?\(([^()]{1,80}(?:\([^()]*\)[^()]{0,80})?)\))?(?: ?[:.,]| +[-–—]+)?(?: +|$)/;

/**
 * The parameters, if every item of the block is one that the function has. Under no label, an item must also part its
 * name from its text, since "`size` must be even" is a sentence.
 */
export function readParamList(block: Block, names: ReadonlySet<string>, isLabelled: boolean): Param[] | undefined {
  const params =
    block.type === "table"
      ? readTable(block)
      : block.type === "list" && !block.ordered
        ? block.items.map((item) => readItem(item, isLabelled))
        : [];
  const known = params.filter((param): param is Param => param !== undefined && names.has(param.name));
  return known.length > 0 && known.length === params.length ? known : undefined;
}

/** The words of a sentence that says no more than "The arguments are:". */
const LEAD_IN_WORD =
  /the|its?|this|function|method|following|arguments|parameters|to \w+\(\)|are|as follows|takes|accepts/;
const LEAD_IN = new RegExp(String.raw`(?:^|(?<=\.)\s)(?:(?:${LEAD_IN_WORD.source})(?:\s|:$)){1,8}$`, "i");

/** The block above a list of parameters, once that list has left the text. */
export function withoutLeadIn(block: Block): Block[] {
  const start = paragraphWords(block).search(LEAD_IN);
  if (block.type !== "prose" || start < 0) return [block];
  return start > 0 ? [{ ...block, prose: between(block.prose, 0, start) }] : [];
}

function readItem([first, ...rest]: Block[], isLabelled: boolean): Param | undefined {
  const words = paragraphWords(first);
  const [head, name, mark, remark] = ITEM.exec(words) ?? [];
  if (first?.type !== "prose" || head === undefined || name === undefined) return undefined;
  if (!isLabelled && !/[:.\-–—)] *$/.test(head)) return undefined;
  const text = head.length < words.length ? [paragraph(...withoutStart(first.prose, head.length))] : [];
  return { name, ...readRemark(remark, mark === "?"), body: [...text, ...rest] };
}

/** What stands in brackets after the name: `string, optional`. */
function readRemark(remark = "", isMarked: boolean): Pick<Param, "type" | "optional"> {
  const type = remark.replace(/(?:^|, ?)(?:optional|required)$|^(?:optional|required),? ?/i, "");
  return { type: type || undefined, optional: isMarked || /\boptional\b/i.test(remark) || undefined };
}

const COLUMNS = {
  name: /^(?:name|param(?:eter)?s?|arg(?:ument)?s?)$/i,
  type: /^types?$/i,
  default: /^default(?: value)?$/i,
  text: /^(?:desc(?:ription)?|meaning|notes?|details)$/i,
};

/** A table with a column that a parameter has no place for stays a table. */
function readTable({ head, rows }: TableBlock): Param[] {
  const titles = head.map((cell) => wordsOf(cell).trim());
  const columns = Object.values(COLUMNS).map((title) => titles.findIndex((written) => title.test(written)));
  if (columns[0] !== 0 || columns.filter((column) => column >= 0).length < titles.length) return [];
  return rows.map((row) => {
    const [name, type, value, text = []] = columns.map((column) => row[column]);
    return {
      name: wordsOf(name).trim(),
      type: wordsOf(type).trim() || undefined,
      default: wordsOf(value).trim() || undefined,
      body: wordsOf(text).trim() === "" ? [] : [paragraph(...text)],
    };
  });
}
