import { readTitle } from "@docgenrc/comment-prose";
import type { Source } from "@docgenrc/core/plugin";
import type { Comment, Subject, Value } from "@docgenrc/lua-syntax";
import { holdsFunction, LuaFile } from "../code/lua-file.js";
import { runText } from "../plain/run-text.js";
import { documentingPart, isDecoration } from "./doc-comments.js";

/** Tags that speak to a type checker are no documentation. */
export const hasDocumentingTag = (written: string): boolean => /@(?!(?:diagnostic|cast|as)\b)[\w{]/.test(written);

/** A tag shows more intent than a third dash, so it takes this many ordinary comments to outweigh it. */
const TAG_WEIGHT = 10;

/** The value itself, and those that it is built or wrapped from. */
function valuesIn({ value }: { value: Value | undefined }): Value[] {
  if (value?.kind === "table") return value.fields.flatMap(valuesIn);
  if (value?.kind === "call") return value.arguments.flatMap((argument) => valuesIn({ value: argument }));
  return value ? [value] : [];
}

/** Whether the `---` comments of a file describe nothing that its users see, or less than its ordinary comments do. */
export function areStrays(source: Source): boolean {
  const file = new LuaFile(source, "", { forTrace: false });
  /** Whether the last comment above each subject is a `---` one. */
  const isMarked = new Map<Subject, boolean>();
  let marked = 0;
  for (const run of file.runs) {
    const last = run[run.length - 1] as Comment;
    const { isTrailing } = run[0] as Comment;
    const part = documentingPart(run, isTrailing ? "luals" : "ldoc");
    const written = part.map(({ content }) => content).join("\n");
    if (hasDocumentingTag(written)) marked += TAG_WEIGHT;
    else if (part.length === 0) {
      const subject = isTrailing || last.isInFunction ? undefined : file.touchedBy(run);
      if (subject && holdsFunction(subject)) isMarked.set(subject, false);
    } else if (!isDecoration(part, written) && !/^-\s*@.*$/.test(written)) {
      const subject = isTrailing ? file.touchedBy(run) : file.subjects.after(last);
      if (last.isAboveAllCode && !holdsFunction(file.touchedBy(run))) marked++;
      // `--- Main methods` is a heading if it touches no code.
      else if (subject && (file.touchesCode(run) || !readTitle(runText(part, false), false)))
        isMarked.set(subject, true);
    }
  }
  const { definitions, returned } = file.outline;
  const aliases = [
    ...definitions.filter(({ declaresLocal }) => !declaresLocal),
    ...(returned ? [returned] : []),
  ].flatMap(valuesIn);
  const exported = new Set(aliases.map((value) => value.kind === "name" && value.name.local));
  const isUnexported = (subject: Subject): boolean =>
    subject.kind === "definition" &&
    subject.name.parts.length === 1 &&
    !!subject.name.local &&
    !exported.has(subject.name.local);
  let ordinary = 0;
  for (const [subject, hasMark] of isMarked) {
    if (subject.kind === "call-statement" || isUnexported(subject)) continue;
    if (hasMark) marked++;
    else ordinary++;
  }
  return marked === 0 || marked < ordinary;
}
