import {
  type Diagnostic,
  describeError,
  generate,
  guardHeap,
  printMessage,
  readSource,
  readStandardInput,
  writeStandardOutput,
} from "@docgenrc/core/build";
import type { Source } from "@docgenrc/core/plugin";
import doxydown from "@docgenrc/dialect-doxydown";
import manifest from "../package.json" with { type: "json" };
import { type Arguments, readArguments, USAGE } from "./arguments.js";

/** Runs the doxydown command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardHeap("doxydown");
  const tell = (message: string): void => printMessage(`doxydown: ${message}`);
  let given: Arguments;
  try {
    given = readArguments(args, tell);
  } catch (error) {
    tell(describeError(error));
    return 1;
  }
  if (given.help) {
    printMessage(USAGE);
    return 0;
  }
  let status = 0;
  const report = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity === "error") status = 1;
    // Makefiles run this on sources whose banners are such blocks, and the original passes over them.
    if (diagnostic.code !== "no-head-tag") printMessage(diagnostic);
  };
  const output = given.version ? `doxydown ${manifest.version}\n` : await renderPage(given, report);
  const failure = await writeStandardOutput(output);
  if (failure) report(failure);
  return status;
}

async function renderPage(given: Arguments, report: (diagnostic: Diagnostic) => void): Promise<string | Uint8Array> {
  const sources: Source[] = [];
  const reading = { encoding: given.encoding, report };
  for (const file of given.files) {
    const source = file === "-" ? await readStandardInput("<stdin>", reading) : readSource(file, reading);
    if (source) sources.push(source);
  }
  const output = given.github
    ? { flavour: (await import("@docgenrc/flavour-gfm")).default, options: { verbatim: true, fence: "tildes" } }
    : { flavour: (await import("@docgenrc/flavour-kramdown")).default, options: { verbatim: true } };
  const { language, exampleLanguage } = given;
  const { files, diagnostics } = await generate({
    inputs: [{ dialect: doxydown, sources, options: { language, exampleLanguage, singlePage: true } }],
    output: { ...output, index: false },
  });
  diagnostics.forEach(report);
  return files[0]?.content ?? "";
}
