import { type Diagnostic, unwritableFile } from "../diagnostics.js";
import { writeFileAtomically } from "../files/write.js";
import type { Change } from "./compare-folder.js";
import type { BuildJob } from "./job.js";
import { type Plan, planBuild } from "./plan.js";
import { writeFolder } from "./write-folder.js";

export interface Built extends Plan {
  /** The files that were written or removed. */
  changed: Change[];
}

/** Reads the sources and writes every output. Faults in files are diagnostics; wrong options throw a `UsageError`. */
export async function build(job: BuildJob): Promise<Built> {
  const plan = await planBuild(job);
  const report = (diagnostic: Diagnostic): void => void plan.diagnostics.push(diagnostic);
  job.onProgress?.("writing");
  const changed = plan.folders.flatMap((folder) => writeFolder(folder, job.force ?? false, report));
  for (const change of plan.insertions) {
    try {
      if (change.after) writeFileAtomically(change.file, change.after);
      changed.push(change);
    } catch (error) {
      report(unwritableFile(change.path, error));
    }
  }
  return { ...plan, changed };
}
