import { statSync } from "node:fs";
import {
  describeError,
  guardHeap,
  type InputConfig,
  parseSource,
  printMessage,
  readSource,
  writeStandardOutput,
} from "@docgenrc/core/build";
import { type Entry, formatLocation } from "@docgenrc/core/plugin";
import pomd4c from "@docgenrc/dialect-pomd4c";
import { type Arguments, PROTOCOL_VERSION, readArguments, readSkipColumns, USAGE } from "./arguments.js";
import { fail, report, warn } from "./messages.js";
import { formatEntry } from "./output.js";

const FAILURE = 255;

/** Does what is asked with the entries of one file, and gives a status; any but 0 ends the run. */
type Consumer = (file: string, entries: Entry[]) => Promise<number>;

/** Runs the pomd4c command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardHeap("pomd4c");
  let given: Arguments;
  try {
    given = readArguments(args);
  } catch (error) {
    fail(describeError(error));
    printMessage(USAGE);
    return FAILURE;
  }
  if (given.help) {
    printMessage(USAGE);
    return 0;
  }
  if (given.files.length === 0) {
    fail("No input file specified; -h prints the usage");
    return 1;
  }
  const skipColumns = readSkipColumns(process.env.POMD4C_SKIP_COLS);
  const reader: InputConfig = { dialect: pomd4c, options: { skipColumns } };
  const variables = protocolVariables(given.parameters, skipColumns);
  if (given.program === undefined) return readFiles(given, reader, (_, entries) => print(entries));

  const { Postprocessor } = await import("./postprocessor.js");
  const postprocessor = new Postprocessor(given.program, variables);
  try {
    return await readFiles(given, reader, async (file, entries) =>
      (await postprocessor.process(file, entries)) ? 0 : 1,
    );
  } finally {
    postprocessor.close();
  }
}

function protocolVariables(parameters: string[], skipColumns = 3): Record<string, string> {
  const variables: Record<string, string> = { POMD4C_VERSION: PROTOCOL_VERSION, POMD4C_SKIP_COLS: `${skipColumns}` };
  for (const parameter of parameters) {
    const equals = parameter.indexOf("=");
    if (equals < 0) warn(`-e ${parameter} is not NAME=value, and is ignored`);
    else variables[`POMD4C_P_${parameter.slice(0, equals).toUpperCase()}`] = parameter.slice(equals + 1);
  }
  return variables;
}

async function readFiles(
  { files, verbosity, encoding }: Arguments,
  reader: InputConfig,
  consume: Consumer,
): Promise<number> {
  for (const file of files) {
    if (verbosity > 0) printMessage(`pomd4c ${PROTOCOL_VERSION}: Processing: ${file}`);
    if (isMissing(file)) {
      warn(`Unable to process ${file}: no such file`);
      continue;
    }
    const source = readSource(file, { encoding, report });
    if (!source) return FAILURE;
    const entries = parseSource(source, reader, { report });
    if (verbosity > 1) printMessage(`${file}: doc comments: ${entries.length}`);
    for (const { location, kind, name = "" } of verbosity > 2 ? entries : []) {
      printMessage(`${formatLocation(location)}: ${kind} ${name}`.trimEnd());
    }
    const status = await consume(file, entries);
    if (status !== 0) return status;
  }
  return 0;
}

/** A file behind a folder that may not be entered is not missing, but unreadable. */
function isMissing(file: string): boolean {
  try {
    statSync(file);
    return false;
  } catch (error) {
    return ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
  }
}

async function print(entries: Entry[]): Promise<number> {
  const failure = await writeStandardOutput(entries.map(formatEntry).join(""));
  if (failure) report(failure);
  return failure ? FAILURE : 0;
}
