import { dirname, resolve } from "node:path";
import type { Diagnostic, Report } from "../diagnostics.js";
import { projectFiles, readSource } from "../files/read.js";
import type { Entry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import { resolveOptions } from "../options.js";
import { type ParsedInput, parseSource, type Reader } from "../pipeline/model.js";
import { type Found, findSources } from "./find.js";
import { GitIgnores } from "./git.js";
import type { BuildInput, BuildJob } from "./job.js";
import { isFresh, type ParsedFile, stampOf } from "./parse-cache.js";
import type { RunSettings } from "./run.js";

export interface ReadProject {
  inputs: (ParsedInput & { paths: string[] })[];
  /** Every source that was tried, and whether it could be read. */
  sources: Map<string, boolean>;
  /** Absolute paths whose change could change the result. */
  watched: { files: Set<string>; folders: Set<string> };
  /** What each input's `files` came to. */
  found?: Found[];
}

interface ListedInput {
  reader: Reader & BuildInput;
  found: Found;
  diagnostics: Diagnostic[];
}

/** Finds, reads and parses the sources of every input. */
export async function readProject(job: BuildJob, report: Report, settings: RunSettings): Promise<ReadProject> {
  const { memory, isRepeat } = settings;
  const last = memory?.of("inputs", (): { inputs?: ListedInput[] } => ({})) ?? {};
  if (!isRepeat || !last.inputs) last.inputs = await listInputs(job);
  const project: ReadProject = {
    inputs: [],
    sources: new Map(),
    watched: { files: new Set(), folders: new Set() },
    found: last.inputs.map(({ found }) => found),
  };
  const used = new Set<string>();
  for (const [number, { reader, found, diagnostics }] of last.inputs.entries()) {
    const { paths, folders } = found;
    diagnostics.forEach(report);
    for (const folder of folders) project.watched.folders.add(folder);

    const entries: Entry[] = [];
    let count = 0;
    for (const path of paths) {
      const key = `${number}:${reader.dialect.name}:${path}`;
      const alreadyRead = reader.alreadyRead?.get(path);
      reader.alreadyRead?.delete(path);
      count++;
      let file = job.cache?.get(key);
      if (!file || !isCurrent(file, settings)) {
        job.onProgress?.(`reading ${count}/${paths.length} ${path}`);
        file = parseFile(path, alreadyRead, reader, job);
        job.cache?.set(key, file);
      }
      used.add(key);
      for (const diagnostic of file.diagnostics) report(diagnostic);
      project.sources.set(path, file.entries !== undefined);
      for (const read of file.stamps.keys()) project.watched.files.add(read);
      for (const entry of file.entries ?? []) entries.push(entry);
    }
    for (const source of reader.sources ?? []) {
      project.sources.set(source.path, true);
      const files = projectFiles(job.root, { report });
      for (const entry of parseSource(source, reader, { report, files })) entries.push(entry);
    }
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
    const found =
      input.found ?? (files ? await findSources(files, finding, git) : { paths: [], folders: [], skipped: [] });
    listed.push({ reader, found, diagnostics });
  }
  return listed;
}

function isCurrent(file: ParsedFile, { changed, isRepeat }: RunSettings): boolean {
  if (changed) for (const read of file.stamps.keys()) if (changed.has(read)) return false;
  return isRepeat || isFresh(file);
}

function parseFile(
  path: string,
  alreadyRead: Source | undefined,
  reader: Reader & BuildInput,
  { root, cache }: BuildJob,
): ParsedFile {
  const diagnostics: Diagnostic[] = [];
  const stamps = new Map<string, string>();
  const onRead = (file: string): void => void stamps.set(file, cache ? stampOf(file) : "");
  const report = (found: Diagnostic): void => void diagnostics.push(found);
  const { encoding } = reader;
  const file = resolve(root, path);
  onRead(file);
  const source = alreadyRead ?? readSource(path, { root, encoding, report });
  const alsoInside = path.startsWith("../") ? [dirname(file)] : [];
  const files = projectFiles(root, { encoding, report, onRead, alsoInside });
  return { entries: source && parseSource(source, reader, { report, files }), diagnostics, stamps };
}
