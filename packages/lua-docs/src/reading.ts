import type { Report } from "@docgenrc/core/plugin";
import type { DocComment, Style } from "./comments/doc-comments.js";
import { styleOf } from "./comments/marks.js";
import type { Description } from "./description.js";
import { readLdocTags } from "./ldoc/read-tags.js";
import type { OwnTag } from "./ldoc/tags.js";
import { readAnnotations } from "./luals/read-annotations.js";

export interface TagUse {
  tag: string;
  line: number;
}

/** What is known while one file is read. */
export interface Reading {
  file: string;
  report: Report;
  /** The tags that the project defines. */
  ownTags: ReadonlyMap<string, OwnTag> | undefined;
  /** A code span that is a documented name links. */
  linksSpans: boolean;
  /** Kept for `combine`, which warns once for each name. */
  unknownTags: TagUse[];
}

export function startReading(file: string, report: Report): Reading {
  return { file, report, ownTags: undefined, linksSpans: true, unknownTags: [] };
}

/** Reads a comment by the rules of the file's dialect, unless it has the marks of the other. */
export function readDescription(comment: DocComment, dialect: Style, reading: Reading): Description {
  return styleOf(comment.written, dialect) === "ldoc"
    ? readLdocTags(comment, reading.ownTags)
    : readAnnotations(comment, reading);
}
