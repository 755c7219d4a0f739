import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { groupBy } from "../collections.js";
import { collectDiagnostics, type Diagnostic, type Report } from "../diagnostics.js";
import { attempt, projectFiles, relativePath } from "../files/read.js";
import { resolveOptions } from "../options.js";
import type { Host } from "../pipeline/host.js";
import { buildModel, type Model } from "../pipeline/model.js";
import { type RenderedFile, renderModel, type Writer } from "../pipeline/render.js";
import { type Change, compareFolder, type FolderPlan } from "./compare-folder.js";
import type { BuildJob, BuildOutput } from "./job.js";
import type { ManifestRecord } from "./manifest.js";
import { findMarkers, readMarkedFile } from "./markers.js";
import { type ReadProject, readProject } from "./read-project.js";

/** All that a build would do. Making it writes nothing. */
export interface Plan extends ReadProject {
  model: Model;
  /** What each output rendered, in the job's order. Undefined where it failed. */
  rendered: (RenderedFile[] | undefined)[];
  folders: FolderPlan[];
  /** The changes to files with markers. */
  insertions: Change[];
  diagnostics: Diagnostic[];
}

/** Runs every step but the writing. Wrong options throw a `UsageError`. */
export async function planBuild(job: BuildJob): Promise<Plan> {
  const { diagnostics, report } = collectDiagnostics();
  const writers: (Writer & BuildOutput)[] = [];
  for (const [number, output] of job.outputs.entries()) {
    const options = await resolveOptions(output.flavour, output.options, ["outputs", number, "options"]);
    writers.push({ ...output, options });
  }
  const project = await readProject(job, report);
  const host = { report, files: projectFiles(job.root, { report, onRead: (file) => project.watched.files.add(file) }) };
  job.onProgress?.("laying out pages");
  const model = buildModel(project.inputs, host);
  const plan: Plan = { ...project, model, rendered: [], folders: [], insertions: [], diagnostics };
  // With nothing to read, an empty result would only wipe out good pages.
  if (![...project.sources.values()].includes(true)) return plan;
  if (model.entries.length === 0 && diagnostics.every(({ severity }) => severity !== "error")) {
    const dialects = [...new Set(job.inputs.map(({ dialect }) => dialect.name))].join(" or ");
    report({
      code: "no-entries",
      severity: "warning",
      message: `no source holds a documentation comment of ${dialects}`,
    });
  }

  for (const writer of writers) {
    job.onProgress?.(`rendering ${writer.flavour.name}`);
    const { dir, into } = writer;
    const pathFromOutput = dir === undefined ? writer.pathFromOutput : wayFrom(resolve(job.root, dir), job.root);
    plan.rendered.push(
      into === undefined
        ? await renderModel(model, { ...writer, pathFromOutput }, job, host)
        : await renderInto(into, writer, plan, job, host),
    );
  }
  plan.folders = compareFolders(plan, job, report);
  return plan;
}

/** A file that cannot be looked at, for want of permission, is not gone. */
function isGone(file: string): boolean {
  return attempt(() => statSync(file, { throwIfNoEntry: false }) === undefined) ?? false;
}

function wayFrom(folder: string, root: string): (path: string) => string {
  return (path) => relativePath(folder, resolve(root, path));
}

async function renderInto(
  path: string,
  writer: Writer & BuildOutput,
  plan: Plan,
  job: BuildJob,
  host: Host,
): Promise<RenderedFile[] | undefined> {
  const file = resolve(job.root, path);
  plan.watched.files.add(file);
  if (job.partial) {
    const message = "this run read only some sources, so the text between the markers is left as it is";
    host.report({ code: "partial-index", severity: "warning", location: { file: path }, message });
    return undefined;
  }
  // Several outputs may fill one file, each between markers of its own.
  const earlier = plan.insertions.find((change) => change.file === file);
  const before = earlier?.after ?? readMarkedFile(file, path, host.report);
  const marked = before && findMarkers(before, writer.marker ?? "docgen", path, host.report);
  if (!before || !marked) return undefined;
  const placed = {
    ...writer,
    join: true,
    headingsAbove: marked.headingsAbove,
    pathFromOutput: wayFrom(dirname(file), job.root),
  };
  const files = await renderModel(plan.model, placed, job, host);
  const after = files && marked.fill(Buffer.from(files[0]?.content ?? "").toString());
  if (earlier) earlier.after = after ?? earlier.after;
  else if (after && !after.equals(before)) plan.insertions.push({ path, file, before, after });
  return files;
}

function compareFolders(plan: Plan, job: BuildJob, report: Report): FolderPlan[] {
  const outputs = job.outputs.flatMap(({ dir, into, flavour }, index) => {
    const files = plan.rendered[index]?.map((file) => ({ ...file, flavour: flavour.name }));
    if (dir === undefined || into !== undefined || !files) return [];
    return { dir: relativePath(job.root, resolve(job.root, dir)) || ".", flavour: flavour.name, files };
  });
  // After such a fault a missing page says nothing about its source.
  const isUnsure = plan.diagnostics.some(({ code }) => code === "plugin-failed" || code === "unreadable-file");
  return [...groupBy(outputs, ({ dir }) => dir)].flatMap(([dir, sharing]) => {
    const isObsolete = ({ flavour, source }: ManifestRecord): boolean => {
      if (isUnsure) return false;
      if (source !== undefined && isGone(resolve(job.root, source))) return true;
      if (!sharing.some((output) => output.flavour === flavour)) return false;
      return (source === undefined ? undefined : plan.sources.get(source)) ?? !job.partial;
    };
    const files = sharing.flatMap((output) => output.files);
    const folder = compareFolder({ root: job.root, dir, files, isObsolete, report });
    const isLeftOut = ({ flavour, source }: ManifestRecord): boolean =>
      source !== undefined && !plan.sources.has(source) && sharing.some((output) => output.flavour === flavour);
    if (!isUnsure && folder?.settled.some(isLeftOut)) {
      const message = "this run read only some sources, so the index and links here leave out the pages of the others";
      report({ code: "partial-index", severity: "warning", location: { file: dir }, message });
    }
    return folder ?? [];
  });
}
