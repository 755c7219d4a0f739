import { resolve } from "node:path";
import { type BuildJob, type BuildOutput, type Diagnostic, findRepository, UsageError } from "@docgenrc/core/build";
import { listOf } from "../config/schema.js";
import type { Flags, Listeners } from "../flags.js";
import type { Project } from "../job/project.js";
import { Repository } from "../revisions/repository.js";
import { changePages } from "./change-pages.js";
import { arrivalsOf, type ReadRelease, readHistory } from "./history.js";
import { readHistoryFile, writeHistoryFile } from "./history-file.js";
import { ReleaseReader } from "./release-reader.js";
import { folderOf, updateReleaseSites } from "./release-sites.js";
import { listReleases, newestOfEachMinor } from "./tags.js";

const DEFAULT_KEPT_VERSIONS = 5;

/** Only a build writes. A preview has no folders of releases, and so no switcher. */
export type Use = "build" | "check" | "preview";

/** What a project's releases add to the job for its working tree. */
export interface Versions {
  addTo(job: BuildJob): BuildJob;
  diagnostics: Diagnostic[];
}

const isSite = (output: BuildOutput): output is BuildOutput & { dir: string } =>
  output.flavour.name === "html" && output.dir !== undefined && !output.flavour.joinsPages?.(output.options ?? {});

/** Reads the releases. A build also writes their sites, and stores what it has read. */
export async function prepareVersions(
  job: BuildJob,
  flags: Flags & Listeners,
  project: Project,
  use: Use,
): Promise<Versions> {
  const { root, config } = project;
  const writes = use === "build";
  const top = findRepository(root);
  if (top === undefined) throw new UsageError("the versions are git's tags, and this is no git checkout");
  if (flags.paths.includes("-")) throw new UsageError("standard input has no versions");
  const patterns = listOf(flags.versions ?? config.versions);
  const reader = new ReleaseReader(new Repository(top), flags, project);
  const releases = listReleases(reader.repository, patterns);
  const diagnostics: Diagnostic[] = [];
  const warn = (code: string, message: string): void => void diagnostics.push({ code, severity: "warning", message });
  const onFault = ({ tag }: ReadRelease, cause: string): void =>
    warn("unreadable-release", `${tag} is left out: ${cause}`);
  if (releases.length === 0) {
    warn(
      "no-match",
      `no tag of a release matches ${patterns.join(" or ")}; if this clone lacks them, run git fetch --tags`,
    );
    return { addTo: (job) => job, diagnostics };
  }

  const places = [...job.outputs.filter(isSite), ...job.outputs].flatMap(({ dir }) => (dir ? resolve(root, dir) : []));
  const [home] = places;
  const stored = new Map([...new Set(places)].map((place) => [place, readHistoryFile(place)]));
  const switchers = new Map<string, ReadRelease[]>();
  let history: ReadRelease[];
  try {
    const all = await readHistory(releases, reader, (home && stored.get(home)?.records) || []);
    for (const release of all) if (release.fault !== undefined) onFault(release, release.fault);
    history = all.filter(({ fault }) => fault === undefined);
    if (writes && home) writeHistoryFile(home, { folders: stored.get(home)?.folders ?? {}, records: all });

    const kept = newestOfEachMinor(history, config.keptVersions ?? DEFAULT_KEPT_VERSIONS);
    for (const output of use === "preview" ? [] : job.outputs.filter(isSite)) {
      const place = resolve(root, output.dir);
      let folders = stored.get(place)?.folders ?? {};
      if (writes) {
        folders = await updateReleaseSites(kept, folders, { job, output, reader, history, onFault });
        writeHistoryFile(place, { folders, records: place === home ? all : [] });
      }
      switchers.set(
        output.dir,
        kept.filter((release) => Object.hasOwn(folders, folderOf(release))),
      );
    }
  } finally {
    await reader.close();
  }

  const { since } = arrivalsOf(history);
  const changes = history.length > 1 ? [changePages(history)] : [];
  const withSwitcher = (output: BuildOutput): BuildOutput => {
    const all = switchers.get(output.dir ?? "")?.map((release) => ({ tag: release.tag, folder: folderOf(release) }));
    return all?.length ? { ...output, releases: { all } } : output;
  };
  return {
    diagnostics,
    addTo: (job) => ({
      ...job,
      inputs: [...job.inputs.map((input) => ({ ...input, since })), ...changes],
      outputs: job.outputs.map(withSwitcher),
    }),
  };
}
