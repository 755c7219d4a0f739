import { existsSync } from "node:fs";
import { relativePath, UsageError } from "@docgenrc/core/build";
import { dump } from "js-yaml";
import type { Finding } from "../findings.js";
import { flagsOf, type RunOptions } from "../flags.js";
import { defaultFlavour } from "../job/default-flavour.js";
import { prepareJob } from "../job/prepare.js";
import { loadConfig } from "./load.js";
import { type Config, DEFAULT_OUTPUT } from "./schema.js";

export interface ProposedConfig {
  /** The name for the file, in the working folder. */
  name: string;
  /** Undefined if no source with comments was found. */
  text: string | undefined;
  findings: Finding[];
}

const CONFIG_NAME = ".docgenrc";
const SCHEMA_PATH = "node_modules/@docgenrc/cli/schema.json";

const CORRECTIONS = `
# docgen finds the public files on every run. These keys correct it:
# public: [include]
# exclude: [include/generated]
# hide: ["*_internal"]
`;

/** Writes down the flags, and what differs between checkouts. No list of files, which would miss later changes. */
export async function proposeConfig(options: RunOptions): Promise<ProposedConfig> {
  const { paths, dialect, layout, encoding, defines, versions, title, flavour, out, ...listeners } = flagsOf(options);
  const root = process.cwd();
  const existing = existsSync(CONFIG_NAME) ? CONFIG_NAME : await configHere(root);
  if (existing) throw new UsageError(`${existing} already exists, and is left as it is`);
  if (paths.includes("-")) throw new UsageError("a config cannot name standard input");

  const stated: Config = {
    dialect,
    public: paths.length > 0 ? paths : undefined,
    layout,
    encoding,
    defines,
    versions,
    outputs: [{ flavour: flavour ?? defaultFlavour(root), dir: out ?? DEFAULT_OUTPUT.dir }],
  };
  const prepared = await prepareJob({ ...listeners, paths: [], encoding }, { root, config: stated, loaded: undefined });
  const { job, about, diagnostics: findings } = prepared;
  if (!job.inputs.some(({ found }) => found?.paths.length)) return { name: CONFIG_NAME, text: undefined, findings };
  // A settings file stays the one place for the name.
  const config: Config = {
    title: title ?? (job.title === about.title ? about.title : undefined),
    sourceUrl: about.sourceUrl,
    ...stated,
  };
  const schemaLine = existsSync(SCHEMA_PATH) ? `# yaml-language-server: $schema=./${SCHEMA_PATH}\n` : "";
  const corrections = stated.public ? CORRECTIONS.replace(/^# public.*\n/m, "") : CORRECTIONS;
  return { name: CONFIG_NAME, text: schemaLine + dump(config, { lineWidth: -1 }) + corrections, findings };
}

async function configHere(root: string): Promise<string | undefined> {
  const loaded = await loadConfig(undefined);
  return loaded?.root === root ? relativePath(root, loaded.file) : undefined;
}
