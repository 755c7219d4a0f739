import { basename, dirname, resolve } from "node:path";
import { collectDiagnostics, type Diagnostic } from "../diagnostics.js";
import { relativePath } from "../files/read.js";
import { resolveOptions } from "../options.js";
import type { Host } from "../pipeline/host.js";
import { buildModel, type Model } from "../pipeline/model.js";
import { type OutputConfig, type RenderedFile, renderModel, streamOutput } from "../pipeline/render.js";
import type { Change, FolderPlan } from "./change.js";
import { MarkedTarget } from "./insertions.js";
import type { BuildJob, BuildOutput } from "./job.js";
import { type FolderMemory, type OutputFolder, openFolder } from "./output-folder.js";
import { projectFiles } from "./project-files.js";
import { type ReadProject, readProject } from "./read-project.js";
import type { RunSettings } from "./run-settings.js";
import { settleFolder } from "./settle-folder.js";
import { collectingSink, memorySink, renamingSink } from "./sinks.js";
import { topAbove } from "./surroundings.js";

/** All that a build would do. Making it writes nothing. */
export interface Plan extends ReadProject {
  model: Model;
  /** What each output rendered, in the job's order. Undefined where it failed. */
  rendered: (RenderedFile[] | undefined)[];
  /** The number of pages, if the first output's flavour lays out its own. */
  ownPages?: number | undefined;
  folders: FolderPlan[];
  /** The changes to files with markers. */
  insertions: Change[];
  diagnostics: Diagnostic[];
}

export interface Built extends Plan {
  /** The files that were written or removed. */
  changed: Change[];
}

type Output = OutputConfig & BuildOutput;

const LOSES_ENTRIES = new Set(["plugin-failed", "unreadable-file", "binary-file", "missing-file", "no-match"]);

/** Reads, renders and, if told to, writes. Wrong options throw a `UsageError`. */
export async function runBuild(job: BuildJob, settings: RunSettings): Promise<Built> {
  const { memory, isRepeat } = settings;
  const { diagnostics, report } = collectDiagnostics();
  const last = memory?.of("outputs", (): { outputs?: Output[] } => ({})) ?? {};
  if (!isRepeat || !last.outputs) last.outputs = await resolveOutputs(job);
  const project = await readProject(job, report, settings);
  const read = new Set(project.watched.files);
  const onRead = (file: string): void => void project.watched.files.add(file);
  const top = topAbove(job.root, project.sources.keys());
  const alsoInside = top === undefined ? [] : [top];
  const files = projectFiles(job.root, { report, alsoInside, onRead, onContent: (file) => read.add(file) });
  const host = { report, files, externalNames: job.externalNames };
  job.onProgress?.("laying out pages");
  const model = buildModel(project.inputs, host, memory?.part("model"));
  // What was parsed is a third of a large model's memory, and a run that collects nothing has no more use for it.
  if (!settings.collects) for (const input of project.inputs) input.entries = [];
  const built: Built = { ...project, model, rendered: [], folders: [], insertions: [], diagnostics, changed: [] };
  // With nothing to read, or nothing left by an error, an empty result would only take the place of good pages.
  if (![...project.sources.values()].includes(true)) return built;
  if (model.entries.length === 0) {
    if (job.missedSources || diagnostics.some(({ severity }) => severity === "error")) return built;
    const dialects = [...new Set(job.inputs.map(({ dialect }) => dialect.name))].join(" or ");
    report({
      code: "no-entries",
      severity: "warning",
      message: `no source holds a documentation comment of ${dialects}`,
    });
  }

  const readme = job.readme ?? (model.pages.some(({ isMain }) => isMain) ? undefined : job.fallbackReadme);
  const run = new OutputRun({ ...job, readme, root: job.outputRoot ?? job.root }, settings, built, host);
  try {
    for (const [number, output] of last.outputs.entries()) built.rendered.push(await run.render(output, number));
    run.settle(read);
  } finally {
    run.close();
  }
  return built;
}

async function resolveOutputs({ outputs }: BuildJob): Promise<Output[]> {
  const resolved: Output[] = [];
  for (const [number, output] of outputs.entries()) {
    const options = await resolveOptions(output.flavour, output.options, ["outputs", number, "options"]);
    resolved.push({ ...output, options });
  }
  return resolved;
}

function placeAt(dir: string, root: string): Pick<OutputConfig, "folder" | "pathFromOutput"> {
  const folder = resolve(root, dir);
  return {
    folder: relativePath(root, folder) || ".",
    pathFromOutput: (path) => relativePath(folder, resolve(root, path)),
  };
}

/** Takes each output of one run to its place. */
class OutputRun {
  private readonly folders = new Map<string, OutputFolder | undefined>();
  private readonly targets = new Map<string, MarkedTarget>();
  private readonly missedSources: boolean;

