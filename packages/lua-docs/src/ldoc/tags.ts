import {
  type LuaDescription,
  newDescription,
  newItem,
  newRemark,
  type Remark,
  type TextLines,
  type TypedItem,
} from "../description.js";
import { each } from "../tag-table.js";
import { type Modifiers, splitType, splitWord } from "./words.js";

/** A tag that a project defines. */
export type OwnTag =
  /** Another name for `tag`. Its `type` is fixed, or is `$1` for the tag's first word. */
  | { form: "alias"; tag: string; type: string | undefined }
  | { form: "kind"; heading: string | undefined; isModule: boolean }
  | { form: "paragraph"; title: string | undefined; isHidden: boolean };

/** A tag's first line. */
export interface TagLine extends Modifiers {
  tag: string;
  line: number;
  /** All after the name, modifiers too. */
  written: string;
}

/** Gives the textLines that the tag's later lines belong to. */
export type TagReader = (description: LuaDescription, tag: TagLine) => TextLines;

/** The group of `@error`, which comes after all others. */
export const ERROR_GROUP = -1;

function readItem({ rest, type, line, isOptional, default: value }: TagLine): TypedItem {
  // A remark in brackets may be glued to the name.
  const [word, text] = splitWord(rest.replace(/^(\w+)\(/, "$1 ("));
  const item = newItem(word.replace(/[:,]$/, ""), type, text, line);
  item.isOptional = isOptional;
  item.default = value;
  return item;
}

const readParam: TagReader = (description, tag) => {
  if (tag.rest === "") return description;
  const param = readItem(tag);
  description.params.push(param);
  return param;
};

const readReturn: TagReader = ({ returns }, { rest, type, group, line }) => {
  const result = newItem("", type, rest, line);
  result.group = group;
  returns.push(result);
  return result;
};

const readError: TagReader = (description, tag) => {
  readReturn(description, { ...tag, rest: "", type: "nil", group: ERROR_GROUP });
  return readReturn(description, { ...tag, type: "string", group: ERROR_GROUP });
};

const readField: TagReader = (holder, tag) => {
  if (tag.rest === "") return holder;
  const { name, lines, isOptional } = readItem(tag);
  const description = newDescription("ldoc", tag.line);
  description.lines = lines;
  description.type = tag.type;
  if (tag.default !== undefined)
    description.remarks.push(newRemark("default", "paragraph", `\`${tag.default}\``, tag.line));
  holder.fields.push({ name, isOptional, description });
  return description;
};

/** The reader of a tag whose first word is a type. */
export function typed(read: TagReader): TagReader {
  return (description, tag) => {
    const [type, rest] = splitType(tag.rest);
    // A lone word after `@tparam` is all that is known of the parameter.
    if (rest !== "" || read === readReturn) {
      tag.type = type || undefined;
      tag.rest = rest;
    }
    return read(description, tag);
  };
}

const readTypeTag: TagReader = (description, tag) => {
  tag.type ??= tag.tag;
  return readParam(description, tag);
};

export function addRemark(description: LuaDescription, { tag, rest, line }: TagLine, form: Remark["form"]): Remark {
  const remark = newRemark(tag, form, rest, line);
  description.remarks.push(remark);
  return remark;
}

const remark =
  (form: Remark["form"]): TagReader =>
  (description, tag) =>
    addRemark(description, tag, form);

/** Words after the name are part of the description, and so are later lines. */
export function nameSubject(description: LuaDescription, kind: string, text: string, heading?: string): TextLines {
  const [, name = "", rest = ""] = /^([^\s(]*)(?:\([^()]*\))?\s*(.*)$/s.exec(text) ?? [];
  // A comment has one subject. A further name is shown with it.
  if (description.subject) description.remarks.push(newRemark(kind, "paragraph", name, description.line));
  else if (name !== "" || kind === "section") description.subject = { kind, name, heading };
  // A section's id may have several words, which mostly repeat its title.
  if (kind !== "section" || description.lines.join("\n").trim() !== text) description.lines.push("", rest);
  return description;
}

const readSubject: TagReader = (description, { tag, rest }) => nameSubject(description, tag, rest);

const readScript: TagReader = (description, { rest }) => {
  nameSubject(description, "module", rest);
  if (description.subject) description.subject.isScript = true;
  return description;
};

const readLocalFunction: TagReader = (description, { rest }) => {
  description.isHidden = true;
  return nameSubject(description, "function", rest);
};

const readDeprecated: TagReader = (description, tag) => {
  description.isDeprecated = true;
  return addRemark(description, tag, "callout");
};

/** A tag that has nothing to show. Later lines are description. */
const setting =
  (set: (description: LuaDescription, text: string) => unknown): TagReader =>
  (description, { rest }) => {
    set(description, rest);
    return description;
  };

const hide = setting((description) => (description.isHidden = true));
const makeStatic = setting((description) => (description.isStatic = true));

export const LDOC_TAGS: ReadonlyMap<string, TagReader> = new Map<string, TagReader>([
  ["param", readParam],
  ["tparam", typed(readParam)],
  ...each("int string tab func bool number thread", readTypeTag),
  ["return", readReturn],
  ["treturn", typed(readReturn)],
  ["error", readError],
  ["field", readField],
  ["tfield", typed(readField)],
  ["see", remark("see")],
  ["usage", remark("example")],
  ...each("author copyright license release since raise", remark("paragraph")),
  ...each("warning todo fixme", remark("callout")),
  ["deprecated", readDeprecated],
  ["script", readScript],
  ...each("module classmod submodule function table type factory section", readSubject),
  ["lfunction", readLocalFunction],
  ...each("local private", hide),
  ...each("static constructor", makeStatic),
  ["alias", setting((description, text) => (description.alias = splitWord(text)[0]))],
  ["within", setting((description, text) => (description.within = text || undefined))],
  ...each<TagReader>("pragma set charset export", (description) => description),
]);
