import { dirname } from "node:path";
import { type BuildOutput, type Model, planBuild } from "@docgenrc/core/build";
import { compareBytewise } from "@docgenrc/core/plugin";
import type { Rules } from "../config/schema.js";
import { type Finding, settleFindings } from "../findings.js";
import { flagsOf, type RunOptions } from "../flags.js";
import { findDoubts } from "../job/doubts.js";
import { prepareJob } from "../job/prepare.js";
import { openProject } from "../job/project.js";
import { withinFocus } from "../job/scope.js";
import { loadVersions, withVersions } from "../versions/with-versions.js";
import { explainWritten } from "../written/explain.js";
import { type Coverage, checkCoverage } from "./coverage.js";
import { checkDrift } from "./drift/drift.js";
import { checkParams } from "./params.js";
import { checkPages } from "./stale-pages.js";

export interface CheckOptions extends RunOptions {
  minCoverage?: number | undefined;
  /** Make every warning an error. */
  strict?: boolean | undefined;
}

export interface ProjectCheck {
  model: Model;
  findings: Finding[];
  /** Undefined if no dialect in use can list declarations. */
  coverage: Coverage | undefined;
}

export async function checkProject(options: CheckOptions): Promise<ProjectCheck> {
  const flags = flagsOf(options);
  const project = await openProject(flags);
  const bare = await prepareJob(flags, project);
  const prepared = withVersions(bare, await loadVersions(bare, flags, "check"));
  // Pages from a part of the sources would differ from the committed ones for no fault of theirs.
  const { job } = prepared;
  const comparesPages = !job.partial || (flags.out ?? flags.outFile) !== undefined || flags.paths.length === 0;
  const plan = await planBuild(comparesPages ? job : { ...job, outputs: job.outputs.map(inMemory) });
  const note = explainWritten(plan.model, flags.verbose);
  if (note) flags.onNote?.(note);
  const { names, coverage, findings: undocumented } = checkCoverage(plan, prepared);
  const paramFindings = checkParams(plan.model.entries);
  const drift = await checkDrift(plan, prepared);
  const found = [
    ...prepared.diagnostics,
    // A dialect may warn of the same parameters; the message here can also say which one was meant.
    ...withinFocus(
      [...withoutTwins(plan.diagnostics, paramFindings), ...paramFindings, ...undocumented, ...drift],
      prepared,
      plan,
    ).sort(inSourceOrder),
    ...findDoubts(names, prepared.discovery?.basis),
    ...tooLittleCoverage(coverage, options.minCoverage ?? project.config.minCoverage),
    ...checkPages(plan, project),
  ];
  const allowsUndocumented = prepared.readings.some(({ settings }) => settings?.allowsUndocumented);
  const rules: Rules = { ...(allowsUndocumented && { undocumented: "off" }), ...project.config.rules };
  const settled = settleFindings(found, rules, project.root);
  const findings = options.strict ? settled.map((finding): Finding => ({ ...finding, severity: "error" })) : settled;
  return { model: plan.model, findings, coverage };
}

function inSourceOrder({ location: a }: Finding, { location: b }: Finding): number {
  return compareBytewise(a?.file ?? "", b?.file ?? "") || (a?.line ?? 0) - (b?.line ?? 0);
}

function withoutTwins(findings: Finding[], others: Finding[]): Finding[] {
  const key = ({ code, location }: Finding): string => `${code} ${location?.file}:${location?.line}`;
  const taken = new Set(others.map(key));
  return findings.filter((finding) => !taken.has(key(finding)));
}

function tooLittleCoverage(coverage: Coverage | undefined, minimum: number | undefined): Finding[] {
  if (!minimum) return [];
  if (!coverage) {
    const message =
      "coverage cannot be measured: the sources have no header, or their dialect does not read declarations";
    return [{ code: "low-coverage", severity: "warning", message }];
  }
  const { documented, total, percent } = coverage;
  if (documented * 100 >= minimum * total) return [];
  const message = `${percent}% of the public declarations are documented (${documented} of ${total}), and the minimum is ${minimum}%`;
  return [{ code: "low-coverage", severity: "error", message }];
}

/** The output without a place to write to, but with links as they would be there. */
function inMemory({ dir, file, into, ...output }: BuildOutput): BuildOutput {
  const single = file ?? into;
  return single === undefined ? { ...output, folder: dir } : { ...output, folder: dirname(single), join: true };
}
