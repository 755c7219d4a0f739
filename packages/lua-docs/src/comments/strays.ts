import type { Source } from "@docgenrc/core/plugin";
import type { Comment, Subject } from "@docgenrc/lua-syntax";
import { holdsFunction, LuaFile } from "../code/lua-file.js";
import { moduleNameOf } from "../code/module-name.js";
import { ldocNaming, Names } from "../code/names.js";
import { documentingPart, isDecoration } from "./doc-comments.js";

/** Tags that speak to a type checker are no documentation. */
const DOCUMENTING_TAG = /@(?!(?:diagnostic|cast|as)\b)[\w{]/;
/** A tag shows more intent than a third dash, so it takes this many ordinary comments to outweigh it. */
const TAG_WEIGHT = 10;
/** Such as `--- Main methods`, which is a heading if it touches no code. */
const TITLE = /^- ?(?:\S+ +){0,4}\S*[^\s.] *$/;

export const hasDocumentingTag = (written: string): boolean => DOCUMENTING_TAG.test(written);

/** Whether the `---` comments of a file describe nothing that its users see, or less than its ordinary comments do. */
export function areStrays(source: Source): boolean {
  const reading = { file: source.path, report() {}, ownTags: undefined, linksSpans: false, unknownTags: [] };
  const file = new LuaFile(source, reading);
  const module = moduleNameOf(source.path);
  const names = new Names(file, module, ldocNaming(module, undefined));
  /** Whether the last comment above each subject is a `---` one. */
  const isMarked = new Map<Subject, boolean>();
  let marked = 0;
  for (const run of file.runs) {
    const last = run[run.length - 1] as Comment;
    const part = documentingPart(run, last.isTrailing ? "luals" : "ldoc");
    const written = part.map(({ content }) => content).join("\n");
    if (hasDocumentingTag(written)) marked += TAG_WEIGHT;
    else if (part.length === 0) {
      const subject = last.isTrailing || last.isInFunction ? undefined : file.touchedBy(run);
      if (subject && holdsFunction(subject)) isMarked.set(subject, false);
    } else if (!isDecoration(part, written) && !/^-\s*@.*$/.test(written)) {
      const subject = last.isTrailing ? file.touchedBy(run) : file.subjects.after(last);
      if (last.isAboveAllCode && !holdsFunction(file.touchedBy(run))) marked++;
      else if (subject && (file.touchesCode(run) || !TITLE.test(written))) isMarked.set(subject, true);
    }
  }
  let ordinary = 0;
  for (const [subject, hasMark] of isMarked) {
    if (subject.kind === "call-statement" || names.of(subject)?.reach === "local") continue;
    if (hasMark) marked++;
    else ordinary++;
  }
  return marked === 0 || marked < ordinary;
}
