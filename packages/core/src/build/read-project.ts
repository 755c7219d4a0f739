import { dirname, resolve } from "node:path";
import { BuildMemory, type Cache, NO_CACHE, NO_INPUTS } from "../cache.js";
import type { Diagnostic, Report } from "../diagnostics.js";
import { readSource } from "../files/read.js";
import type { Entry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import { resolveOptions } from "../options.js";
import { type InputConfig, type ParsedInput, parseSource } from "../pipeline/model.js";
import { createDependencies, type Dependencies, SharedWork } from "../pipeline/shared-work.js";
import { type Found, findSources, foundPaths } from "./find.js";
import { GitIgnores } from "./git.js";
import { InputSources } from "./input-sources.js";
import type { BuildInput, BuildJob } from "./job.js";
import { projectFiles } from "./project-files.js";
import type { RunSettings } from "./run-settings.js";
import { stampOf } from "./stamps.js";

export interface ReadProject {
  inputs: (ParsedInput & { paths: string[] })[];
  /** Every source that was tried, and whether it could be read. */
  sources: Map<string, boolean>;
  /** Absolute paths whose change could change the result. */
  watched: { files: Set<string>; folders: Set<string> };
}

interface ListedInput {
  reader: InputConfig & BuildInput;
  found: Found;
  diagnostics: Diagnostic[];
}

/** Its stamps are those of the source and of the files that it included. */
interface ParsedFile extends Dependencies {
  /** Undefined if the file could not be read. */
  entries: Entry[] | undefined;
  diagnostics: Diagnostic[];
}

/** Above the headers of Linux, and the largest register maps. */
const MAX_ENTRIES = 5_000_000;

/** Finds, reads and parses the sources of every input. */
export async function readProject(job: BuildJob, report: Report, settings: RunSettings): Promise<ReadProject> {
  const { memory, isRepeat } = settings;
  const parsed = job.cache ? new BuildMemory(job.cache) : memory?.part("parsed");
  const cache = parsed ?? NO_CACHE;
  const last = memory?.of("inputs", (): { inputs?: ListedInput[] } => ({})) ?? {};
  if (!isRepeat || !last.inputs) last.inputs = await listInputs(job, cache);
  const project: ReadProject = {
    inputs: [],
    sources: new Map(),
    watched: { files: new Set(), folders: new Set() },
  };
  let total = 0;
  for (const [number, { reader, found, diagnostics }] of last.inputs.entries()) {
    const { paths, folders } = found;
    diagnostics.forEach(report);
    for (const folder of folders) project.watched.folders.add(folder);

    const entries: Entry[] = [];
    const input = `${number}:${reader.dialect.name}`;
    const sources = new InputSources(paths, reader, job.root, { ...settings, isLive: cache.isLive });
    const work = cache.reuse(`shared ${input}`, NO_INPUTS, () => new SharedWork(sources));
    work.startRun(sources);
    for (const [index, path] of paths.entries()) {
      const alreadyRead = sources.take(path);
      const parse = (): ParsedFile => {
        job.onProgress?.(`reading ${index + 1}/${paths.length} ${path}`);
        return parseFile(path, alreadyRead, reader, job.root, cache, work);
      };
      const file = cache.reuse(`${input}:${path}`, NO_INPUTS, parse, (kept) => work.isCurrent(kept));
      total += file.entries?.length ?? 0;
      if (total > MAX_ENTRIES) {
        const limit = MAX_ENTRIES.toLocaleString("en");
        throw new Error(`${path}: with this file the run passes the limit of ${limit} entries; read fewer files`);
      }
      for (const diagnostic of file.diagnostics) report(diagnostic);
      project.sources.set(path, file.entries !== undefined);
      for (const read of file.stamps.keys()) project.watched.files.add(read);
      for (const entry of file.entries ?? []) entries.push(entry);
    }
    for (const source of reader.sources ?? []) {
      project.sources.set(source.path, true);
      const files = projectFiles(job.root, { report });
      const host = { report, files, defines: reader.defines, shared: work.sharedFor(createDependencies()) };
      for (const entry of parseSource(source, reader, host)) entries.push(entry);
    }
    if (cache.isLive) for (const read of work.files()) project.watched.files.add(read);
    project.inputs.push({ ...reader, paths, entries });
  }
  parsed?.forgetUnused();
  return project;
}

async function listInputs({ root, inputs }: BuildJob, cache: Cache): Promise<ListedInput[]> {
  const listed: ListedInput[] = [];
  const git = new GitIgnores(
    root,
    inputs.flatMap(({ files = [], found }) => (found ? [] : files)),
  );
  for (const [number, input] of inputs.entries()) {
    const { dialect, files } = input;
    const reader = { ...input, options: await resolveOptions(dialect, input.options, ["inputs", number, "options"]) };
    const diagnostics: Diagnostic[] = [];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    const finding = { root, extensions: dialect.extensions, report, watching: cache.isLive };
    const found = input.found ?? (files ? await findSources(files, finding, git) : foundPaths([]));
    listed.push({ reader, found, diagnostics });
  }
  return listed;
}

function parseFile(
  path: string,
  alreadyRead: Source | undefined,
  reader: InputConfig & BuildInput,
  root: string,
  cache: Cache,
  work: SharedWork,
): ParsedFile {
  const diagnostics: Diagnostic[] = [];
  const { stamps, results } = createDependencies();
  const onRead = (file: string): void => void stamps.set(file, cache.isLive ? stampOf(file) : "");
  const report = (found: Diagnostic): void => void diagnostics.push(found);
  const { encoding, defines } = reader;
  const file = resolve(root, path);
  onRead(file);
  const source = alreadyRead ?? readSource(path, { root, encoding, report });
  const alsoInside = path.startsWith("../") ? [dirname(file)] : [];
  const files = projectFiles(root, { encoding, report, onRead, alsoInside });
  const host = { report, files, defines, shared: work.sharedFor({ stamps, results }) };
  return { entries: source && parseSource(source, reader, host), diagnostics, stamps, results };
}
