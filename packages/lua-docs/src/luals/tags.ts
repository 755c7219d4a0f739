import { type LuaDescription, newItem, newRemark, type TypedItem } from "../description.js";
import { each } from "../tag-table.js";
import { declare, readField } from "./declarations.js";
import { HELP_TAGS } from "./help-tags.js";
import { readResults } from "./results.js";
import {
  type AnnotationReader,
  type Annotations,
  addLine,
  addRemark,
  ownerOf,
  readText,
  remark,
  valueLine,
} from "./state.js";
import { splitTypedText, splitTypeList, withoutSeparator } from "./type-expression.js";

function open(state: Annotations, item: TypedItem): void {
  state.continued = item;
  state.addValue = (value) => {
    item.values ??= [];
    item.values.push(value);
  };
}

const PARAM = /^(\.\.\.|[^\s?:]*)(\?)?:?\s*/;

const readParam: AnnotationReader = (state, text, line) => {
  const [head = "", name = "", mark] = PARAM.exec(text) ?? [];
  const split = splitTypedText(text.slice(head.length));
  if (!split) return false;
  if (name === "") return readText(state, text, line, "param");
  const param = newItem(name, split.type || undefined, withoutSeparator(split.rest), line);
  param.isOptional = mark !== undefined;
  state.pending.params.push(param);
  return open(state, param);
};

const readReturn: AnnotationReader = (state, text, line) => {
  const results = readResults(text, line);
  if (!results) return false;
  for (const result of results) state.pending.returns.push(result);
  return open(state, results[results.length - 1] as TypedItem);
};

const readType: AnnotationReader = (state, text, line, tag) => {
  if (state.pending.type !== undefined) return readText(state, text, line, tag);
  // Of `@type a, b`, the first is that of the variable which the comment describes.
  const split = splitTypeList(text);
  if (!split) return false;
  const { pending } = state;
  pending.type = split.types[0];
  addLine(pending, withoutSeparator(split.rest));
  state.addValue = (value) => pending.lines.push(valueLine(value));
  return true;
};

/** What only a class can have goes to it even from between its fields. */
function callableOf({ types, pending }: Annotations): LuaDescription {
  const declared = types.at(-1);
  const isFunction = pending.params.length + pending.returns.length > 0;
  return declared?.form === "class" && !isFunction ? declared.description : pending;
}

const readNodoc: AnnotationReader = (state) => {
  const owner = ownerOf(state);
  const declared = state.types.at(-1);
  owner.isHidden = true;
  if (owner === declared?.description) declared.showsMethods = true;
  else state.isNodoc = true;
};

const readDeprecated: AnnotationReader = (state, text, line) => {
  ownerOf(state).isDeprecated = true;
  addRemark(state, "callout", withoutSeparator(text), line, "deprecated");
};

const readOverload: AnnotationReader = (state, text) => {
  const split = splitTypedText(text);
  if (!split) return false;
  const owner = callableOf(state);
  owner.overloads ??= [];
  owner.overloads.push(split.rest === "" ? split.type : `${split.type} ${split.rest}`);
  return true;
};

const readGeneric: AnnotationReader = ({ pending }, text) => {
  pending.generics ??= [];
  for (let rest = text; ; rest = rest.slice(1).trimStart()) {
    const [head = "", name, colon] = /^([\w.]+)\s*(:\s*)?/.exec(rest) ?? [];
    const bound = colon ? splitTypedText(rest.slice(head.length)) : undefined;
    if (name) pending.generics.push(bound ? `${name}: ${bound.type}` : name);
    rest = bound?.rest ?? rest.slice(head.length);
    if (rest[0] !== ",") return addLine(pending, withoutSeparator(rest));
  }
};

const readOperator: AnnotationReader = (state, text, line) => {
  callableOf(state).remarks.push(newRemark("operator", "paragraph", `\`${text}\``, line));
};

export const LUALS_TAGS: ReadonlyMap<string, AnnotationReader> = new Map<string, AnnotationReader>([
  ["param", readParam],
  ["vararg", (state, text, line, tag) => readParam(state, `... ${text}`, line, tag)],
  ...each("return returns", readReturn),
  ["field", readField],
  ["type", readType],
  ...each("class alias enum", declare),
  ["overload", readOverload],
  ["generic", readGeneric],
  ["operator", readOperator],
  ["see", remark("see")],
  ["deprecated", readDeprecated],
  ...each("since async nodiscard protected version note seealso", readText),
  ...each<AnnotationReader>("private package internal", ({ pending }) => (pending.isHidden = true)),
  ["nodoc", readNodoc],
  ["inlinedoc", (state) => (ownerOf(state).isInline = true)],
  ...HELP_TAGS,
  ...each("diagnostic as cast meta module source public", () => {}),
]);
