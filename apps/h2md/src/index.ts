import {
  describeError,
  guardHeap,
  printMessage,
  takeEncodingFlag,
  writeFileAtomically,
  writeStandardOutput,
} from "@docgenrc/core/build";
import { type Document, renderDocument } from "./document.js";
import { type Input, planRun } from "./plan.js";

const FAILURE = 255;

const USAGE = `Writes the //@ comments of C and C++ files to the Markdown files that they name.

usage: h2md [-v] FILE... [-v] FILE...

  -v          name each later file and its documents; twice (or -vv), trace each line too
  --encoding NAME
              of sources without a byte order mark (default: UTF-8)
  -h, --help  print this text

A line //@doc(PATH) opens a document. PATH starts from the working folder, and must stay inside it.
`;

/** Runs the h2md command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardHeap("h2md");
  if (args.includes("-h") || args.includes("--help")) return (await writeStandardOutput(USAGE)) ? FAILURE : 0;
  let inputs: Input[];
  try {
    inputs = readInputs(args);
  } catch (error) {
    printMessage(`h2md: ${describeError(error)}`);
    return FAILURE;
  }
  let status = 0;
  for (const step of planRun(inputs)) {
    if (step.message) printMessage(step.message);
    if (step.fails || (step.write && !(await write(step.write)))) status = FAILURE;
  }
  return status;
}

function readInputs(commandLine: string[]): Input[] {
  const { args, encoding } = takeEncodingFlag(commandLine);
  const inputs: Input[] = [];
  let verbosity = 0;
  for (const arg of args) {
    if (/^-v+$/.test(arg)) verbosity += arg.length - 1;
    else inputs.push({ file: arg, verbosity, encoding });
  }
  return inputs;
}

async function write(document: Document): Promise<boolean> {
  try {
    // Resolving the path has dropped the slash.
    if (document.path.endsWith("/")) throw new Error("it names a folder");
    writeFileAtomically(document.file, await renderDocument(document));
    printMessage(`h2md: generated '${document.path}'`);
    return true;
  } catch (error) {
    printMessage(`h2md: cannot write '${document.path}': ${describeError(error)}`);
    return false;
  }
}
