import type { Flags, Listeners } from "../flags.js";
import type { Prepared } from "../job/prepare.js";
import type { Use, Versions } from "./versions.js";

/** Undefined for a run without `versions`, which loads no more of this folder. */
export async function loadVersions(
  { job, project }: Prepared,
  flags: Flags & Listeners,
  use: Use,
): Promise<Versions | undefined> {
  if (!(flags.versions ?? project.config.versions) || job.inputs.length === 0) return undefined;
  return (await import("./versions.js")).prepareVersions(job, flags, project, use);
}

export function withVersions(prepared: Prepared, versions: Versions | undefined): Prepared {
  if (!versions) return prepared;
  return {
    ...prepared,
    job: versions.addTo(prepared.job),
    diagnostics: [...prepared.diagnostics, ...versions.diagnostics],
  };
}
