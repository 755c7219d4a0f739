// For programs that run docgen: the pipeline, and the files around it.

export { type Built, build } from "../build/build.js";
export type { Change } from "../build/compare-folder.js";
export type { BuildInput, BuildJob, BuildOutput } from "../build/job.js";
export { type Plan, planBuild } from "../build/plan.js";
export {
  collectDiagnostics,
  type Diagnostic,
  describeError,
  formatDiagnostic,
  type Report,
  UsageError,
} from "../diagnostics.js";
export { readSource } from "../files/read.js";
export { count, shortPath } from "../files/words.js";
export { InvalidValueError, resolveOptions } from "../options.js";
export { type Generated, type GenerateJob, generate } from "../pipeline/generate.js";
export type { Host, ProjectFiles } from "../pipeline/host.js";
export { BuildMemory } from "../pipeline/memory.js";
export { buildModel, type Model, type ParsedInput, parseSource, type Reader } from "../pipeline/model.js";
export { type FileSink, type RenderedFile, renderModel, streamOutput, type Writer } from "../pipeline/render.js";
