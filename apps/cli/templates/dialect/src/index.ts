import { defineDialect, type Entry, type Source } from "@docgenrc/core/plugin";

const MARKER = /^\s*\/\/\/ ?/;

/** A run of `///` lines is Markdown that describes the line below it. */
function parse({ path, text }: Source): Entry[] {
  const entries: Entry[] = [];
  let comment: string[] = [];
  // The extra line ends a comment at the end of the file.
  for (const [index, line] of [...text.split("\n"), ""].entries()) {
    if (MARKER.test(line)) comment.push(line.replace(MARKER, ""));
    else if (comment.length > 0) {
      const name = /\b(\w+)\(/.exec(line)?.[1];
      entries.push({
        kind: name ? "function" : "text",
        name,
        declaration: line.trim() || undefined,
        summary: comment.slice(0, 1),
        body: [comment.join("\n")],
        location: { file: path, line: index + 1 - comment.length },
      });
      comment = [];
    }
  }
  return entries;
}

export default defineDialect({ contract: 1, name: "PLUGIN_NAME", extensions: [".c", ".h"], parse });
