import {
  type Callout,
  type Content,
  type Description,
  emptyDescription,
  type Param,
  type Return,
  toBlocks,
} from "@docgenrc/core/plugin";
import { commonIndent } from "@docgenrc/core/prose";
import { removeIndent } from "../comments/margins.js";
import type { LuaDescription, Remark, TextLines, TypedItem } from "../description.js";
import { ERROR_GROUP } from "../ldoc/tags.js";
import { valueLine } from "../luals/state.js";
import { type ProseContext, readMarkdown } from "../prose/markdown.js";
import { withOptionLists } from "../prose/option-lists.js";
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

/** The text of a comment, for the join. `params` are its parameters in the order in which they are shown. */
export function toDescription(
  written: LuaDescription,
  params: readonly TypedItem[],
  context: ProseContext,
): Description {
  const { lines, returns, remarks } = written;
  const description = emptyDescription(written.comment);
  description.hidden = written.isHidden || undefined;
  description.deprecated = written.isDeprecated || undefined;
  const first = lines.findIndex((line) => line !== "");
  if (first >= 0) {
    const markdown = fromVimHelp(withOptionLists(lines.slice(first)))
      .join("\n")
      .trimEnd();
    description.body = toBlocks(readMarkdown(markdown, written.line + first, context));
  }
  description.params = params.map((param) => toParam(param, context));
  description.keepsParamOrder = true;
  description.returns = inGroups(returns.map((result) => toReturn(result, context)));
  for (const remark of remarks) addRemark(description, remark, context);
  return description;
}

/** The text of a tag. Its later lines lose the indent by which they hang under it. */
export function tagText({ lines }: TextLines): string {
  if (lines.length === 1) return lines[0] as string;
  const copy = fromVimHelp(withOptionLists(lines, 1)).slice();
  const indent = commonIndent(copy, 1);
  const isCode = copy[1] === "" && indent >= CODE_INDENT;
  if (!isCode) removeIndent(copy, 1, indent);
  return copy.join("\n").replace(/^\n+/, "").trimEnd();
}

function itemBody(item: TypedItem, context: ProseContext): Content | undefined {
  let markdown = tagText(item);
  if (item.values) markdown = `${markdown}\n\n${item.values.map(valueLine).join("\n")}`.trimStart();
  return markdown === "" ? undefined : readMarkdown(markdown, item.line, context);
}

function toParam(item: TypedItem, context: ProseContext): Param {
  return {
    name: item.name,
    type: item.type,
    optional: item.isOptional || undefined,
    default: item.default,
    body: itemBody(item, context),
    location: { file: context.reading.file, line: item.line },
  };
}

function toReturn(item: TypedItem, context: ProseContext): Return {
  return { type: item.type, name: item.name || undefined, group: item.group, body: itemBody(item, context) };
}

/** Changes `returns`, which it puts in the order of their groups, with each `@error` as a further group. */
function inGroups(returns: Return[]): Return[] {
  let last = returns.reduce((most, { group = 1 }) => Math.max(most, group), 0);
  for (const result of returns) if (result.group === ERROR_GROUP) result.group = result.type === "nil" ? ++last : last;
  return returns.sort((one, other) => (one.group ?? 1) - (other.group ?? 1));
}

function addRemark(description: Description, remark: Remark, context: ProseContext): void {
  const { tag, form, line } = remark;
  if (remark.isUnknown) context.reading.unknownTags.push({ tag, line });
  if (form === "example") {
    const code = exampleCode(remark);
    if (code === "") return;
    description.examples ??= [];
    description.examples.push({ code, language: "lua" });
    return;
  }
  const markdown = tagText(remark);
  if (form === "callout") {
    if (markdown === "" && tag === "deprecated") return;
    const blocks = toBlocks(readMarkdown(markdown, line, context));
    description.body.push({ type: "callout", kind: "note", ...CALLOUTS.get(tag), blocks });
    return;
  }
  if (form === "see") {
    for (const body of readSee(markdown, line, context)) description.tags.push({ name: tag, label: "See also", body });
  } else {
    const body = markdown === "" ? undefined : readMarkdown(markdown, line, context);
    description.tags.push({ name: tag, label: remark.label ?? LABELS.get(tag), body });
  }
}

const FENCED = /^```\w*\n((?:(?!```).*\n)*)```$/;

function exampleCode({ lines }: TextLines): string {
  const copy = fromVimHelp(lines).slice();
  removeIndent(copy, 1, commonIndent(copy, 1));
  const code = copy.join("\n").replace(/^\n+/, "").trimEnd();
  return FENCED.exec(code)?.[1]?.trimEnd() ?? code;
}
