import { dirname, resolve } from "node:path";
import type { Diagnostic, Report } from "../diagnostics.js";
import { readSource } from "../files/read.js";
import type { Entry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import { resolveOptions } from "../options.js";
import { type InputConfig, type ParsedInput, parseSource } from "../pipeline/model.js";
import { createDependencies, type SharedSources, type SharedWork } from "../pipeline/shared-work.js";
import { type Found, findSources, foundPaths } from "./find.js";
import { GitIgnores } from "./git.js";
import type { BuildInput, BuildJob } from "./job.js";
import { isFresh, type ParsedFile, sharedWorkOf, stampOf } from "./parse-cache.js";
import { projectFiles } from "./project-files.js";
import type { RunSettings } from "./run-settings.js";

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

/** Above the headers of Linux, and the largest register maps. */
const MAX_ENTRIES = 5_000_000;

/** Finds, reads and parses the sources of every input. */
export async function readProject(job: BuildJob, report: Report, settings: RunSettings): Promise<ReadProject> {
  const { memory, isRepeat } = settings;
  const last = memory?.of("inputs", (): { inputs?: ListedInput[] } => ({})) ?? {};
  if (!isRepeat || !last.inputs) last.inputs = await listInputs(job);
  const project: ReadProject = {
    inputs: [],
    sources: new Map(),
    watched: { files: new Set(), folders: new Set() },
  };
  const used = new Set<string>();
  let total = 0;
  for (const [number, { reader, found, diagnostics }] of last.inputs.entries()) {
    const { paths, folders } = found;
    diagnostics.forEach(report);
    for (const folder of folders) project.watched.folders.add(folder);

    const entries: Entry[] = [];
    const input = `${number}:${reader.dialect.name}`;
    const work = sharedWorkOf(job.cache, input, sharedSources(paths, reader, job, settings));
    let count = 0;
    for (const path of paths) {
      const key = `${input}:${path}`;
      const alreadyRead = reader.alreadyRead?.get(path);
      reader.alreadyRead?.delete(path);
      count++;
      let file = job.cache?.get(key);
      if (!file || !work.isCurrent(file)) {
        job.onProgress?.(`reading ${count}/${paths.length} ${path}`);
        file = parseFile(path, alreadyRead, reader, job, work);
        job.cache?.set(key, file);
      }
      used.add(key);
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
    if (job.cache) for (const read of work.files()) project.watched.files.add(read);
    project.inputs.push({ ...reader, paths, entries });
  }
  if (!isRepeat) for (const key of job.cache?.keys() ?? []) if (!used.has(key)) job.cache?.delete(key);
  return project;
}

async function listInputs({ root, inputs, cache }: BuildJob): Promise<ListedInput[]> {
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
    const finding = { root, extensions: dialect.extensions, report, watching: cache !== undefined };
    const found = input.found ?? (files ? await findSources(files, finding, git) : foundPaths([]));
    listed.push({ reader, found, diagnostics });
  }
  return listed;
}

/** Shared tasks report nothing of the files that they read: a source reports its own faults, and the others are not shown. */
function sharedSources(
  paths: readonly string[],
  { encoding }: BuildInput,
  { root, cache }: BuildJob,
  { changed, isRepeat }: RunSettings,
): SharedSources {
  const outside = new Set(paths.filter((path) => path.startsWith("../")).map((path) => dirname(resolve(root, path))));
  const alsoInside = [...outside];
  const open = (onRead?: (file: string) => void) => projectFiles(root, { encoding, report() {}, onRead, alsoInside });
  const unwatched = open();
  return {
    paths,
    open: (stamps) => (cache ? open((file) => stamps.set(file, stampOf(file))) : unwatched),
    areCurrent(stamps) {
      if (changed) for (const read of stamps.keys()) if (changed.has(read)) return false;
      return isRepeat || isFresh(stamps);
    },
  };
}

function parseFile(
  path: string,
  alreadyRead: Source | undefined,
  reader: InputConfig & BuildInput,
  { root, cache }: BuildJob,
  work: SharedWork,
): ParsedFile {
  const diagnostics: Diagnostic[] = [];
  const { stamps, results } = createDependencies();
  const onRead = (file: string): void => void stamps.set(file, cache ? stampOf(file) : "");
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
