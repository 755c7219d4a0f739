import { closingBacktick, type Passage, slicePassage } from "./passage.js";
import { TAGS } from "./tag-table.js";

/** A tag with its text, or a stretch of the description. */
export interface Segment {
  tag?: string | undefined;
  /** With the tag's own `@name`. */
  passage: Passage;
}

interface Cut {
  at: number;
  tag?: string | undefined;
}

const LINE_TAG = /(?<=^|\n)([ \t]*)@([A-Za-z]\w*)/g;

export function splitTags(comment: Passage): Segment[] {
  const cuts = Array.from(comment.text.matchAll(LINE_TAG), ({ 1: margin = "", 2: tag, index }) => ({
    at: index + margin.length,
    tag,
  }));
  const segments = cutAt({ passage: comment }, cuts);
  return comment.isModern ? segments.flatMap((segment) => cutAt(segment, modernCuts(segment))) : segments;
}

function cutAt({ tag, passage }: Segment, cuts: Cut[]): Segment[] {
  return [{ at: 0, tag }, ...cuts]
    .map((cut, index) => ({ tag: cut.tag, passage: slicePassage(passage, cut.at, cuts[index]?.at) }))
    .filter((segment) => segment.passage.text.trim() !== "");
}

/** Known tags in mid-line, outside code, and the blank lines that end tags. */
function modernCuts({ tag, passage }: Segment): Cut[] {
  const marks = /\\"[^\n]*|\\[^\n]|`|(?<=\s)@(\w+)|\n(?=[ \t]*\n)/g;
  const cuts: Cut[] = [];
  let inTag = tag !== undefined;
  for (let mark = marks.exec(passage.text); mark; mark = marks.exec(passage.text)) {
    const { 0: written, 1: name, index: at } = mark;
    if (written === "`") marks.lastIndex = (closingBacktick(passage, at) ?? at) + 1;
    else if (name === undefined ? written === "\n" && inTag : TAGS.has(name)) {
      cuts.push({ at, tag: name });
      inTag = name !== undefined;
    }
  }
  return cuts;
}
