import { type LuaDescription, newDescription, newRemark, type TypedItem } from "../description.js";
import { type AnnotationReader, type Annotations, addLine, readText, valueLine } from "./state.js";
import { splitTypedText, splitTypeList, startsWithBuiltIn, withoutSeparator } from "./type-expression.js";

function takePending(state: Annotations, line: number): LuaDescription {
  const { pending } = state;
  state.pending = newDescription("luals", line + 1);
  state.isNodoc = false;
  return pending;
}

const DECLARED_NAME = /^(?:\(([^()]*)\)\s*)?([^\s:<#@]+)(?:<([^<>]*)>)?\s*/;

/** `@class`, `@alias` and `@enum`. */
export const declare: AnnotationReader = (state, text, line, tag) => {
  const [head = "", attributes = "", name, generics] = DECLARED_NAME.exec(text) ?? [];
  if (!name) return readText(state, text, line, tag);
  const after = text.slice(head.length);
  const parents = tag === "class" && after[0] === ":" ? splitTypeList(after.slice(1).trimStart()) : undefined;
  const aliased = tag === "alias" ? splitTypedText(after) : undefined;
  if (tag === "alias" ? !aliased : tag === "class" && after[0] === ":" && !parents) return false;

  const showsMethods = state.isNodoc;
  const description = takePending(state, line);
  description.type = aliased?.type || undefined;
  description.isHidden ||= /\bprivate\b/.test(attributes);
  if (generics) description.generics = generics.split(",").map((generic) => generic.trim());
  addLine(description, withoutSeparator((parents ?? aliased)?.rest ?? after));
  const form =
    tag === "enum" ? (/\bkey\b/.test(attributes) ? "key-enum" : "enum") : tag === "alias" ? "alias" : "class";
  const values: TypedItem[] = [];
  state.types.push({ form, name, line, parents: parents?.types, values, showsMethods, description });
  if (form === "alias") state.addValue = (value) => values.push(value);
  if (aliased?.rest) state.continued = description;
  return true;
};

const SCOPE = /^(public|protected|private|package)\s+(?=\S+\s+\S)/;
const FIELD = /^(\[.*?\](?=[?:\s]|$)|[^\s?:]+)(\?)?:?\s*/;

export const readField: AnnotationReader = (state, text, line) => {
  const [scopeWord = "", scope] = SCOPE.exec(text) ?? [];
  const isScoped = scope !== undefined && !isTypeAndText(text.slice(scopeWord.length));
  const rest = isScoped ? text.slice(scopeWord.length) : text;
  const [head = "", name, mark] = FIELD.exec(rest) ?? [];
  const split = splitTypedText(rest.slice(head.length));
  if (!split) return false;
  if (!name) return readText(state, text, line, "field");

  const holder = state.types.at(-1)?.description;
  const description = holder ? takePending(state, line) : newDescription("luals", line);
  description.line = line;
  description.type = split.type || undefined;
  addLine(description, withoutSeparator(split.rest));
  if (isScoped && scope === "protected") description.remarks.push(newRemark(scope, "paragraph", "", line));
  if (isScoped && (scope === "private" || scope === "package")) description.isHidden = true;
  (holder ?? state.pending).fields.push({ name, isOptional: mark !== undefined, description });
  state.continued = description;
  state.addValue = (value) => description.lines.push(valueLine(value));
  return true;
};

/** In `@field package string the name`, the scope's word is the field's name. */
const isTypeAndText = (text: string): boolean =>
  startsWithBuiltIn(text) && !startsWithBuiltIn(text.replace(/^\S+\s+/, ""));
