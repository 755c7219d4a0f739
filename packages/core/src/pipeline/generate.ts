import { collectDiagnostics, type Diagnostic } from "../diagnostics.js";
import { cleanText } from "../files/decode.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import type { OutputFile, SiteInfo } from "../model/site.js";
import { resolveOptions } from "../options.js";
import type { Host, ProjectFiles } from "./host.js";
import { buildModel, type InputConfig, type ParsedInput, parseSource } from "./model.js";
import { type OutputConfig, renderModel } from "./render.js";
import { sharedOnce } from "./shared-work.js";

export interface GenerateJob extends SiteInfo {
  inputs: (Omit<InputConfig, "options"> & Pick<Host, "defines"> & { options?: unknown; sources: Source[] })[];
  output: Omit<OutputConfig, "options"> & { options?: unknown };
  /** What plugins may read besides the sources. Default: nothing. */
  files?: ProjectFiles;
}

export interface Generated {
  files: OutputFile[];
  entries: IdentifiedEntry[];
  diagnostics: Diagnostic[];
}

/** The pipeline in memory: strings in, files and diagnostics out. Wrong options throw a `UsageError`. */
export async function generate(job: GenerateJob): Promise<Generated> {
  const { diagnostics, report } = collectDiagnostics();
  const host = { report, files: job.files };
  const parsed: ParsedInput[] = [];
  for (const input of job.inputs) {
    const reader = { ...input, options: await resolveOptions(input.dialect, input.options) };
    const sources = input.sources.map(({ path, text }) => ({ path, text: cleanText(text) }));
    const parsing = { ...host, defines: input.defines, shared: sharedOnce(sources, job.files) };
    const entries = sources.flatMap((source) => parseSource(source, reader, parsing));
    parsed.push({ ...reader, entries });
  }
  const model = buildModel(parsed, host);
  const writer = { ...job.output, options: await resolveOptions(job.output.flavour, job.output.options) };
  const files = (await renderModel(model, writer, job, host)) ?? [];
  return { files: files.map(({ path, content }) => ({ path, content })), entries: model.entries, diagnostics };
}
