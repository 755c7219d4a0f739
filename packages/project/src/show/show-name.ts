import {
  type BuildInput,
  type BuildJob,
  collectDiagnostics,
  excerptOf,
  type Plan,
  planBuild,
  projectFiles,
  renderModel,
  resolveOptions,
  UsageError,
} from "@docgenrc/core/build";
import { type Dialect, includeNamer, lastWord } from "@docgenrc/core/plugin";
import { type Finding, settleFindings } from "../findings.js";
import { flagsOf, type RunOptions } from "../flags.js";
import { belowInclude } from "../job/outputs.js";
import { prepareJob } from "../job/prepare.js";
import { openProject } from "../job/project.js";
import { candidatesFor, findName, plainName } from "./find-name.js";

/** The kinds whose page needs no other entry. A type lists its users, which may spell it in another way. */
const SELF_CONTAINED = new Set(["function", "method", "macro", "variable"]);

export interface ShowOptions extends RunOptions {
  name: string;
  /** Options for the `text` flavour, which is the default. */
  textOptions?: { width?: number | undefined; color?: boolean | undefined } | undefined;
}

export interface ShownName {
  /** Undefined if no entry has the name. */
  content: string | Uint8Array | undefined;
  /** If no entry has the name: the names that come close. */
  candidates: string[];
  /** The errors alone, since warnings are about the whole project. */
  findings: Finding[];
}

/** Does what `docgen show` does. Writes nothing. */
export async function showName({ name: typed, textOptions, ...options }: ShowOptions): Promise<ShownName> {
  const name = plainName(typed);
  if (name === "") throw new UsageError("show needs the name of a function, type or module");
  const flags = { ...flagsOf(options), flavour: options.flavour ?? "text", stdout: true };
  const { job, project, diagnostics: early } = await prepareJob(flags, await openProject(flags));
  const plan = (await readMentions(name, job)) ?? (await planBuild({ ...job, outputs: [] }));
  const entries = findName(name, plan.model);
  const { diagnostics, report } = collectDiagnostics();
  const result = (content: ShownName["content"], candidates: string[]): ShownName => {
    const errors = [...early, ...plan.diagnostics, ...diagnostics].filter(({ severity }) => severity === "error");
    return { content, candidates, findings: settleFindings(errors, project.config.rules, project.root) };
  };
  const [output] = job.outputs;
  if (entries.length === 0 || !output) return result(undefined, candidatesFor(name, plan.model));

  const given = flags.flavour === "text" ? { ...textOptions, ...(output.options ?? {}) } : output.options;
  const writer = {
    ...output,
    options: await resolveOptions(output.flavour, given),
    join: false,
    index: false,
    usedBy: false,
  };
  const host = { report, files: projectFiles(job.root, { report }) };
  const model = excerptOf(plan.model, entries, includeNamer(host.files.include, belowInclude(job.root)));
  const files = await renderModel(model, writer, { sourceUrl: job.sourceUrl }, host);
  return result(files?.[0]?.content ?? "", []);
}

/**
 * Parses only the C files that spell the name, which hold its declaration and its comments. Undefined where
 * that may not be all: a macro may paste the name together, and a comment may copy from any file.
 */
async function readMentions(name: string, job: BuildJob): Promise<Plan | undefined> {
  const word = lastWord(name);
  // Lua's exports pass through modules that need not spell them.
  const inputs = job.inputs.map((input) => (input.dialect.modulePages ? input : onlyWith(word, input)));
  const plan = await planBuild({ ...job, inputs, outputs: [] });
  const entries = findName(name, plan.model);
  const files = new Set(entries.map(({ location }) => location.file));
  const isUnsure = plan.diagnostics.some(({ location }) => files.has(location?.file ?? ""));
  return entries.length > 0 && entries.every(({ kind }) => SELF_CONTAINED.has(kind)) && !isUnsure ? plan : undefined;
}

function onlyWith(word: string, input: BuildInput): BuildInput {
  const { dialect } = input;
  const parse: Dialect["parse"] = (source, context) =>
    source.text.includes(word) ? dialect.parse(source, context) : [];
  return { ...input, dialect: { ...dialect, parse } };
}
