import { findSources } from "@docgenrc/core";
import type { Source } from "@docgenrc/core/plugin";
import { allot } from "./allot.js";
import { type Allotment, type Discovery, finishDiscovery } from "./discovery.js";
import { type DiscoveryJob, Recogniser } from "./recogniser.js";
import { shareOut } from "./share-out.js";

export interface PathsJob extends DiscoveryJob {
  patterns: string[];
  /** Sources that are no files. */
  sources: Source[];
  /** A config gets neither the fallback nor options that it does not state. */
  hasConfig: boolean;
}

/** Finds the sources that the patterns name, and the dialects that they are in. Nothing is hidden. */
export async function discover(job: PathsJob): Promise<Discovery> {
  const { root, patterns, cache } = job;
  const recogniser = await Recogniser.open(job);
  const { extensions, report } = recogniser;
  const found =
    patterns.length > 0
      ? await findSources(patterns, { root, extensions, report, watching: cache !== undefined })
      : { paths: [], folders: [], skipped: [] };
  for (const source of job.sources) recogniser.survey.addSource(source);
  const paths = [...job.sources.map(({ path }) => path), ...found.paths];
  const choices = job.hasConfig ? [] : await withFallback(recogniser, paths);
  const chosen = choices.length > 0 ? choices : (await recogniser.recognise(paths)).map(allot);
  return finishDiscovery(recogniser, chosen, paths, found);
}

/** Empty if the main dialect shows only what is marked for it. */
async function withFallback(recogniser: Recogniser, paths: string[]): Promise<Allotment[]> {
  const [main] = await recogniser.recognise(paths, await recogniser.suspects(paths));
  if (main && !recogniser.declarationOf(main.dialect)?.publicApi) return [];
  const all = new Set(paths);
  return shareOut(recogniser, paths, { c: all, publicHeaders: undefined, modules: all, listsUnmarkedModules: true });
}
