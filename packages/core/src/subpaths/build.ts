// For programs that run docgen: the pipeline, and the files around it.

export { type Built, build, LiveBuild, type Plan, planBuild, type Streamed, streamBuild } from "../build/build.js";
export type { Change } from "../build/change.js";
export { CORE_CODES } from "../build/codes.js";
export { type Exclusions, type Found, findExclusions, findSources, foundPaths } from "../build/find.js";
export { findRepository, GitIgnores, ignoredFiles, runGit } from "../build/git.js";
export type { BuildInput, BuildJob, BuildOutput } from "../build/job.js";
export { ownOutputTest } from "../build/own-output.js";
export { projectFiles } from "../build/project-files.js";
export { stampOf } from "../build/stamps.js";
export { isIntact, removeOutput } from "../build/whole-output.js";
export { BuildMemory } from "../cache.js";
export {
  collectDiagnostics,
  type Diagnostic,
  describeError,
  formatDiagnostic,
  type Report,
  UsageError,
  unwritableFile,
} from "../diagnostics.js";
export { encodingFault } from "../files/decode.js";
export { takeEncodingFlag } from "../files/encoding-flag.js";
export { guardHeap } from "../files/heap-guard.js";
export { attempt, isInside, readSource, readStandardInput, readWithinLimit, relativePath } from "../files/read.js";
export { removeEmptyFolders } from "../files/scratch.js";
export { printable, printableLines, printMessage, writeStandardError, writeStandardOutput } from "../files/terminal.js";
export { count, listOf, shortPath } from "../files/words.js";
export { realLocation, writeFileAtomically } from "../files/write.js";
export { matchWritten, type WrittenMention } from "../join/match-written.js";
export {
  formatKeyPath,
  InvalidValueError,
  type KeyPath,
  resolveOptions,
  type ValueFault,
  validate,
} from "../options.js";
export { excerptOf } from "../pipeline/excerpt.js";
export { type Generated, type GenerateJob, generate } from "../pipeline/generate.js";
export { createContext, type Host, type ProjectFiles } from "../pipeline/host.js";
export { buildModel, type InputConfig, type Model, type ParsedInput, parseSource } from "../pipeline/model.js";
export { type FileSink, type OutputConfig, type RenderedFile, renderModel, streamOutput } from "../pipeline/render.js";
export { editDistance, suggest } from "../spelling.js";
export type { ExternalName } from "../symbols/external.js";
