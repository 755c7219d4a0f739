import type { DocComment } from "../comments/doc-comments.js";
import { Fences } from "../comments/fences.js";
import { type LuaDescription, newDescription, type TextLines } from "../description.js";
import { addRemark, LDOC_TAGS, nameSubject, type OwnTag, type TagLine, typed } from "./tags.js";
import { readModifiers, splitWord } from "./words.js";

type OwnTags = ReadonlyMap<string, OwnTag> | undefined;

const TAG = /^[ \t]*@([A-Za-z_]\w*)(?![\w.@-])/;
const COLON_TAG = /^[ \t]*([?!])?([\w.|]+)(\[[^\]]*\])?:(?:\s+|$)/;
/** What LuaDoc's `@class` may say of the thing that `@name` names. */
const LUADOC_CLASSES = new Set(["function", "table", "field", "module"]);

/** Reads a comment by LDoc's rules: a tag's text runs to the next tag. */
export function readLdocTags(comment: DocComment, ownTags: OwnTags, hasColonTags: boolean): LuaDescription {
  const { line } = comment;
  const lines = hasColonTags ? comment.lines.map((text) => fromColonTag(text, ownTags)) : comment.lines;
  const description = newDescription("ldoc", line);
  description.comment = lines.join("\n").trim();
  const fences = new Fences(lines);
  let textLines: TextLines = description;
  let isInUsage = false;
  let luadocName: string | undefined;
  let luadocClass: string | undefined;

  for (let index = 0; index < lines.length; index++) {
    const text = lines[index] as string;
    const match = TAG.exec(text);
    const name = match?.[1];
    if (!match || !name || (isInUsage && !isKnown(name, ownTags))) {
      for (const end = fences.endOf(index); index < end; index++) textLines.lines.push(lines[index] as string);
      textLines.lines.push(lines[index] as string);
      continue;
    }
    const tag = tagLine(name, text.slice(match[0].length), line + index);
    description.hasTags = true;
    textLines = description;
    if (name === "name") luadocName = splitWord(tag.rest)[0];
    else if (name === "class" && LUADOC_CLASSES.has(tag.rest)) luadocClass = tag.rest;
    else textLines = readTag(description, tag, ownTags);
    isInUsage = description.remarks.at(-1) === textLines && description.remarks.at(-1)?.form === "example";
  }
  if (luadocName || luadocClass === "module") {
    description.subject ??= { kind: luadocClass ?? "function", name: luadocName ?? "" };
  }
  return description;
}

/** `tag: text` is `@tag text`, and `?Type: name` and `!Type: name` are typed parameters. */
function fromColonTag(text: string, ownTags: OwnTags): string {
  const [head, mark, word = "", modifiers = ""] = COLON_TAG.exec(text) ?? [];
  if (head === undefined) return text;
  const rest = text.slice(head.length);
  if (mark) return `@tparam ${mark === "?" ? mark : ""}${word} ${rest}`;
  return isKnown(word, ownTags) ? `@${word}${modifiers} ${rest}` : text;
}

function tagLine(tag: string, text: string, line: number): TagLine {
  const written = text[0] === ":" ? text.slice(1) : text;
  const { isOptional, default: value, type, group, rest } = readModifiers(written);
  return { isOptional, default: value, type, group, rest, tag, line, written };
}

function isKnown(name: string, ownTags: OwnTags): boolean {
  return LDOC_TAGS.has(name) || name === "name" || name === "class" || ownTags?.has(name) === true;
}

function readTag(description: LuaDescription, tag: TagLine, ownTags: OwnTags): TextLines {
  let own = ownTags?.get(tag.tag);
  let isTyped = false;
  if (own?.form === "alias") {
    isTyped = own.type === "$1";
    if (!isTyped) tag.type ??= own.type;
    tag.tag = own.tag;
    own = ownTags?.get(own.tag);
  }
  if (own?.form === "kind") return nameSubject(description, own.isModule ? "module" : tag.tag, tag.rest, own.heading);

  const read = LDOC_TAGS.get(tag.tag);
  if (read && own?.form !== "paragraph") return (isTyped ? typed(read) : read)(description, tag);
  if (own?.form === "paragraph" && own.isHidden) return { lines: [], line: tag.line };
  tag.rest = tag.written.trimStart();
  const remark = addRemark(description, tag, "paragraph");
  if (own?.form === "paragraph") remark.label = own.title;
  else remark.isUnknown = true;
  return remark;
}
