import { posix } from "node:path";
import { unescape as decodePercents } from "node:querystring";
import { type Context, type Location, type Source, toBlocks } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { openCode } from "./code/attach.js";
import { blankGutter, dedent } from "./code/doc-comments.js";
import { type Comment, collect, type Found, type Job } from "./collect.js";
import { describe, unlessEmpty } from "./comment/describe.js";
import { type Documentation, readComment } from "./comment/read-comment.js";
import type { Place } from "./comment/tag-table.js";
import { markedGeneration } from "./generation.js";
import type { CdocEntry } from "./model.js";
import type { CdocOptions } from "./options.js";

/** The preamble, then the declarations and functions in source order. */
export function parse(source: Source, context: Context<CdocOptions>): CdocEntry[] {
  const { options } = context;
  const code = openCode(source);
  const generation = options.generation ?? markedGeneration(code.comments) ?? options.unmarked;
  const job = { ...context, input: source.path, generation };
  const { preamble, found } = collect(code, job);
  if (preamble.length === 0 && found.length === 0 && !options.keepEmpty) return [];
  return [preambleEntry(preamble, job), ...found.map((item) => toEntry(item, job))];
}

function toEntry({ subject, code, start, comments }: Found, job: Job): CdocEntry {
  const { kind, name, aliases, declaration, declaredParams, division, keyword, signature, isStatic } = subject;
  const { generation, input, options } = job;
  const places: Place[] = [division === "fn" ? "function" : isStatic ? "static declaration" : "declaration"];
  if (keyword === "struct") places.push("struct");
  const documentation = readComments(comments, places, code.path, job);
  return {
    kind,
    name,
    aliases: unlessEmpty(aliases),
    location: code.locate(start),
    hidden: (isStatic && !documentation.tags.some((tag) => tag.name === "allow")) || undefined,
    declaration,
    declaredParams,
    comment: rawText(comments, job),
    ...describe(documentation, declaredParams, generation, options),
    data: { division, generation, input, keyword, signature, undocumented: comments.length === 0 || undefined },
  };
}

/** Standard input has no name. */
const NAMELESS = new Set(["-", "<stdin>"]);

function preambleEntry(comments: Comment[], job: Job): CdocEntry {
  const { generation, input, options } = job;
  const documentation = readComments(comments, ["preamble"], input, job);
  const titles = documentation.tags.filter(({ name }) => name === "title").flatMap(({ body }) => toBlocks(body));
  const title = titles.flatMap((block) => (block.type === "prose" ? plainText(block.prose) : [])).join("; ");
  return {
    kind: "file",
    name: NAMELESS.has(input) ? undefined : posix.basename(input),
    title: title || undefined,
    location: { file: input, line: 1 },
    comment: rawText(comments, job),
    ...describe(documentation, undefined, generation, options),
    data: { division: "preamble", generation, input },
  };
}

function rawText(comments: Comment[], { generation }: Job): string | undefined {
  return unlessEmpty(comments.map(({ comment }) => dedent(blankGutter(comment.text, generation))))?.join("\n\n");
}

/** `home` is the file of the entry, which core takes relative links to start from. */
function readComments(comments: Comment[], places: Place[], home: string, job: Job): Documentation {
  const documentation: Documentation = { body: [], tags: [] };
  const warn = (code: string, location: Location, message: string): void =>
    job.report({ code, severity: "warning", location, message });
  for (const { comment, code } of comments) {
    if (comment.unclosed)
      warn(
        "unclosed-comment",
        code.locate(comment.start),
        "this comment is never closed; it runs to the end of the file",
      );
    const passage = {
      text: blankGutter(comment.text, job.generation),
      startsLine: true,
      isModern: job.generation === "modern",
      options: job.options,
      locate: (at: number) => code.locate(comment.offset + at),
      warn,
      rebase: (url: string) => fromHome(url, home, job),
    };
    readComment(passage, places, documentation);
  }
  return documentation;
}

/** Links in an included file start from the input's folder. */
function fromHome(url: string, home: string, { input, readBytes }: Job): string {
  const [from, to] = [posix.dirname(home), posix.dirname(input)];
  if (from === to) return url;
  const end = url.search(/[#?]|$/);
  const target = posix.join(to, url.slice(0, end));
  return readBytes(decodePercents(target)) ? posix.relative(from, target) + url.slice(end) : url;
}
