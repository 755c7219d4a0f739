import { resolve } from "node:path";
import {
  type Diagnostic,
  type Dialect,
  describeError,
  findSources,
  hasExtension,
  readSource,
  type Source,
  stampOf,
  UsageError,
} from "@docgenrc/core";
import { installCommand, loadPlugin } from "../plugins/load.js";
import { installedPlugins } from "../plugins/locate.js";
import { type Choice, type Evidence, weighEvidence } from "./weigh.js";

export interface Discovery {
  /** The installed dialects that can tell their own comments, by the name that a config gives them. */
  dialects: Map<string, Dialect>;
  /** `headers` have no comments, and are read with the files. */
  choices: (Choice & { headers: string[] })[];
  /** The sources in which no dialect saw a comment. */
  silent: string[];
  /** The sources with a few comments that none of the chosen dialects reads. */
  unclaimed: string[];
  skipped: string[];
  /** Absolute; a change in one could change the choice. */
  folders: string[];
  diagnostics: Diagnostic[];
}

/** What a watcher keeps between runs. */
export type EvidenceCache = Map<string, { stamp: string; scores: Map<string, number> }>;

export interface DiscoveryJob {
  root: string;
  patterns: string[];
  /** Sources that are no files. */
  sources: Source[];
  encoding: string | undefined;
  cache?: EvidenceCache | undefined;
  onProgress?: ((activity: string) => void) | undefined;
}

const HEADER = /\.h(?:\.in)?$/i;

/** Finds the sources, and asks every installed dialect which of them it recognises. */
export async function discover(job: DiscoveryJob): Promise<Discovery> {
  const { root, patterns, cache } = job;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const dialects = await loadDetectors(root, report);
  const extensions = [...new Set([...dialects.values()].flatMap((dialect) => dialect.extensions))];
  const found =
    patterns.length > 0
      ? await findSources(patterns, { root, extensions, report, watching: cache !== undefined })
      : undefined;

  const evidence: Evidence = new Map(job.sources.map((source) => [source.path, score(source, dialects, report)]));
  for (const path of found?.paths ?? []) {
    job.onProgress?.(`looking at ${path}`);
    const stamp = cache ? stampOf(resolve(root, path)) : "";
    const cached = cache?.get(path);
    if (cached?.stamp === stamp) {
      evidence.set(path, cached.scores);
      continue;
    }
    // Warnings about a file come when it is read for its pages, if it has any.
    const source = readSource(path, {
      root,
      encoding: job.encoding,
      report: (fault) => fault.severity === "error" && report(fault),
    });
    if (!source) continue;
    const scores = score(source, dialects, report);
    evidence.set(path, scores);
    cache?.set(path, { stamp, scores });
  }
  const silent = [...evidence].flatMap(([path, scores]) => (scores.size === 0 ? path : []));
  const weighed = weighEvidence(evidence);
  // A header without comments still declares what its source documents, for a dialect that merges the two.
  const merging = weighed.find(({ dialect }) => dialects.get(dialect)?.combine && !dialects.get(dialect)?.layOut);
  const choices = weighed.map((choice) => ({
    ...choice,
    headers: choice === merging ? silent.filter((path) => HEADER.test(path)) : [],
  }));
  const claimed = new Set(choices.flatMap(({ files }) => files));
  const unclaimed = [...evidence].flatMap(([path, scores]) => (scores.size > 0 && !claimed.has(path) ? path : []));
  return {
    dialects,
    choices,
    unclaimed,
    silent,
    skipped: found?.skipped ?? [],
    folders: found?.folders ?? [],
    diagnostics,
  };
}

async function loadDetectors(root: string, report: (diagnostic: Diagnostic) => void): Promise<Map<string, Dialect>> {
  const dialects = new Map<string, Dialect>();
  const installed = installedPlugins("dialect", root);
  const loaded = await Promise.allSettled(installed.map(({ name }) => loadPlugin("dialect", name, root)));
  loaded.forEach((result, index) => {
    if (result.status === "rejected")
      report({ code: "plugin-failed", severity: "warning", message: describeError(result.reason) });
    else if (result.value.plugin.detect) dialects.set(installed[index]?.name ?? "", result.value.plugin);
  });
  if (dialects.size > 0) return dialects;
  throw new UsageError(
    `no installed dialect can recognise its comments; name one with --dialect, or run: ${installCommand("docgenrc")}`,
  );
}

function score(
  source: Source,
  dialects: Map<string, Dialect>,
  report: (diagnostic: Diagnostic) => void,
): Map<string, number> {
  const readers = [...dialects].filter(([, { extensions }]) => hasExtension(source.path, extensions));
  const scores = new Map<string, number>();
  // A file that the user named may have any ending.
  for (const [name, dialect] of readers.length > 0 ? readers : dialects) {
    try {
      const evidence = dialect.detect?.(source) ?? 0;
      if (evidence > 0) scores.set(name, evidence);
    } catch (error) {
      const message = `dialect "${name}" failed while looking at this file: ${describeError(error)}`;
      report({ code: "plugin-failed", severity: "warning", location: { file: source.path }, message });
    }
  }
  return scores;
}
