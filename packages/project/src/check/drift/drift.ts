// Finds where written pages and examples no longer agree with the code.

import { matchWritten, type Plan } from "@docgenrc/core/build";
import { Surface } from "../../diff/surface.js";
import type { Finding } from "../../findings.js";
import type { Prepared } from "../../job/prepare.js";
import { isWrittenDialect } from "../../written/dialect.js";
import { checkCalls } from "./calls.js";
import { findExamples } from "./examples.js";
import { confirmMissing, missingNames } from "./missing.js";
import { checkPrototypes } from "./prototypes.js";
import { NamingStyle } from "./style.js";

export async function checkDrift(plan: Plan, prepared: Prepared): Promise<Finding[]> {
  const { entries } = plan.model.symbols;
  const parsed = plan.inputs.flatMap((input) => (isWrittenDialect(input.dialect) ? input.entries : []));
  const mentions = matchWritten(parsed, entries);
  const examples = findExamples(plan, prepared);
  if (mentions.length + examples.length === 0) return [];

  const surface = new Surface(entries);
  const style = new NamingStyle(entries);
  const calls = checkCalls(examples, surface, style);
  const missing = await confirmMissing([...missingNames(mentions, style), ...calls.unknown], prepared.job.root);
  const findings = [...checkPrototypes(mentions, surface), ...calls.findings, ...missing];
  // An example on a written page is met again in the entry that it went to.
  return [
    ...new Map(findings.map((finding) => [JSON.stringify([finding.location, finding.message]), finding])).values(),
  ];
}
