import type { Found } from "@docgenrc/core";
import type { Diagnostic, Dialect, Source } from "@docgenrc/core/plugin";
import type { SettingsReading } from "../settings/read.js";
import type { Recogniser } from "./recogniser.js";
import type { Choice, Evidence } from "./weigh.js";

/** What one dialect is to read. */
export interface Allotment {
  dialect: string;
  /** In the order of reading. */
  paths: string[];
  /** Present if it was chosen for its comments. */
  recognised?: Choice;
  isFallback?: boolean;
  publicFiles?: ReadonlySet<string>;
  options?: Record<string, unknown> | undefined;
  reading?: SettingsReading | undefined;
  alreadyRead?: Map<string, Source>;
}

export interface Discovery {
  /** The dialects that were loaded, by the name that a config gives them: all of them, if none was chosen. */
  dialects: Map<string, Dialect>;
  /** The endings that any installed dialect reads. */
  extensions: string[];
  /** The files with those endings, looked at or not. */
  sources: string[];
  choices: Allotment[];
  evidence: Evidence;
  /** The sources in which no dialect saw a comment. */
  silent: string[];
  /** The sources with a few comments that none of the chosen dialects reads. */
  unclaimed: string[];
  skipped: string[];
  /** Absolute; a change in one could change the choice. */
  folders: string[];
  /** As `folders`: the build and settings files that were read. */
  consulted?: Set<string>;
  /** Whether a new file of this name could change the choice. */
  isEvidence?: (name: string) => boolean;
  /** What to say of the public API, if it was looked for. */
  publicApi?: string[];
  diagnostics: Diagnostic[];
}

export async function finishDiscovery(
  recogniser: Recogniser,
  choices: Allotment[],
  sources: string[],
  { skipped, folders }: Pick<Found, "skipped" | "folders">,
): Promise<Discovery> {
  const { detectors, extensions, silent, evidence, diagnostics, survey } = recogniser;
  // A user without comments is shown the sample of each dialect.
  if (choices.length === 0) await recogniser.load(detectors);
  const dialects = new Map(detectors.flatMap(({ name, dialect }) => (dialect ? [[name, dialect] as const] : [])));
  const placed = new Set([...silent, ...choices.flatMap(({ paths }) => paths)]);
  const unclaimed = [...evidence.keys()].filter((path) => !placed.has(path));
  for (const choice of choices) choice.alreadyRead = survey.reusable(choice.paths);
  return { dialects, extensions, sources, choices, evidence, unclaimed, silent, skipped, folders, diagnostics };
}
