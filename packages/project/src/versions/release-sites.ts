import { existsSync, readFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import {
  attempt,
  type BuildJob,
  type BuildOutput,
  describeError,
  isIntact,
  removeOutput,
  streamBuild,
} from "@docgenrc/core/build";
import type { SiteInfo } from "@docgenrc/core/plugin";
import { applyRules } from "../findings.js";
import { chooseScope } from "../job/scope.js";
import { siteInfo } from "../job/site-info.js";
import { type FolderOptions, runInFolder } from "../read-folder.js";
import { arrivalsOf, type ReadRelease } from "./history.js";
import { fingerprintOf } from "./history-file.js";
import type { ReleaseReader } from "./release-reader.js";

/** The branch or commit in a forge's address of a file. */
const REVISION_IN_URL = /\/(blob|tree|raw|blame|src)\/(?:(branch|tag|commit)\/)?[^/{]+\/(?=[^?#]*\{file\})/;

export interface SiteJob {
  /** Today's job, and one of its outputs. */
  job: BuildJob;
  output: BuildOutput & { dir: string };
  reader: ReleaseReader;
  /** The releases that can be read, oldest first. */
  history: ReadRelease[];
  onFault(release: ReadRelease, cause: string): void;
}

export const folderOf = ({ tag }: ReadRelease): string => tag.replace(/[^\w.+-]/g, "-");

/**
 * Builds the sites of these releases below today's, unless they stand there already, and removes those of others.
 * Takes and gives the fingerprint of each folder.
 */
export async function updateReleaseSites(
  releases: ReadRelease[],
  built: Record<string, string>,
  site: SiteJob,
): Promise<Record<string, string>> {
  const { job, output } = site;
  const folders = new Map<string, string>();
  const placeOf = (folder: string): string => resolve(job.root, output.dir, folder);
  const todays = todaysFiles(site);
  const contents = todays.map((path) => attempt(() => readFileSync(resolve(job.root, path), "base64")));
  const { title, tagline, sourceUrl, readme } = job;
  const looks = [
    title,
    tagline,
    sourceUrl,
    readme,
    contents,
    output.options,
    output.index,
    output.usedBy,
    site.reader.looks,
  ];
  for (const release of releases) {
    const folder = folderOf(release);
    const fingerprint = fingerprintOf(release.fingerprint, release.tag, looks);
    const isBuilt = built[folder] === fingerprint && isIntact(placeOf(folder));
    const fault = isBuilt ? undefined : await buildRelease(release, site).catch(describeError);
    if (fault === undefined) folders.set(folder, fingerprint);
    else site.onFault(release, fault);
  }
  const wanted = new Set(releases.map(folderOf));
  for (const folder of Object.keys(built))
    if (!wanted.has(folder) && /^\w[\w.+-]*$/.test(folder)) removeOutput(placeOf(folder));
  return Object.fromEntries(folders);
}

/** All versions look alike, so each gets today's logo and stylesheet. */
function todaysFiles({ job, output }: SiteJob): string[] {
  const { stylesheet } = (output.options ?? {}) as { stylesheet?: string };
  return [job.logo, stylesheet].flatMap((path) => (path && existsSync(resolve(job.root, path)) ? path : []));
}

/** Gives the cause if it fails. */
function buildRelease(release: ReadRelease, site: SiteJob): Promise<string | undefined> {
  const { job, output, reader, history } = site;
  const { since } = arrivalsOf(history.slice(0, history.indexOf(release) + 1));
  // The release gets these as they apply to its own files and its tag.
  const { readme, sourceUrl = job.sourceUrl, ...otherOptions } = (output.options ?? {}) as SiteInfo;
  const releases = { current: release.tag, all: [] };
  const build = async (folder: string, options: FolderOptions): Promise<string | undefined> => {
    const { findings } = await runInFolder(folder, options, async (project) => {
      const flags = { ...options, paths: options.paths ?? [], out: folder, stdout: false };
      const scope = await chooseScope(flags, project, options);
      const own = siteInfo(flags, project, scope);
      const info: SiteInfo = {
        title: job.title,
        tagline: job.tagline,
        logo: todaysFiles(site).find((path) => path === job.logo),
        readme: [readme, own.readme].find((path) => path && existsSync(resolve(folder, path))),
        version: release.version,
        sourceUrl: sourceUrlAt(sourceUrl, release.tag),
      };
      const built = await streamBuild({
        ...info,
        root: folder,
        outputRoot: job.root,
        fallbackReadme: project.config.readme === false ? undefined : scope.about.readme,
        inputs: scope.inputs.map((input) => ({ ...input, since })),
        outputs: [{ ...output, options: otherOptions, releases, dir: posix.join(output.dir, folderOf(release)) }],
        force: job.force,
        onProgress: options.onProgress,
      });
      const errors = built.diagnostics.filter(({ severity }) => severity === "error");
      return { model: built.model, findings: applyRules(errors, project.config.rules) };
    });
    const error = findings.find(({ severity }) => severity === "error");
    return error && [error.location?.file, error.message].filter(Boolean).join(": ");
  };
  return reader.open(release, build, todaysFiles(site));
}

/** Undefined if the pattern names no revision that a tag could replace: a line of today's code is other code. */
export function sourceUrlAt(pattern: string | undefined, tag: string): string | undefined {
  if (pattern === undefined || !REVISION_IN_URL.test(pattern)) return undefined;
  const name = tag.split("/").map(encodeURIComponent).join("/");
  return pattern.replace(REVISION_IN_URL, (_, view, sort) => `/${view}/${sort ? "tag/" : ""}${name}/`);
}
