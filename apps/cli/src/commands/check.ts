import { writeStandardOutput } from "@docgenrc/core/build";
import { checkProject } from "@docgenrc/project";
import type { Flags } from "../flags.js";
import { errorCount, printFindings, tally } from "../output/findings.js";
import { githubAnnotations, jsonReport } from "../output/formats.js";
import type { Terminal } from "../output/terminal.js";
import { duration, sizeOfModel } from "../output/words.js";

export interface CheckFlags extends Flags {
  format: "text" | "github" | "json";
  minCoverage?: number;
  strict?: boolean;
}

export async function runCheck(flags: CheckFlags, terminal: Terminal): Promise<number> {
  const { model, findings, coverage } = await checkProject(flags);
  terminal.clearProgress();
  if (flags.format === "text") printFindings(findings, terminal, { withSource: true });
  else {
    const failure = await writeStandardOutput(
      flags.format === "json" ? jsonReport(findings, coverage) : githubAnnotations(findings),
    );
    if (failure) throw new Error(failure.message);
  }
  const parts = [
    sizeOfModel(model),
    coverage && `coverage ${coverage.percent}% (${coverage.documented} of ${coverage.total})`,
    tally(findings),
    duration(performance.now()),
  ];
  terminal.note(parts.filter(Boolean).join(", "));
  return errorCount(findings) > 0 ? 1 : 0;
}
