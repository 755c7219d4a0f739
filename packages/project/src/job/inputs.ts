import { type BuildInput, type Diagnostic, GitIgnores, readStandardInput } from "@docgenrc/core/build";
import type { SiteInfo, Source } from "@docgenrc/core/plugin";
import { findAbout } from "../about/about.js";
import { listOf } from "../config/schema.js";
import type { Discovery } from "../discover/discover.js";
import type { RecogniserOptions } from "../discover/recogniser.js";
import type { Flags } from "../flags.js";
import type { SettingsReading } from "../settings/read.js";
import { isWrittenDialect } from "../written/dialect.js";
import { findWrittenDocs, type WrittenDocs, withReferencePages } from "../written/find.js";
import { type LoadJob, loadGuides, loadInput } from "./load-input.js";
import { declarationsOf, fromRoot, type Project } from "./project.js";
import { findSelection } from "./selection.js";
import type { WantedInput } from "./wanted-input.js";

export interface ChosenInputs {
  inputs: BuildInput[];
  /** They may be only a part of the project. */
  partial: boolean;
  /** Present if the files or the dialects were found, not named. */
  discovery?: Discovery | undefined;
  /** The written pages that were found beside the code. */
  written?: WrittenDocs | undefined;
  /** The settings files that the inputs go by. */
  readings: SettingsReading[];
  /** What the project's files say of it. */
  about: SiteInfo;
  /** What the user should know of the choice. */
  notes: string[];
  diagnostics: Diagnostic[];
}

export type InputExtras = Pick<RecogniserOptions, "cache" | "onProgress">;

const STANDARD_INPUT = "stdin";

/** Decides what to read: the flags override the config, and the config what discovery finds. */
export async function chooseInputs(flags: Flags, project: Project, extras: InputExtras): Promise<ChosenInputs> {
  const { root, config, pluginRoot = root } = project;
  const encoding = flags.encoding ?? config.encoding;
  const diagnostics: Diagnostic[] = [];
  const report = (fault: Diagnostic): void => void diagnostics.push(fault);
  const isPiped = flags.paths.includes("-");
  const piped = isPiped ? await readStandardInput(STANDARD_INPUT, { encoding, report }) : undefined;
  const named = flags.paths.filter((path) => path !== "-").map((path) => fromRoot(path, root));
  const patterns = flags.paths.length > 0 ? named : undefined;
  const selection = await findSelection(project, report);
  const about = isPiped ? {} : await findAbout(root, selection.excluded);

  const configured = config.inputs?.map((input, number): WantedInput => ({ ...input, at: ["inputs", number] })) ?? [];
  const [onlyDialect, secondDialect] = new Set(configured.map(({ dialect }) => dialect));
  const dialect = flags.dialect ?? config.dialect ?? (patterns && !secondDialect ? onlyDialect : undefined);
  let wanted = statedInputs(configured, dialect, patterns, piped);
  let discovery: Discovery | undefined;
  if (!wanted) {
    const { discover } = await import("../discover/discover.js");
    const job = {
      root,
      pluginRoot,
      encoding,
      report,
      dialect,
      patterns,
      piped,
      selection,
      declarations: declarationsOf(project).comments,
      writtenDeclarations: declarationsOf(project).written,
    };
    discovery = await discover({ ...job, ...extras, projectName: about.title, verbose: flags.verbose });
    wanted = discovery?.inputs.map((input) => withConfigured(input, configured)) ?? [
      { dialect: dialect ?? "", staysInside: true },
    ];
  }
  if (flags.dialect === undefined && config.dialect !== undefined) for (const input of wanted) input.at = [];

  const git = new GitIgnores(root, [...wanted.flatMap(({ files = "." }) => files), ...listOf(config.guides)]);
  const job: LoadJob = { flags, project, selection, git, report, watching: extras.cache !== undefined };
  const loaded = [];
  for (const input of wanted) loaded.push(await loadInput(input, job));
  const inputs = loaded.map(({ input }) => (isWrittenDialect(input.dialect) ? withReferencePages(input, job) : input));
  const written = discovery && (await findWrittenDocs(discovery.tree, inputs, job));
  inputs.push(...(written?.inputs ?? []));
  const readings = loaded.flatMap(({ reading }) => reading ?? []);
  const notes = [...readings.flatMap(explainSettings), ...(discovery?.notes ?? [])];

  const partial = patterns !== undefined || flags.dialect !== undefined;
  if (listOf(config.guides).length > 0 && wanted.length > 0) {
    // The guides come first, so that the index lists them first.
    if (!partial || (flags.out ?? flags.outFile) !== undefined) inputs.unshift(await loadGuides(job));
    else notes.push("The config's guides are left out of this run; with --out they are included.");
  }
  notes.push(...explainPassedOver(inputs, selection.excluded.idle));
  return { inputs, partial, discovery, written, readings, about, notes, diagnostics };
}

/** The inputs that the flags and the config state. Undefined where they leave the files or the dialects open. */
function statedInputs(
  configured: WantedInput[],
  dialect: string | undefined,
  patterns: string[] | undefined,
  piped: Source | undefined,
): WantedInput[] | undefined {
  const matching = configured.filter((input) => input.dialect === (dialect ?? input.dialect));
  if (!patterns) return matching.length > 0 ? matching : undefined;
  return dialect === undefined ? undefined : [{ ...matching[0], dialect, files: patterns, sources: piped && [piped] }];
}

/** The config's input of the same dialect decides all but the files. */
function withConfigured(found: WantedInput, configured: WantedInput[]): WantedInput {
  const same = configured.find(({ dialect }) => dialect === found.dialect);
  if (!same) return found;
  // Discovery knew nothing of an input's own encoding.
  return {
    ...same,
    paths: found.paths,
    sources: found.sources,
    alreadyRead: same.encoding ? undefined : found.alreadyRead,
  };
}

function explainSettings({ settings }: SettingsReading): string[] {
  return settings ? [`Read the settings in ${settings.file}${settings.note ? `; ${settings.note}` : ""}.`] : [];
}

/** Says what the patterns did not do, though their author may think so. */
function explainPassedOver(inputs: BuildInput[], idleExcludes: string[]): string[] {
  const idle = new Set([...idleExcludes, ...inputs.flatMap(({ found }) => found?.idleExclusions ?? [])]);
  const lines = [...idle].map((pattern) => `"${pattern}" leaves out nothing: no file or folder matches it.`);
  const skipped = [...new Set(inputs.flatMap(({ found }) => found?.skipped ?? []))];
  if (skipped.length > 0) lines.push(`Skipped as vendored or built: ${skipped.join(", ")}; name a folder to read it.`);
  return lines;
}
