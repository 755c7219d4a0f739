import {
  buildModel,
  describeError,
  guardHeap,
  parseSource,
  printMessage,
  type Report,
  readSource,
  relativePath,
  writeStandardOutput,
} from "@docgenrc/core/build";
import { groupBy } from "@docgenrc/core/plugin";
import javadocExtractor, { pagePath } from "@docgenrc/dialect-javadoc-extractor";
import { type Arguments, readArguments, USAGE } from "./arguments.js";
import { writeIndex } from "./index-page.js";
import { OutputFolder } from "./output-folder.js";
import { renderPage } from "./render.js";

/** Runs the c-javadoc-extractor command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardHeap("c-javadoc-extractor");
  let given: Arguments;
  try {
    given = readArguments(args);
  } catch (error) {
    printMessage(`c-javadoc-extractor: ${describeError(error)}\n\n${USAGE}`);
    return 1;
  }
  if (given.help) return (await writeStandardOutput(`${USAGE}\n`)) ? 1 : 0;

  let status = 0;
  const report: Report = (diagnostic) => {
    if (diagnostic.severity === "error") status = 1;
    printMessage(diagnostic);
  };
  const output = new OutputFolder(given.folder, given.files, report);
  const pages: string[] = [];
  for (const [page, files] of groupBy(given.files, (file) => `${pagePath(relativePath(".", file))}.md`)) {
    const content = await extractPage(files, given.encoding, report);
    if (content !== undefined && output.write(page, content)) pages.push(page);
  }
  if (!given.noIndex) await writeIndex(pages, given.indexName, output, report);
  return status;
}

/** Undefined if none of the page's files can be read. */
async function extractPage(
  files: string[],
  encoding: string | undefined,
  report: Report,
): Promise<string | Uint8Array | undefined> {
  const sources = files.flatMap((file) => readSource(file, { encoding, report }) ?? []);
  if (sources.length === 0) return undefined;
  const reader = { dialect: javadocExtractor, options: {} };
  // Messages name a file as it was typed; after them, `./a.c` and `/here/a.h` must come to one page.
  const entries = sources
    .flatMap((source) => parseSource(source, reader, { report }))
    .map((entry) => ({ ...entry, location: { ...entry.location, file: "page" } }));
  return renderPage(buildModel([{ ...reader, entries }], { report }), report);
}
