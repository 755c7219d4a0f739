import { defineCDialect } from "@docgenrc/c-docs";
import type { Dialect } from "@docgenrc/core/plugin";
import { withoutClosingGroup } from "./closing-group.js";
import { resolveCopies } from "./combine/copy.js";
import { combineProject } from "./combine/project.js";
import { asComment, isMarkdown } from "./comment/markdown-file.js";
import { readComment } from "./comment/read-comment.js";
import { describeUnknown } from "./comment/unsupported.js";
import { detect } from "./detect.js";
import { isDocComment } from "./doc-marks.js";
import { readSettings } from "./doxyfile/read-settings.js";
import { type DoxygenOptions, optionsSchema } from "./options.js";

export type { DoxygenOptions };

const CODES = [
  "circular-copy circular-include copy-limit filter-not-run missing-image missing-include missing-input",
  "missing-snippet nameless-param unclosed-code unknown-command unresolved-copy unsupported-command",
].flatMap((line) => line.split(" "));

const comments = defineCDialect<DoxygenOptions>({
  name: "doxygen",
  options: optionsSchema,
  sample: `/**
 * Adds one item to the queue.
 * @param item The item to add.
 * @return 0, or -1 if the queue is full.
 */
int queue_push(int item);`,
  codes: CODES,
  linksNames: true,
  detect,
  isDocComment,
  readComment: (comment, file) => withoutClosingGroup(readComment(comment, file), comment, file),
  wholeComment: ({ path, text }, { markdownFiles }) =>
    isMarkdown(path) || markdownFiles?.includes(path) ? asComment(text) : undefined,
  visibility: (options) => options,
  predefined: ({ predefined }) => predefined,
  describeUnknown,
  afterMerge: resolveCopies,
});

const doxygen: Dialect<DoxygenOptions> = {
  ...comments,
  extensions: [...comments.extensions, ".dox"],
  readSettings,
  combine: (entries, context) =>
    combineProject(comments.combine?.(entries, context) ?? entries, context.parsed, context.options),
  publicDeclarations: (source) => (isMarkdown(source.path) ? [] : (comments.publicDeclarations?.(source) ?? [])),
};

export default doxygen;