  constructor(
    private readonly job: BuildJob,
    private readonly settings: RunSettings,
    private readonly built: Built,
    private readonly host: Host,
  ) {
    this.missedSources = this.hasFailed();
  }

  async render(output: Output, number: number): Promise<RenderedFile[] | undefined> {
    const { job, settings } = this;
    const { file, into, flavour } = output;
    const dir = file === undefined ? output.dir : dirname(file);
    job.onProgress?.(`rendering ${flavour.name}`);
    if (into !== undefined) return this.renderInto(into, output);
    const memory = settings.memory?.part(`output ${number}`);
    const last = memory?.of("files", (): { files?: RenderedFile[] | undefined } => ({})) ?? {};
    const files: RenderedFile[] = [];
    // A joined file shares its folder with the files of other runs, so its records are told apart from theirs.
    const owner = file === undefined ? flavour.name : `file ${basename(file)}`;
    const toFolder = dir === undefined ? undefined : this.folderAt(dir)?.sinkFor(number, owner);
    const unnamed =
      toFolder && settings.collects ? collectingSink(toFolder, files) : (toFolder ?? memorySink(files, last.files));
    last.files = undefined;
    const sink = file === undefined ? unnamed : renamingSink(unnamed, basename(file));
    const join = output.join || file !== undefined;
    const folder = dir ?? output.folder;
    const writer = folder === undefined ? output : { ...output, join, ...placeAt(folder, job.root) };
    const onOwnPages = (count: number): void => {
      if (number === 0) this.built.ownPages = count;
    };
    const info = { ...job, releases: output.releases };
    if (
      !(await streamOutput(
        { model: join ? this.joinedModel() : this.built.model, writer, info, sink, memory, onOwnPages },
        this.host,
      ))
    )
      return undefined;
    sink.accept();
    last.files = files;
    return files;
  }

  settle(read: Set<string>): void {
    const { built } = this;
    const facts = { sources: built.sources, read, isUnsure: this.hasFailed() };
    if (this.settings.writes) this.job.onProgress?.("writing");
    for (const folder of this.folders.values()) {
      if (!folder || folder.flavours.size === 0) continue;
      const { plan, changed } = settleFolder(folder, facts);
      built.folders.push(plan);
      built.changed = built.changed.concat(changed);
    }
    for (const target of this.targets.values()) {
      const { change, isMade } = this.settings.writes ? target.write() : { change: target.change(), isMade: false };
      if (change) built.insertions.push(change);
      if (change && isMade) built.changed.push(change);
    }
  }

  close(): void {
    for (const folder of this.folders.values()) folder?.close();
  }

  private joinedModel(): Model {
    const { model } = this.built;
    const pages = model.pages.filter(({ path }) => !this.job.inputs[model.inputOf.get(path) ?? 0]?.isAppendix);
    return pages.length === model.pages.length ? model : { ...model, pages };
  }

  private hasFailed(): boolean {
    const losesEntries = ({ code, severity }: Diagnostic): boolean => severity === "error" && LOSES_ENTRIES.has(code);
    return this.job.missedSources === true || this.built.diagnostics.some(losesEntries);
  }

  private folderAt(written: string): OutputFolder | undefined {
    const { job, settings } = this;
    const dir = relativePath(job.root, resolve(job.root, written)) || ".";
    if (!this.folders.has(dir)) {
      const { writes, collects } = settings;
      const memory = settings.memory?.of(
        `folder ${dir}`,
        (): FolderMemory => ({ manifest: undefined, inPlace: new Map() }),
      );
      this.folders.set(dir, openFolder({ job, dir, writes, collects, memory, report: this.host.report }));
    }
    return this.folders.get(dir);
  }

  private async renderInto(path: string, output: Output): Promise<RenderedFile[] | undefined> {
    const { job, host } = this;
    const file = resolve(job.root, path);
    const warn = (code: string, message: string): void =>
      host.report({ code, severity: "warning", location: { file: path }, message });
    this.built.watched.files.add(file);
    if (job.partial || this.missedSources) {
      warn("partial-index", "this run read only some sources, so the text between the markers is left as it is");
      return undefined;
    }
    const { flavour, marker = "docgen" } = output;
    if (/^\.html?$/i.test(flavour.extension)) {
      warn(
        "html-into-markdown",
        `flavour "${flavour.name}" puts a whole web page between the markers; use gfm, or give it a "dir"`,
      );
    }
    const target = this.targets.get(file) ?? new MarkedTarget(job.root, path, host.report);
    this.targets.set(file, target);
    const headingsAbove = target.headingsAbove(marker);
    if (!headingsAbove) return undefined;
    const placed = { ...output, join: true, headingsAbove, ...placeAt(dirname(file), job.root) };
    const files = await renderModel(this.joinedModel(), placed, job, host);
    if (files) target.fill(marker, Buffer.from(files[0]?.content ?? "").toString());
    return files;
  }
}
