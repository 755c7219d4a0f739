import { type Callout, type Content, type Entry, type Param, type Return, toBlocks } from "@docgenrc/core/plugin";
import { commonIndent, removeIndent } from "../comments/margins.js";
import type { Description, Item, Passage, Remark } from "../description.js";
import { valueLine } from "../luals/state.js";
import { readMarkdown, type Setting, summaryOf } from "../prose/markdown.js";
import { readSee } from "../prose/see.js";
import { fromVimHelp } from "../prose/vim-help.js";

const CALLOUTS = new Map<string, Pick<Callout, "kind" | "title">>([
  ["deprecated", { kind: "caution", title: "Deprecated" }],
  ["warning", { kind: "warning" }],
  ["todo", { kind: "note", title: "To do" }],
  ["fixme", { kind: "important", title: "To fix" }],
]);
const LABELS = new Map([
  ["raise", "Raises"],
  ["seealso", "See also"],
  ["nodiscard", "The result must be used"],
]);
const CODE_INDENT = 4;

/** Changes `entry`, to which it gives all that the description says but its parameters. */
export function describe(entry: Entry, description: Description, setting: Setting): void {
  const { lines, returns, remarks } = description;
  if (description.comment !== undefined) entry.comment = description.comment;
  if (description.isHidden) entry.hidden = true;
  if (description.isDeprecated) entry.deprecated = true;
  if (description.style === "luals") entry.typeNotation = "luals";
  if (description.overloads) entry.overloads = description.overloads;
  if (description.generics?.length) entry.generics = description.generics;

  const first = lines.findIndex((line) => line !== "");
  if (first >= 0) {
    const markdown = fromVimHelp(first > 0 ? lines.slice(first) : lines)
      .join("\n")
      .trimEnd();
    const summary = summaryOf(markdown);
    const body = readMarkdown(markdown, description.line + first, setting);
    entry.body = body;
    if (summary !== undefined)
      entry.summary = summary === markdown ? body : readMarkdown(summary, description.line + first, setting);
  }
  if (returns.length > 0) entry.returns = returns.map((result) => toReturn(result, setting));
  for (const remark of remarks) addRemark(entry, remark, setting);
}

/** The text of a tag. Its later lines lose the indent by which they hang under it. */
export function tagText({ lines }: Passage): string {
  if (lines.length === 1) return lines[0] as string;
  const copy = fromVimHelp(lines).slice();
  const indent = commonIndent(copy, 1);
  const isCode = copy[1] === "" && indent >= CODE_INDENT;
  if (!isCode) removeIndent(copy, 1, indent);
  return copy.join("\n").replace(/^\n+/, "").trimEnd();
}

function itemBody(item: Item, setting: Setting): Content | undefined {
  let markdown = tagText(item);
  if (item.values) markdown = `${markdown}\n\n${item.values.map(valueLine).join("\n")}`.trimStart();
  return markdown === "" ? undefined : readMarkdown(markdown, item.line, setting);
}

export function toParam(item: Item, setting: Setting): Param {
  return {
    name: item.name,
    type: item.type,
    optional: item.isOptional || undefined,
    default: item.default,
    body: itemBody(item, setting),
    location: { file: setting.reading.file, line: item.line },
  };
}

function toReturn(item: Item, setting: Setting): Return {
  return { type: item.type, name: item.name || undefined, group: item.group, body: itemBody(item, setting) };
}

function addRemark(entry: Entry, remark: Remark, setting: Setting): void {
  const { tag, form, line } = remark;
  if (remark.isUnknown) setting.reading.unknownTags.push({ tag, line });
  if (form === "example") {
    const code = exampleCode(remark);
    if (code === "") return;
    entry.examples ??= [];
    entry.examples.push({ code, language: "lua" });
    return;
  }
  const markdown = tagText(remark);
  if (form === "callout") {
    if (markdown === "" && tag === "deprecated") return;
    const blocks = toBlocks(readMarkdown(markdown, line, setting));
    // A copy, as the summary may be the same list.
    const body = entry.body === entry.summary ? [...(entry.body ?? [])] : (entry.body ?? []);
    body.push({ type: "callout", kind: "note", ...CALLOUTS.get(tag), blocks });
    entry.body = body;
    return;
  }
  entry.tags ??= [];
  if (form === "see") {
    for (const body of readSee(markdown, line, setting)) entry.tags.push({ name: tag, label: "See also", body });
  } else {
    const body = markdown === "" ? undefined : readMarkdown(markdown, line, setting);
    entry.tags.push({ name: tag, label: remark.label ?? LABELS.get(tag), body });
  }
}

const FENCED = /^```\w*\n((?:(?!```).*\n)*)```$/;

function exampleCode({ lines }: Passage): string {
  const copy = fromVimHelp(lines).slice();
  removeIndent(copy, 1, commonIndent(copy, 1));
  const code = copy.join("\n").replace(/^\n+/, "").trimEnd();
  return FENCED.exec(code)?.[1]?.trimEnd() ?? code;
}
