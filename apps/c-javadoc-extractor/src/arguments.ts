import { posix } from "node:path";
import { parseArgs } from "node:util";
import { takeEncodingFlag, UsageError } from "@docgenrc/core/build";
import { leavesFolder } from "@docgenrc/core/plugin";

export const USAGE = `Turns the documentation comments of each source file into a Markdown page, and writes an index.

usage: c-javadoc-extractor [flags] [--] file...

  --output-dir=DIR        where the pages go (default: src-doc); nothing there is deleted
  --index-file-name=NAME  the index's only name in DIR (default: both README.md and index.md)
  --no-index[=true]       write no index, and leave an old one alone
  --encoding=NAME         of sources without a byte order mark (default: UTF-8)
  --help                  print this text`;

export interface Arguments {
  help: boolean;
  folder: string;
  indexName?: string;
  noIndex: boolean;
  encoding: string | undefined;
  files: string[];
}

const FLAGS_WITH_VALUES = { "output-dir": { type: "string" }, "index-file-name": { type: "string" } } as const;

/** Throws a `UsageError`. */
export function readArguments(commandLine: string[]): Arguments {
  const { args, encoding } = takeEncodingFlag(commandLine);
  const given: Arguments = { help: false, folder: "src-doc", noIndex: false, encoding, files: [] };
  for (const token of parseArgs({ args, options: FLAGS_WITH_VALUES, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") given.files.push(token.value);
    if (token.kind !== "option") continue;
    const { rawName: flag, value } = token;
    if (flag === "--help") given.help = true;
    else if (flag === "--no-index") given.noIndex = readBoolean(flag, value);
    else if (flag === "--output-dir") given.folder = required(flag, value);
    else if (flag === "--index-file-name") given.indexName = posix.normalize(required(flag, value));
    else throw new UsageError(`unknown flag ${flag}`);
  }
  if (given.indexName !== undefined && !given.noIndex && leavesFolder(given.indexName)) {
    throw new UsageError(`--index-file-name must name a file inside the output folder, not ${given.indexName}`);
  }
  return given;
}

function required(flag: string, value: string | undefined): string {
  if (!value) throw new UsageError(`${flag} needs a value`);
  return value;
}

function readBoolean(flag: string, value = "true"): boolean {
  if (value !== "true" && value !== "false") throw new UsageError(`${flag} takes true or false, not "${value}"`);
  return value === "true";
}
