import { findSources } from "@docgenrc/core";
import { UsageError } from "@docgenrc/core/build";
import { type Diagnostic, type Dialect, hasExtension, type Source } from "@docgenrc/core/plugin";
import { readDeclarations } from "../plugins/declaration.js";
import { installCommand } from "../plugins/ours.js";
import { type Detector, findDetectors, loadDetectors } from "./detectors.js";
import { Survey, type SurveyJob } from "./survey.js";
import { type Choice, type Evidence, weighEvidence } from "./weigh.js";

export type { EvidenceCache } from "./survey.js";

export interface Discovery {
  /** The dialects that were loaded, by the name that a config gives them: all of them, if none was chosen. */
  dialects: Map<string, Dialect>;
  /** The endings that any installed dialect reads. */
  extensions: string[];
  /** `headers` have no comments, and are read with the files. */
  choices: (Choice & { headers: string[]; alreadyRead: Map<string, Source> })[];
  /** The sources in which no dialect saw a comment. */
  silent: string[];
  /** The sources with a few comments that none of the chosen dialects reads. */
  unclaimed: string[];
  skipped: string[];
  /** Absolute; a change in one could change the choice. */
  folders: string[];
  diagnostics: Diagnostic[];
}

export interface DiscoveryJob extends SurveyJob {
  pluginRoot: string;
  patterns: string[];
  /** Sources that are no files. */
  sources: Source[];
}

/** Finds the sources, and asks the dialects that may be theirs which of them they recognise. */
export async function discover(job: DiscoveryJob): Promise<Discovery> {
  const { root, pluginRoot, patterns, cache } = job;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const detectors = await findDetectors(readDeclarations(pluginRoot), pluginRoot, report);
  if (detectors.length === 0) {
    throw new UsageError(
      `no installed dialect can recognise its comments; name one with --dialect, or run: ${installCommand("docgenrc")}`,
    );
  }
  const extensions = [...new Set(detectors.flatMap((detector) => detector.extensions))];
  const found =
    patterns.length > 0
      ? await findSources(patterns, { root, extensions, report, watching: cache !== undefined })
      : undefined;
  const survey = new Survey(job, detectors, report);
  for (const source of job.sources) survey.addSource(source);
  for (const path of found?.paths ?? []) survey.addFile(path);

  const unloaded = detectors.filter(({ dialect }) => !dialect);
  const wanted = worthLoading(unloaded, survey);
  await loadDetectors(wanted, pluginRoot, report);
  const evidence: Evidence = new Map();
  const silent: string[] = [];
  for (const [path, sighting] of survey.sightings) {
    const scores = survey.evidenceIn(path, sighting);
    evidence.set(path, scores);
    if (scores.size === 0 && (!sighting.hasDocComment || hasLoadedReader(path, survey))) silent.push(path);
  }
  const weighed = weighEvidence(evidence);
  // A user without comments is shown the sample of each dialect.
  const passedOver = unloaded.filter((detector) => !wanted.includes(detector));
  if (weighed.length === 0) await loadDetectors(passedOver, pluginRoot, report);

  const dialects = new Map(detectors.flatMap(({ name, dialect }) => (dialect ? [[name, dialect] as const] : [])));
  const spare = new Set(silent);
  const choices = weighed.map((choice) => {
    const endings = alsoRead(dialects.get(choice.dialect));
    const headers = [...spare].filter((path) => hasExtension(path, endings));
    for (const path of headers) spare.delete(path);
    return { ...choice, headers, alreadyRead: survey.reusable([...choice.files, ...headers]) };
  });
  const placed = new Set([...silent, ...choices.flatMap(({ files }) => files)]);
  const unclaimed = [...evidence.keys()].filter((path) => !placed.has(path));
  const { skipped = [], folders = [] } = found ?? {};
  return { dialects, extensions, choices, unclaimed, silent, skipped, folders, diagnostics };
}

const hasLoadedReader = (path: string, survey: Survey): boolean =>
  survey.readersOf(path).some(({ dialect }) => dialect);

/** A dialect without a mark in any source is not even asked, unless there would be none to read them. */
function worthLoading(unloaded: Detector[], survey: Survey): Detector[] {
  const marked = new Set([...survey.sightings.values()].flatMap((sighting) => sighting.marked));
  const isServed = marked.size > 0 || [...survey.sightings.keys()].some((path) => hasLoadedReader(path, survey));
  return isServed ? unloaded.filter(({ name }) => marked.has(name)) : unloaded;
}

/** One that does not say, but combines entries for the standard layout, is taken to merge headers with sources. */
function alsoRead(dialect: Dialect | undefined): string[] {
  return dialect?.alsoReads ?? (dialect?.combine && !dialect.layOut ? [".h", ".h.in"] : []);
}
