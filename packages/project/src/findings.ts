import { resolve } from "node:path";
import { type Diagnostic, shortPath } from "@docgenrc/core/build";
import type { Rules } from "./config/schema.js";

export interface Finding extends Diagnostic {
  /** Lines that stand below the message, such as a diff. */
  detail?: string | undefined;
}

/** Applies the config's rules, and makes paths start from the working folder, where editors and CI look for them. */
export function settleFindings(findings: Finding[], rules: Rules | undefined, root: string): Finding[] {
  const levels = new Map(Object.entries(rules ?? {}));
  const rebase = (file: string): string => (root === process.cwd() ? file : shortPath(resolve(root, file)));
  return findings.flatMap((finding) => {
    const level = levels.get(finding.code);
    if (level === "off") return [];
    const severity = level === undefined ? finding.severity : level === "warn" ? "warning" : "error";
    return {
      ...finding,
      severity,
      location: finding.location && { ...finding.location, file: rebase(finding.location.file) },
    };
  });
}
