import { collectDiagnostics, type Diagnostic } from "../diagnostics.js";
import { cleanText } from "../files/decode.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Source } from "../model/location.js";
import type { OutputFile, SiteInfo } from "../model/site.js";
import { resolveOptions } from "../options.js";
import type { ProjectFiles } from "./host.js";
import { buildModel, type ParsedInput, parseSource, type Reader } from "./model.js";
import { renderModel, type Writer } from "./render.js";

export interface GenerateJob extends SiteInfo {
  inputs: (Omit<Reader, "options"> & { options?: unknown; sources: Source[] })[];
  output: Omit<Writer, "options"> & { options?: unknown };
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
    const entries = input.sources.flatMap(({ path, text }) =>
      parseSource({ path, text: cleanText(text) }, reader, host),
    );
    parsed.push({ ...reader, entries });
  }
  const model = buildModel(parsed, host);
  const writer = { ...job.output, options: await resolveOptions(job.output.flavour, job.output.options) };
  const files = (await renderModel(model, writer, job, host)) ?? [];
  return { files: files.map(({ path, content }) => ({ path, content })), entries: model.entries, diagnostics };
}
