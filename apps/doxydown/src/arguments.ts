import { parseArgs } from "node:util";
import { takeEncodingFlag } from "@docgenrc/core/build";
import { LANGUAGES, type Language } from "@docgenrc/dialect-doxydown";

export const USAGE = `Turns documentation comments into one Markdown page.

usage: doxydown [-hg] [-l language] [-e language] [file...]

  -l language  comment syntax: c (default), lua, sql or pl
  -e language  language of examples (default: lua)
  -g           link to GitHub's anchors, and print no kramdown/pandoc ids
  --encoding NAME
               of sources without a byte order mark (default: UTF-8)
  -h, --help   print this text
  --version    print the version

With no file, or with -, standard input is read.`;

export interface Arguments {
  help: boolean;
  version: boolean;
  github: boolean;
  language: Language;
  exampleLanguage: string | undefined;
  encoding: string | undefined;
  files: string[];
}

const FLAGS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
  g: { type: "boolean" },
  l: { type: "string" },
  e: { type: "string" },
} as const;

/** As in the original, nothing on the command line is an error. Only a wrong `--encoding` throws a `UsageError`. */
export function readArguments(commandLine: string[], warn: (message: string) => void): Arguments {
  const { args, encoding } = takeEncodingFlag(commandLine);
  const { values, positionals } = parseArgs({ args, options: FLAGS, strict: false, allowPositionals: true });
  for (const name of Object.keys(values).filter((name) => !Object.hasOwn(FLAGS, name))) {
    warn(`unknown flag ${name.length > 1 ? "--" : "-"}${name} is ignored`);
  }
  const givenValue = (flag: "l" | "e"): string | undefined => {
    const value = values[flag];
    if (value === true) warn(`-${flag} needs a language, and is ignored`);
    return typeof value === "string" ? value : undefined;
  };
  const wanted = givenValue("l") ?? "c";
  const language = LANGUAGES.find((known) => known === wanted.toLowerCase());
  if (!language) warn(`unknown language "${wanted}" is read as c (known: ${LANGUAGES.join(", ")})`);
  return {
    help: values.help !== undefined,
    version: values.version !== undefined,
    github: values.g !== undefined,
    language: language ?? "c",
    exampleLanguage: givenValue("e"),
    encoding,
    files: positionals.length > 0 ? positionals : ["-"],
  };
}
