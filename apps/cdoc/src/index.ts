import { dirname, resolve, sep } from "node:path";
import {
  type Diagnostic,
  generate,
  guardHeap,
  printMessage,
  readSource,
  readStandardInput,
  realLocation,
  relativePath,
  UsageError,
  unwritableFile,
  writeFileAtomically,
  writeStandardOutput,
} from "@docgenrc/core/build";
import type { Flavour } from "@docgenrc/core/plugin";
import cdoc, { type CdocOptions } from "@docgenrc/dialect-cdoc";
import manifest from "../package.json" with { type: "json" };
import { type Format, type Job, readArguments, USAGE } from "./arguments.js";
import { plist } from "./plist.js";
import { filesAround } from "./project.js";

/** Runs the cdoc command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardHeap("cdoc");
  try {
    const job = readArguments(args);
    if (typeof job === "object") return await run(job);
    return await deliver(job === "help" ? `${USAGE}\n` : `cdoc ${manifest.version}\n`, undefined);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printMessage(`cdoc: ${error.message} (see cdoc --help)`);
    return 1;
  }
}

const FLAVOURS: Record<Format, () => Promise<{ default: Flavour }>> = {
  html: () => import("@docgenrc/flavour-html"),
  md: () => import("@docgenrc/flavour-gfm"),
  text: () => import("@docgenrc/flavour-text"),
  xml: async () => ({ default: plist }),
};

async function run({ format, file, output, encoding }: Job): Promise<number> {
  if (file !== undefined && output !== undefined && realLocation(file) === realLocation(output)) {
    throw new UsageError(`the output would overwrite the input, ${file}`);
  }
  const reading = { encoding, report: printMessage };
  const source =
    file === undefined ? await readStandardInput("<stdin>", reading) : readSource(file.replaceAll(sep, "/"), reading);
  if (!source) return 1;

  const options: Partial<CdocOptions> = {
    unmarked: file === undefined ? "classic" : "modern",
    wording: format === "text" ? "text" : "markup",
    keepEmpty: true,
    hashedAnchors: format === "md",
  };
  const { files, diagnostics } = await generate({
    inputs: [{ dialect: cdoc, sources: [source], options }],
    output: {
      flavour: (await FLAVOURS[format]()).default,
      // As in the original, images stay where the comment says that they are.
      options: format === "html" ? { copyImages: false, remoteImages: true } : {},
      join: true,
      pathFromOutput: output === undefined ? undefined : (path) => relativePath(dirname(resolve(output)), path),
    },
    files: filesAround(file, reading),
  });
  for (const diagnostic of diagnostics) printMessage(diagnostic);
  if (diagnostics.some(({ severity }) => severity === "error")) return 1;
  return deliver(files[0]?.content ?? "", output);
}

async function deliver(content: string | Uint8Array, output: string | undefined): Promise<number> {
  const failure = output === undefined ? await writeStandardOutput(content) : writeFile(output, content);
  if (failure) printMessage(failure);
  return failure ? 1 : 0;
}

function writeFile(file: string, content: string | Uint8Array): Diagnostic | undefined {
  try {
    writeFileAtomically(file, content);
    return undefined;
  } catch (error) {
    return unwritableFile(file, error);
  }
}
