import { parseArgs } from "node:util";
import { takeEncodingFlag, UsageError } from "@docgenrc/core/build";

/** The release of pomd4c whose protocol this command speaks. */
export const PROTOCOL_VERSION = "0.10.0";

export const USAGE = `Prints the Markdown in /** comments, each with the C code below it.

usage: pomd4c [-h] [-v]... [-p PROGRAM] [-e NAME=value]... FILE...

  -h             print this text
  -v             name each file; -vv counts its comments, -vvv lists them
  -p PROGRAM     print nothing, and run PROGRAM instead: with no arguments as each file starts, then
                 for each comment with a file that holds its text, and one that holds its code, if any
  -e NAME=value  give PROGRAM the variable POMD4C_P_NAME
  --encoding NAME
                 of sources without a byte order mark (default: UTF-8)

Read from the environment:
  POMD4C_SKIP_COLS  the columns that a comment's later lines lose (default: their margin)
  TMPDIR            where the files for PROGRAM are made

Set for PROGRAM:
  POMD4C_VERSION    ${PROTOCOL_VERSION}
  POMD4C_SOURCE     the absolute path of the current file
  POMD4C_SKIP_COLS  as above, or 3
  POMD4C_P_<NAME>   the value of each -e`;

export interface Arguments {
  help: boolean;
  verbosity: number;
  program?: string;
  /** The values of `-e`, as given. */
  parameters: string[];
  encoding: string | undefined;
  files: string[];
}

const FLAGS_WITH_VALUES = { p: { type: "string" }, e: { type: "string" } } as const;

/** Reads flags as GNU getopt does, in order: nothing after `-h` is looked at. Throws a `UsageError`. */
export function readArguments(commandLine: string[]): Arguments {
  const { args, encoding } = takeEncodingFlag(commandLine);
  const given: Arguments = { help: false, verbosity: 0, parameters: [], encoding, files: [] };
  for (const token of parseArgs({ args, options: FLAGS_WITH_VALUES, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") given.files.push(token.value);
    if (token.kind !== "option") continue;
    const { rawName: flag, value } = token;
    if (flag === "-h") return { ...given, help: true };
    if (flag === "-v") given.verbosity++;
    else if (flag !== "-p" && flag !== "-e") throw new UsageError(`unknown flag ${flag}`);
    else if (value === undefined) throw new UsageError(`${flag} needs a value`);
    else if (flag === "-p") given.program = value;
    else given.parameters.push(value);
  }
  return given;
}

/** Anything but a whole number counts as unset. */
export function readSkipColumns(value = ""): number | undefined {
  return /^\s*\+?\d+$/.test(value) ? Math.min(Number(value), Number.MAX_SAFE_INTEGER) : undefined;
}
