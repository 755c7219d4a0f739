// For programs that run docgen: the pipeline, and the files around it.
export {
  collectDiagnostics,
  type Diagnostic,
  describeError,
  formatDiagnostic,
  type Report,
  UsageError,
} from "../diagnostics.js";
export { readSource } from "../files/read.js";
export { InvalidValueError, resolveOptions } from "../options.js";
export { type Generated, type GenerateJob, generate } from "../pipeline/generate.js";
export type { Host, ProjectFiles } from "../pipeline/host.js";
export { BuildMemory } from "../pipeline/memory.js";
export { buildModel, type Model, type ParsedInput, parseSource, type Reader } from "../pipeline/model.js";
export { type FileSink, type RenderedFile, renderModel, streamOutput, type Writer } from "../pipeline/render.js";
export { type Built, build } from "../project/build.js";
export type { Change } from "../project/compare-folder.js";
export type { BuildInput, BuildJob, BuildOutput } from "../project/job.js";
export { type Plan, planBuild } from "../project/plan.js";
