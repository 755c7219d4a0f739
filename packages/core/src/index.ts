// For build scripts: the functions that the manual shows. Plugins import the subpaths.

export { type Built, build, type Plan, planBuild } from "./build/build.js";
export { findSources } from "./build/find.js";
export type { BuildInput, BuildJob, BuildOutput } from "./build/job.js";
export { projectFiles } from "./build/project-files.js";
export { type Diagnostic, formatDiagnostic, UsageError } from "./diagnostics.js";
export { readSource } from "./files/read.js";
export { type Generated, type GenerateJob, generate } from "./pipeline/generate.js";
export { buildModel, parseSource } from "./pipeline/model.js";
export { renderModel } from "./pipeline/render.js";
