import type { Source } from "@docgenrc/core/plugin";
import { type DocComment, documentingPart, readDocComment, type Style } from "./comments/doc-comments.js";
import { styleOf } from "./comments/marks.js";
import type { Run } from "./comments/runs.js";
import type { LuaDescription } from "./description.js";
import { readLdocTags } from "./ldoc/read-tags.js";
import { readAnnotations } from "./luals/read-annotations.js";
import type { FileReading } from "./reading.js";

/** Reads a comment by the rules of the file's dialect, unless it has the marks of the other. */
export function readDescription(comment: DocComment, dialect: Style, reading: FileReading): LuaDescription {
  return styleOf(comment.written, dialect) === "ldoc"
    ? readLdocTags(comment, reading.ownTags, reading.hasColonTags)
    : readAnnotations(comment, reading);
}

/** Undefined unless the run holds a documentation comment of that style. */
export function describeRun(
  run: Run,
  style: Style,
  { text }: Source,
  reading: FileReading,
): LuaDescription | undefined {
  const comment = readDocComment(documentingPart(run, style), text, style);
  return comment && readDescription(comment, style, reading);
}
