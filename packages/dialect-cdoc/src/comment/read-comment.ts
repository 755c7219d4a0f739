import { type Block, type Content, type Location, nearestSpelling } from "@docgenrc/core/plugin";
import { readBlocks, runOn } from "./blocks.js";
import { type Passage, slicePassage, toLine } from "./passage.js";
import { splitTags } from "./split-tags.js";
import { type Place, TAGS } from "./tag-table.js";

export interface WrittenTag {
  name: string;
  /** Of `@param` and `@throws`: what the text is about. */
  argument?: string;
  body: Content;
  location: Location;
}

/** What the comments of one entry say, in source order. */
export interface Documentation {
  body: Block[];
  tags: WrittenTag[];
}

/** Adds what a comment says to the documentation of its entry. `places` is what that entry counts as. */
export function readComment(comment: Passage, places: Place[], into: Documentation): void {
  for (const { tag, passage } of splitTags(comment)) {
    if (tag === undefined) for (const block of readBlocks(passage)) into.body.push(block);
    else if (isAccepted(tag, passage, places)) into.tags.push(readTag(tag, passage));
  }
}

const PLACE_NAMES: Record<Place, string> = {
  preamble: "in the preamble",
  function: "on a function",
  struct: "on a struct",
  "static declaration": "on a static variable",
  declaration: "on a declaration",
};

function isAccepted(name: string, passage: Passage, places: Place[]): boolean {
  const refuse = (code: string, cause: string, hint = ""): false => {
    passage.warn(code, passage.locate(0), `@${name} ${cause}; "${toLine(passage.text)}" is left out${hint}`);
    return false;
  };
  const rule = TAGS.get(name);
  if (!rule) {
    const nearest = nearestSpelling(name, TAGS.keys());
    return refuse("unknown-tag", "is not a cdoc tag", nearest ? ` (did you mean @${nearest}?)` : "");
  }
  const accepted = passage.isModern ? rule.modern : rule.classic;
  if (!accepted || accepted.some((place) => places.includes(place))) return true;
  return refuse("misplaced-tag", `belongs ${accepted.map((place) => PLACE_NAMES[place]).join(" or ")}`);
}

function readTag(name: string, whole: Passage): WrittenTag {
  const location = whole.locate(0);
  const passage = slicePassage(whole, name.length + 1);
  if (name === "allow") {
    const words = toLine(passage.text);
    if (/[\p{L}\p{N}]/u.test(words))
      whole.warn("misplaced-text", location, `@allow takes no text; "${words}" is left out`);
    return { name, body: [], location };
  }
  if (name !== "param" && name !== "throws") return { name, body: runOn(readBlocks(passage)), location };
  const { argument, end } = readArgument(passage);
  return { name, argument: toLine(argument), body: runOn(readBlocks(slicePassage(passage, end))), location };
}

/** `[a, b] text`, or all up to the first colon, tab or line end. */
function readArgument(passage: Passage): { argument: string; end: number } {
  const { text } = passage;
  const open = /^[ \t]*\[/.exec(text)?.[0].length;
  const close = open === undefined ? -1 : text.indexOf("]");
  if (close >= 0) return { argument: text.slice(open, close), end: close + 1 };
  if (open !== undefined) {
    passage.warn("unclosed-markup", passage.locate(open - 1), '"[" is never closed; it is shown as written');
  }
  const { 0: head = "", 1: argument = "" } = /^\s*([^:\t\n]*)(?:[ \t]*:)?/.exec(text) ?? [];
  return { argument, end: head.length };
}
