import { compareBytewise, planBuild, writeStandardOutput } from "@docgenrc/core";
import { type Coverage, checkCoverage } from "../check/coverage.js";
import { githubAnnotations, jsonReport } from "../check/formats.js";
import { checkParams } from "../check/params.js";
import { checkPages } from "../check/stale-pages.js";
import type { Flags } from "../flags.js";
import { prepareJob } from "../job/prepare.js";
import { openProject } from "../job/project.js";
import { withinFocus } from "../job/scope.js";
import { errorCount, type Finding, printFindings, settleFindings, tally } from "../output/findings.js";
import type { Terminal } from "../output/terminal.js";
import { duration, sizeOfModel } from "../output/words.js";

export interface CheckFlags extends Flags {
  format: "text" | "github" | "json";
  minCoverage?: number;
  strict?: boolean;
}

export async function runCheck(flags: CheckFlags, terminal: Terminal): Promise<number> {
  const project = await openProject(flags);
  const prepared = await prepareJob(flags, project, terminal);
  // Pages from a part of the sources would differ from the committed ones for no fault of theirs.
  const { job } = prepared;
  const comparesPages = !job.partial || flags.out !== undefined || flags.paths.length === 0;
  const plan = await planBuild(
    comparesPages ? job : { ...job, outputs: job.outputs.map(({ dir, into, ...inMemory }) => inMemory) },
  );
  const { coverage, findings: undocumented } = checkCoverage(plan, prepared);
  const paramFindings = checkParams(plan.model.entries);
  const found = [
    ...prepared.diagnostics,
    // A dialect may warn of the same parameters; the message here can also say which one was meant.
    ...withinFocus(
      [...withoutTwins(plan.diagnostics, paramFindings), ...paramFindings, ...undocumented],
      prepared,
    ).sort(inSourceOrder),
    ...tooLittleCoverage(coverage, flags.minCoverage ?? project.config.minCoverage),
    ...checkPages(plan, project),
  ];
  const settled = settleFindings(found, project.config.rules, project.root);
  const findings = flags.strict ? settled.map((finding): Finding => ({ ...finding, severity: "error" })) : settled;

  terminal.clearProgress();
  if (flags.format === "text") printFindings(findings, terminal, { withSource: true });
  else {
    const failure = await writeStandardOutput(
      flags.format === "json" ? jsonReport(findings, coverage) : githubAnnotations(findings),
    );
    if (failure) throw new Error(failure.message);
  }
  const parts = [
    sizeOfModel(plan.model),
    coverage && `coverage ${coverage.percent}% (${coverage.documented} of ${coverage.total})`,
    tally(findings),
    duration(performance.now()),
  ];
  terminal.note(parts.filter(Boolean).join(", "));
  return errorCount(findings) > 0 ? 1 : 0;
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
