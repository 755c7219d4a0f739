import {
  type DeclaredType,
  type LuaDescription,
  newRemark,
  type Remark,
  type TextLines,
  type TypedItem,
} from "../description.js";

/** The state of reading one run of annotations. */
export interface Annotations {
  /** What has been said since the last class, alias, enum or field. The next of those takes it, or else the code. */
  pending: LuaDescription;
  types: DeclaredType[];
  /** What a line may continue. */
  continued: TextLines | undefined;
  /** How far that text runs whatever its lines look like. Default: only while they hang under the tag. */
  runsTo: "next tag" | "blank line" | undefined;
  /** Takes the value of a `|` line. */
  addValue: ((value: TypedItem) => void) | undefined;
  /** `@nodoc` was among the pending tags. */
  isNodoc: boolean;
}

/** Reads the text after a tag's name. It gives `false`, with nothing changed, only if a bracket in a type stays open. */
export type AnnotationReader = (state: Annotations, text: string, line: number, tag: string) => unknown;

export function addLine(description: LuaDescription, text: string): void {
  if (text === "") return;
  if (description.lines.length > 0) description.lines.push("");
  description.lines.push(text);
}

/** A value as an item of a Markdown list. */
export function valueLine({ name, lines }: TypedItem): string {
  const text = lines.join(" ").trim();
  return `- ${name.includes("`") ? `\`\` ${name} \`\`` : `\`${name}\``}${text === "" ? "" : `: ${text}`}`;
}

/** The class or alias whose own line, or whose own tags, the tag stands under; else what is pending. */
export function ownerOf({ types, pending }: Annotations): LuaDescription {
  const declared = types.at(-1)?.description;
  return declared && declared.fields.length === 0 && pending.lines.length === 0 ? declared : pending;
}

export function addRemark(state: Annotations, form: Remark["form"], text: string, line: number, tag: string): Remark {
  const remark = newRemark(tag, form, text, line);
  (tag === "protected" ? state.pending : ownerOf(state)).remarks.push(remark);
  state.continued = remark;
  return remark;
}

export const remark =
  (form: Remark["form"]): AnnotationReader =>
  (state, text, line, tag) =>
    addRemark(state, form, text, line, tag);

export const readText: AnnotationReader = remark("paragraph");
