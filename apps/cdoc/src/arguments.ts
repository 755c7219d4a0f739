import { parseArgs } from "node:util";
import { takeEncodingFlag, UsageError } from "@docgenrc/core/build";

export const USAGE = `Turns the cdoc comments of a C file into one page.

usage: cdoc [html|text|xml] < FILE
       cdoc [-f FORMAT] [-o OUTPUT] [FILE]

  -f, --format FORMAT  html, md or text (default: html if OUTPUT ends in .html or .htm, else md)
  -o, --output OUTPUT  the file to write (default: standard output)
  -d, --debug WORD     accepted and ignored
      --encoding NAME  of sources without a byte order mark (default: UTF-8)
  -h, --help           print this text
      --version        print the version

With no FILE, standard input is read. With no argument at all, the format is html.`;

export type Format = "html" | "md" | "text" | "xml";

export interface Job {
  format: Format;
  /** Default: standard input. */
  file?: string | undefined;
  /** Default: standard output. */
  output?: string | undefined;
  encoding: string | undefined;
}

const FLAGS = {
  format: { type: "string", short: "f" },
  output: { type: "string", short: "o" },
  debug: { type: "string", short: "d" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

const CLASSIC_FORMATS = ["html", "text", "xml"] as const;
const MODERN_FORMATS = ["html", "md", "text"] as const;

export function readArguments(commandLine: string[]): Job | "help" | "version" {
  const { args, encoding } = takeEncodingFlag(commandLine);
  const classic = args.length <= 1 ? CLASSIC_FORMATS.find((format) => format === (args[0] ?? "html")) : undefined;
  if (classic) return { format: classic, encoding };

  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  if (values.help) return "help";
  if (values.version) return "version";
  const given = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw new UsageError(`unknown flag ${token.rawName}`);
    if (!token.value) throw new UsageError(`${token.rawName} needs a value`);
    given.set(token.name, token.value);
  }
  if (positionals.length > 1) {
    throw new UsageError(
      `it reads one file, not ${positionals.length}; join them with: cat ${positionals.join(" ")} | cdoc`,
    );
  }

  const output = given.get("output");
  const wanted = given.get("format") ?? (/\.html?$/i.test(output ?? "") ? "html" : "md");
  const format = MODERN_FORMATS.find((known) => known === wanted);
  if (!format) throw new UsageError(`unknown format "${wanted}" (known: ${MODERN_FORMATS.join(", ")})`);
  return { format, output, encoding, file: positionals[0] === "-" ? undefined : positionals[0] };
}
