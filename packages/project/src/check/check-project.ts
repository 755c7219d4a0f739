import { dirname } from "node:path";
import { compareBytewise } from "@docgenrc/core";
import { type BuildOutput, type Model, planBuild } from "@docgenrc/core/build";
import type { Rules } from "../config/schema.js";
import { type Finding, settleFindings } from "../findings.js";
import { flagsOf, type RunOptions } from "../flags.js";
import { explainPassedOver } from "../job/passed-over.js";
import { prepareJob } from "../job/prepare.js";
import { openProject } from "../job/project.js";
import { withinFocus } from "../job/scope.js";
import { type Coverage, checkCoverage } from "./coverage.js";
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
  const prepared = await prepareJob(flags, project);
  // Pages from a part of the sources would differ from the committed ones for no fault of theirs.
  const { job } = prepared;
  const comparesPages = !job.partial || (flags.out ?? flags.outFile) !== undefined || flags.paths.length === 0;
  const plan = await planBuild(comparesPages ? job : { ...job, outputs: job.outputs.map(inMemory) });
  const note = explainPassedOver(prepared, plan);
  if (note) flags.onNote?.(note);
  const { coverage, findings: undocumented } = checkCoverage(plan, prepared);
  const paramFindings = checkParams(plan.model.entries);
  const found = [
    ...prepared.diagnostics,
    // A dialect may warn of the same parameters; the message here can also say which one was meant.
    ...withinFocus(
      [...withoutTwins(plan.diagnostics, paramFindings), ...paramFindings, ...undocumented],
      prepared,
      plan,
    ).sort(inSourceOrder),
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
