import { resolve } from "node:path";
import { type Diagnostic, shortPath } from "@docgenrc/core/build";
import type { Rules } from "./config/schema.js";

export interface Finding extends Diagnostic {
  /** Lines that stand below the message, such as a diff. */
  detail?: string | undefined;
}

export function applyRules(findings: Finding[], rules: Rules | undefined): Finding[] {
  const levels = new Map(Object.entries(rules ?? {}));
  return findings.flatMap((finding) => {
    const level = levels.get(finding.code);
    if (level === "off") return [];
    return level === undefined ? finding : { ...finding, severity: level === "warn" ? "warning" : "error" };
  });
}

/** Applies the config's rules, and makes paths start from the working folder, where editors and CI look for them. */
export function settleFindings(findings: Finding[], rules: Rules | undefined, root: string): Finding[] {
  const rebase = (file: string): string => (root === process.cwd() ? file : shortPath(resolve(root, file)));
  return applyRules(findings, rules).map((finding) => ({
    ...finding,
    location: finding.location && { ...finding.location, file: rebase(finding.location.file) },
  }));
}
