import type { Report, Source } from "@docgenrc/core/plugin";
import type { OwnTag } from "./ldoc/tags.js";

/** The codes of what a Lua dialect may report through this package. */
export const LUA_CODES: readonly string[] = [
  "broken-type",
  "no-subject",
  "syntax-error",
  "unclosed-comment",
  "unclosed-string",
  "unfollowed-exports",
  "unknown-param",
  "unknown-tag",
];

export interface TagUse {
  tag: string;
  line: number;
}

/** What is known while one file is read. */
export interface FileReading {
  file: string;
  report: Report;
  /** The tags that the project defines. */
  ownTags: ReadonlyMap<string, OwnTag> | undefined;
  /** A line that starts `tag:` is that tag of LDoc. */
  hasColonTags: boolean;
  /** `|name|` is a link, as in Vim's help. */
  hasHelpLinks: boolean;
  /** The file is written for a help generator, for which `@see` takes a tag of Vim's help. */
  seesHelpTags: boolean;
  /** A code span that is a documented name links. */
  linksSpans: boolean;
  /** Kept until all files are read, to warn once for each name. */
  unknownTags: TagUse[];
}

export function startReading({ path: file, text }: Source, report: Report): FileReading {
  const hasHelpLinks = /(?:^|\/)lua\/.*\.lua$/.test(file) || /\bvim\.[a-z]/.test(text);
  return {
    file,
    report,
    ownTags: undefined,
    hasColonTags: false,
    hasHelpLinks,
    seesHelpTags: hasHelpLinks && /^---\s?@(?:mod|toc|tag) /m.test(text),
    linksSpans: true,
    unknownTags: [],
  };
}

export function warn({ file, report }: FileReading, code: string, line: number, message: string): void {
  report({ code, severity: "warning", location: { file, line }, message });
}
