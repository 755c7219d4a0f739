import {
  type DeclaredType,
  type Description,
  type Item,
  newDescription,
  newItem,
  newRemark,
  type Passage,
  type Remark,
} from "../description.js";
import { readResults } from "./results.js";
import { splitTypedText, splitTypeList, startsWithBuiltIn, withoutSeparator } from "./type-expression.js";

/** The state of reading one run of annotations. */
export interface Annotations {
  /** What has been said since the last class, alias, enum or field. The next of those takes it, or else the code. */
  pending: Description;
  types: DeclaredType[];
  /** What a line may continue. */
  continued: Passage | undefined;
  /** Takes the value of a `|` line. */
  addValue: ((value: Item) => void) | undefined;
  /** `@nodoc` was among the pending tags. */
  isNodoc: boolean;
}

/** Reads the text after a tag's name. False, with nothing changed, if a bracket in a type stays open. */
export type AnnotationReader = (state: Annotations, text: string, line: number, tag: string) => boolean;

function takePending(state: Annotations, line: number): Description {
  const { pending } = state;
  state.pending = newDescription("luals", line + 1);
  state.isNodoc = false;
  return pending;
}

function addLine(description: Description, text: string): void {
  if (text === "") return;
  if (description.lines.length > 0) description.lines.push("");
  description.lines.push(text);
}

function open(state: Annotations, item: Item): true {
  state.continued = item;
  state.addValue = (value) => {
    item.values ??= [];
    item.values.push(value);
  };
  return true;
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
  return open(state, results[results.length - 1] as Item);
};

const SCOPE = /^(public|protected|private|package)\s+(?=\S+\s+\S)/;
const FIELD = /^(\[.*?\](?=[?:\s]|$)|[^\s?:]+)(\?)?:?\s*/;

const readField: AnnotationReader = (state, text, line) => {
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

/** A value as an item of a Markdown list. */
export function valueLine({ name, lines }: Item): string {
  const text = lines.join(" ").trim();
  return `- ${name.includes("`") ? `\`\` ${name} \`\`` : `\`${name}\``}${text === "" ? "" : `: ${text}`}`;
}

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

const DECLARED_NAME = /^(?:\(([^()]*)\)\s*)?([^\s:<#@]+)(?:<([^<>]*)>)?\s*/;

const declare: AnnotationReader = (state, text, line, tag) => {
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
  const values: Item[] = [];
  state.types.push({ form, name, line, parents: parents?.types, values, showsMethods, description });
  // Where the file's own tags stand above a type, they stay the file's.
  state.pending.meta = description.meta;
  if (form === "alias") state.addValue = (value) => values.push(value);
  return true;
};

/** The class or alias whose own line, or whose own tags, the tag stands under; else what is pending. */
function ownerOf({ types, pending }: Annotations): Description {
  const declared = types.at(-1)?.description;
  return declared && declared.fields.length === 0 && pending.lines.length === 0 ? declared : pending;
}

/** What only a class can have goes to it even from between its fields. */
function callableOf({ types, pending }: Annotations): Description {
  const declared = types.at(-1);
  const isFunction = pending.params.length + pending.returns.length > 0;
  return declared?.form === "class" && !isFunction ? declared.description : pending;
}

export function addRemark(state: Annotations, form: Remark["form"], text: string, line: number, tag: string): Remark {
  const remark = newRemark(tag, form, text, line);
  (tag === "protected" ? state.pending : ownerOf(state)).remarks.push(remark);
  state.continued = remark;
  return remark;
}

const remark =
  (form: Remark["form"]): AnnotationReader =>
  (state, text, line, tag) =>
    addRemark(state, form, text, line, tag) !== undefined;

const readText: AnnotationReader = remark("paragraph");

const simple =
  (read: (state: Annotations, text: string, line: number) => unknown): AnnotationReader =>
  (state, text, line) => {
    read(state, text, line);
    return true;
  };

const readNodoc = simple((state) => {
  const owner = ownerOf(state);
  const declared = state.types.at(-1);
  owner.isHidden = true;
  if (owner === declared?.description) declared.showsMethods = true;
  else state.isNodoc = true;
});

const readDeprecated = simple((state, text, line) => {
  ownerOf(state).isDeprecated = true;
  addRemark(state, "callout", withoutSeparator(text), line, "deprecated");
});

const readOverload: AnnotationReader = (state, text) => {
  const split = splitTypedText(text);
  if (!split) return false;
  const owner = callableOf(state);
  owner.overloads ??= [];
  owner.overloads.push(split.rest === "" ? split.type : `${split.type} ${split.rest}`);
  return true;
};

const readGeneric = simple(({ pending }, text) => {
  pending.generics ??= [];
  for (let rest = text; ; rest = rest.slice(1).trimStart()) {
    const [head = "", name, colon] = /^([\w.]+)\s*(:\s*)?/.exec(rest) ?? [];
    const bound = colon ? splitTypedText(rest.slice(head.length)) : undefined;
    if (name) pending.generics.push(bound ? `${name}: ${bound.type}` : name);
    rest = bound?.rest ?? rest.slice(head.length);
    if (rest[0] !== ",") return addLine(pending, withoutSeparator(rest));
  }
});

const readOperator = simple((state, text, line) => {
  callableOf(state).remarks.push(newRemark("operator", "paragraph", `\`${text}\``, line));
});

const readBrief = simple(({ pending }, text) => {
  pending.isBrief = true;
  if (text !== "[[" && text !== "]]") pending.lines.push(text);
});

const each = (tags: string, read: AnnotationReader): [string, AnnotationReader][] =>
  tags.split(" ").map((tag) => [tag, read]);

export const LUALS_TAGS: ReadonlyMap<string, AnnotationReader> = new Map([
  ...each("param", readParam),
  ...each("vararg", (state, text, line, tag) => readParam(state, `... ${text}`, line, tag)),
  ...each("return", readReturn),
  ...each("field", readField),
  ...each("type", readType),
  ...each("class alias enum", declare),
  ...each("overload", readOverload),
  ...each("generic", readGeneric),
  ...each("operator", readOperator),
  ...each("see", remark("see")),
  ...each("deprecated", readDeprecated),
  ...each("since async nodiscard protected version note", readText),
  ...each(
    "private package",
    simple(({ pending }) => (pending.isHidden = true)),
  ),
  ...each("nodoc", readNodoc),
  ...each("brief", readBrief),
  ...each(
    "meta",
    simple(({ pending }, text) => (pending.meta = text)),
  ),
  ...each("diagnostic as cast inlinedoc module source public", () => true),
]);
