// For programs that run docgen: the pipeline, and the files around it.

export { type Built, build, LiveBuild, type Plan, planBuild, type Streamed, streamBuild } from "../build/build.js";
export type { Change } from "../build/change.js";
export { CORE_CODES } from "../build/codes.js";
export { ignoredFiles, runGit } from "../build/git.js";
export type { BuildInput, BuildJob, BuildOutput } from "../build/job.js";
export {
  collectDiagnostics,
  type Diagnostic,
  describeError,
  formatDiagnostic,
  type Report,
  UsageError,
} from "../diagnostics.js";
export { encodingNamed } from "../files/decode.js";
export { attempt, readSource } from "../files/read.js";
export { printable, printableLines, writeStandardError } from "../files/terminal.js";
export { count, shortPath } from "../files/words.js";
export { InvalidValueError, resolveOptions } from "../options.js";
export { type Generated, type GenerateJob, generate } from "../pipeline/generate.js";
export { createContext, type Host, type ProjectFiles } from "../pipeline/host.js";
export { BuildMemory } from "../pipeline/memory.js";
export { buildModel, type Model, type ParsedInput, parseSource, type Reader } from "../pipeline/model.js";
export { type FileSink, type RenderedFile, renderModel, streamOutput, type Writer } from "../pipeline/render.js";
