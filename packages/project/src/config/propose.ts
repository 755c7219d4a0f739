import { existsSync } from "node:fs";
import { basename } from "node:path";
import { compareBytewise, relativePath, UsageError } from "@docgenrc/core";
import { patternsFor } from "../discover/patterns.js";
import type { Finding } from "../findings.js";
import { type Flags, flagsOf, type RunOptions } from "../flags.js";
import { defaultFlavour } from "../job/default-flavour.js";
import { prepareJob } from "../job/prepare.js";
import { loadConfig } from "./load.js";
import { DEFAULT_OUTPUT } from "./schema.js";

export interface ProposedConfig {
  /** The name for the file, in the working folder. */
  name: string;
  /** Undefined if no source with comments was found. */
  text: string | undefined;
  findings: Finding[];
}

const CONFIG_NAME = ".docgenrc";
const SCHEMA_PATH = "node_modules/@docgenrc/cli/schema.json";
const LONGEST_INLINE_LIST = 90;

export async function proposeConfig(options: RunOptions): Promise<ProposedConfig> {
  const flags = flagsOf(options);
  const root = process.cwd();
  const existing = existsSync(CONFIG_NAME) ? CONFIG_NAME : await configHere(root);
  if (existing) throw new UsageError(`${existing} already exists, and is left as it is`);
  if (flags.paths.includes("-")) throw new UsageError("a config cannot name standard input");

  const { discovery, diagnostics, inputs } = await prepareJob(flags, { root, config: {}, loaded: undefined });
  if (inputs.length === 0) return { name: CONFIG_NAME, text: undefined, findings: diagnostics };
  const chosen = discovery?.choices.map(({ dialect, files, headers }, _, all) => {
    const others = all.flatMap((other) => (other.dialect === dialect ? [] : other.files));
    return {
      dialect,
      files:
        flags.paths.length > 0 && others.length === 0
          ? flags.paths
          : patternsFor([...files, ...headers].sort(compareBytewise), others),
    };
  }) ?? [{ dialect: flags.dialect ?? "", files: inputs[0]?.files ?? ["."] }];
  return { name: CONFIG_NAME, text: configText(root, chosen, flags), findings: diagnostics };
}

async function configHere(root: string): Promise<string | undefined> {
  const loaded = await loadConfig(undefined);
  return loaded?.root === root ? relativePath(root, loaded.file) : undefined;
}

function configText(root: string, inputs: { dialect: string; files: string[] }[], flags: Flags): string {
  const lines = [
    ...(existsSync(SCHEMA_PATH) ? [`# yaml-language-server: $schema=./${SCHEMA_PATH}`] : []),
    `# title: ${scalar(basename(root))}`,
    ...(flags.encoding ? [`encoding: ${scalar(flags.encoding)}`] : []),
    "",
    '# What to read: files, folders and globs. "!path" leaves one out.',
    "inputs:",
    ...inputs.flatMap(({ dialect, files }) => [
      `  - dialect: ${scalar(dialect)}`,
      ...fileList(files.map(scalar)),
      ...(flags.layout ? [`    layout: ${flags.layout}`] : []),
    ]),
    "",
    "# What to write. `docgen plugins` lists the flavours.",
    "outputs:",
    `  - flavour: ${scalar(flags.flavour ?? defaultFlavour(root))}`,
    `    dir: ${scalar(flags.out ?? DEFAULT_OUTPUT.dir)}`,
    ...(flags.flavour === "html" ? [] : ["  # - flavour: html", "  #   dir: site"]),
  ];
  return `${lines.join("\n")}\n`;
}

function fileList(files: string[]): string[] {
  const inline = `    files: [${files.join(", ")}]`;
  return inline.length <= LONGEST_INLINE_LIST ? [inline] : ["    files:", ...files.map((file) => `      - ${file}`)];
}

/** Quoted unless YAML is sure to read it as this very text. */
function scalar(text: string): string {
  const isPlain = /^(?:\.|(?:\.{1,2}\/)?[a-z_][\w./*-]*)$/i.test(text) && !/^(?:true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}
