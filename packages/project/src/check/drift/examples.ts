// Gathers the blocks of code in comments, guides and written pages.

import { type Plan, readSource } from "@docgenrc/core/build";
import { type Content, type Entry, type Location, type Source, toBlocks, walkBlocks } from "@docgenrc/core/plugin";
import { type BlockNode, readProse } from "@docgenrc/core/prose";
import type { Prepared } from "../../job/prepare.js";
import { isWrittenDialect } from "../../written/dialect.js";

export interface CodeExample {
  code: string;
  language: string | undefined;
  /** The examples of one file may use what another of them defines. */
  file: string;
  /** The place of one of its lines, which count from 0. */
  locate(line: number): Location;
}

export function findExamples({ inputs, model }: Plan, { job, written }: Prepared): CodeExample[] {
  const sources = new Map<string, Source | undefined>();
  const sourceOf = (path: string): Source | undefined => {
    if (!sources.has(path)) {
      const { encoding } = job.inputs[inputs.findIndex(({ paths }) => paths.includes(path))] ?? {};
      sources.set(path, readSource(path, { root: job.root, encoding, report: () => {} }));
    }
    return sources.get(path);
  };
  const pages = written?.pages ?? inputs.flatMap(({ dialect, paths }) => paths.map((path) => ({ dialect, path })));
  const onPages = pages.flatMap(({ dialect, path: file }) => {
    if (!isWrittenDialect(dialect)) return [];
    const source = sourceOf(file);
    return (source ? dialect.examples(source) : []).map(({ code, language, line }) => ({
      code,
      language,
      file,
      locate: (offset: number) => ({ file, line: line + offset }),
    }));
  });
  const paths = inputs.flatMap((input) => input.paths);
  const inEntries = model.entries.flatMap((entry) =>
    (entry.hidden ? [] : codeOf(entry)).map(({ code, language }) => ({
      code,
      language,
      file: entry.describedAt?.file ?? entry.location.file,
      locate: (offset: number) => findLine(code.split("\n")[offset] ?? "", entry, paths, sourceOf),
    })),
  );
  return [...onPages, ...inEntries];
}

type Code = Pick<CodeExample, "code" | "language">;

const mayHoldCode = (part: unknown): boolean => typeof part === "string" && /```|~~~|\n {4}/.test(part);

function codeOf({ body, params = [], returns = [], tags = [], examples = [] }: Entry): Code[] {
  const found: Code[] = examples.map(({ code, language }) => ({ code, language }));
  const contents: (Content | undefined)[] = [body, ...[...params, ...returns, ...tags].map((part) => part.body)];
  const add = (node: BlockNode): void => {
    if (node.type === "code-block") found.push({ code: node.text, language: node.language });
    else if (node.type === "list") for (const item of node.items) item.blocks.forEach(add);
  };
  walkBlocks(
    contents.flatMap((content) => toBlocks(content)),
    (block) => {
      if (block.type === "code-block") add(block);
      else if (block.type === "prose" && block.prose.some(mayHoldCode)) readProse(block.prose).forEach(add);
    },
  );
  return found;
}

/** The model keeps no lines for code. A comment may stand in another file than its declaration, so all are searched. */
function findLine(
  code: string,
  entry: Entry,
  paths: string[],
  sourceOf: (path: string) => Source | undefined,
): Location {
  const words = code.replace(/\s/g, "");
  const near = entry.describedAt ?? entry.location;
  for (const file of new Set([near.file, entry.location.file, ...paths])) {
    const lines = sourceOf(file)?.text.split("\n") ?? [];
    const found = lines.flatMap((line, index) => (line.replace(/\s/g, "").includes(words) ? index + 1 : []));
    // A comment stands above its declaration, and the text of a page below its heading.
    const line =
      entry.describedAt || entry.kind === "page"
        ? found.find((at) => at >= near.line)
        : found.findLast((at) => at <= near.line);
    if (found[0] !== undefined) return { file, line: line ?? found[0] };
  }
  return { file: near.file, line: near.line };
}
