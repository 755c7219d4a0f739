import { isDeepStrictEqual } from "node:util";
import {
  buildModel,
  type Diagnostic,
  formatDiagnostic,
  generate,
  type InputConfig,
  parseSource,
  resolveOptions,
} from "@docgenrc/core/build";
import type { Dialect, Entry, Flavour, Source } from "@docgenrc/core/plugin";
import { deepFreeze, findNonJson } from "./plain-data.js";

export interface DialectCheck {
  dialect: Dialect;
  /** Realistic sources, each with at least one documentation comment. */
  samples: Source[];
  options?: unknown;
  /** The flavours that its pages must render in. */
  flavours?: Flavour[];
}

const MAX_CUTS = 200;

/** Runs a dialect against the rules of the plugin contract. Gives a sentence for each rule that it breaks. */
export async function checkDialect({ dialect, samples, options, flavours = [] }: DialectCheck): Promise<string[]> {
  if (samples.length === 0) return ["samples: there is none to check with"];
  const reader = { dialect, options: await resolveOptions(dialect, options) };
  const faults = samples.flatMap((sample) => [...checkSample(sample, reader), ...checkCuts(sample, reader)]);
  for (const flavour of flavours) {
    const { files, diagnostics } = await generate({
      inputs: [{ dialect, options, sources: samples }],
      output: { flavour, index: false },
    });
    const fault = diagnostics.find(({ severity }) => severity === "error");
    if (fault || files.length === 0)
      faults.push(`renders in ${flavour.name}: ${fault ? formatDiagnostic(fault) : "no file came out"}`);
  }
  return faults;
}

interface Run {
  entries: Entry[];
  pages: unknown[];
  diagnostics: Diagnostic[];
}

function run(source: Source, reader: InputConfig): Run {
  const diagnostics: Diagnostic[] = [];
  const host = { report: (diagnostic: Diagnostic) => void diagnostics.push(diagnostic) };
  // Watch mode reuses parsed entries, so a later step that changes them must fail here.
  const parsed = deepFreeze(parseSource(source, reader, host));
  const { entries, pages } = buildModel([{ ...reader, entries: parsed }], host);
  return { entries, pages, diagnostics };
}

function checkSample(sample: Source, reader: InputConfig): string[] {
  const first = run(sample, reader);
  const nonJson = findNonJson(first.entries, "entries") ?? findNonJson(first.pages, "pages");
  const faults = [
    findFault(first, sample) ?? (first.entries.length === 0 && "finds entries: it found none"),
    nonJson && `JSON-safe: ${nonJson}`,
    !isDeepStrictEqual(first, run(sample, reader)) && "deterministic: a second run gave another result",
  ];
  return faults.flatMap((fault) => (fault ? `${fault} (${sample.path})` : []));
}

/** Starts with the empty file. One fault is enough: the next cut would only repeat it. */
function checkCuts({ path, text }: Source, reader: InputConfig): string[] {
  const step = Math.ceil(text.length / MAX_CUTS) || 1;
  for (let length = 0; length < text.length; length += step) {
    const cut = { path, text: text.slice(0, length) };
    const fault = findFault(run(cut, reader), cut);
    if (fault) return [`${fault} (${path}, cut off after ${length} characters)`];
  }
  return [];
}

function findFault({ entries, diagnostics }: Run, { path, text }: Source): string | undefined {
  const failure = diagnostics.find(({ code }) => code === "plugin-failed");
  if (failure) return `survives its input: ${failure.message}`;
  const lines = text.split("\n");
  for (const { location } of [...entries, ...diagnostics]) {
    if (location?.line === undefined) continue;
    const { file, line, column = 1 } = location;
    const length = file === path ? lines[line - 1]?.length : undefined;
    if (length === undefined || column < 1 || column > length + 1)
      return `locations in range: ${file}:${line}:${column} is not in the source`;
  }
  return undefined;
}
