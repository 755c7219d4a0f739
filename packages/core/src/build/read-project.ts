import { dirname, resolve } from "node:path";
import type { Diagnostic, Report } from "../diagnostics.js";
import { projectFiles, readSource } from "../files/read.js";
import type { Entry } from "../model/entry.js";
import { resolveOptions } from "../options.js";
import { type ParsedInput, parseSource, type Reader } from "../pipeline/model.js";
import { findSources } from "./find.js";
import type { BuildInput, BuildJob } from "./job.js";
import { isFresh, type ParsedFile, stampOf } from "./parse-cache.js";

export interface ReadProject {
  inputs: (ParsedInput & { paths: string[] })[];
  /** Every source that was tried, and whether it could be read. */
  sources: Map<string, boolean>;
  /** Absolute paths whose change could change the result. */
  watched: { files: Set<string>; folders: Set<string> };
}

/** Finds, reads and parses the sources of every input. */
export async function readProject(job: BuildJob, report: Report): Promise<ReadProject> {
  const project: ReadProject = { inputs: [], sources: new Map(), watched: { files: new Set(), folders: new Set() } };
  const used = new Set<string>();
  for (const [number, input] of job.inputs.entries()) {
    const { dialect, files, sources = [] } = input;
    const reader = { ...input, options: await resolveOptions(dialect, input.options, ["inputs", number, "options"]) };
    const finding = { root: job.root, extensions: dialect.extensions, report, watching: job.cache !== undefined };
    const { paths, folders } = files ? await findSources(files, finding) : { paths: [], folders: [] };
    for (const folder of folders) project.watched.folders.add(folder);

    const parsed: Entry[][] = paths.map((path, index) => {
      job.onProgress?.(`reading ${index + 1}/${paths.length} ${path}`);
      const key = `${number}:${dialect.name}:${path}`;
      const cached = job.cache?.get(key);
      const file = cached && isFresh(cached) ? cached : parseFile(path, reader, job);
      job.cache?.set(key, file);
      used.add(key);
      file.diagnostics.forEach(report);
      project.sources.set(path, file.entries !== undefined);
      for (const read of file.stamps.keys()) project.watched.files.add(read);
      return file.entries ?? [];
    });
    for (const source of sources) {
      project.sources.set(source.path, true);
      parsed.push(parseSource(source, reader, { report, files: projectFiles(job.root, { report }) }));
    }
    project.inputs.push({ ...reader, paths, entries: parsed.flat() });
  }
  for (const key of job.cache?.keys() ?? []) if (!used.has(key)) job.cache?.delete(key);
  return project;
}

function parseFile(path: string, reader: Reader & BuildInput, { root, cache }: BuildJob): ParsedFile {
  const diagnostics: Diagnostic[] = [];
  const stamps = new Map<string, string>();
  const onRead = (file: string): void => void stamps.set(file, cache ? stampOf(file) : "");
  const reading = { root, encoding: reader.encoding, report: (found: Diagnostic) => void diagnostics.push(found) };
  onRead(resolve(root, path));
  const source = readSource(path, reading);
  const files = projectFiles(root, {
    ...reading,
    onRead,
    alsoInside: path.startsWith("../") ? [dirname(resolve(root, path))] : [],
  });
  return { entries: source && parseSource(source, reader, { report: reading.report, files }), diagnostics, stamps };
}
