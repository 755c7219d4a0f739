import { resolve } from "node:path";
import { type Diagnostic, formatLocation, groupBy, readSource } from "@docgenrc/core";
import type { Rules } from "../config/schema.js";
import type { Terminal } from "./terminal.js";
import { count, shortPath } from "./words.js";

export interface Finding extends Diagnostic {
  /** Lines that stand below the message, such as a diff. */
  detail?: string | undefined;
}

/** After this many of one code, the rest are only counted. */
const MOST_OF_ONE_CODE = 10;
const LONGEST_SOURCE_LINE = 160;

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

export const errorCount = (findings: Finding[]): number =>
  findings.filter(({ severity }) => severity === "error").length;

/** For the line that ends a run. */
export function tally(findings: Finding[]): string {
  const errors = errorCount(findings);
  return count(findings.length - errors, "warning") + (errors > 0 ? `, ${count(errors, "error")}` : "");
}

/** Prints as compilers do. A flood of one code is folded. */
export function printFindings(findings: Finding[], terminal: Terminal, { withSource = false } = {}): void {
  const { bold, dim, red, yellow } = terminal.colors;
  const sourceLine = sourceLineReader();
  const wanted = terminal.quiet ? findings.filter(({ severity }) => severity === "error") : findings;
  const floods = terminal.verbose
    ? []
    : [...groupBy(wanted, ({ code }) => code)].filter(([, all]) => all.length > MOST_OF_ONE_CODE + 1);
  const folded = new Set(floods.flatMap(([, all]) => all.slice(MOST_OF_ONE_CODE)));
  for (const finding of wanted) {
    if (folded.has(finding)) continue;
    const { location, severity, message, code, detail } = finding;
    const place = location ? `${bold(formatLocation(location))}: ` : "";
    const head = `${place}${(severity === "error" ? red : yellow)(severity)}: ${message} ${dim(`[${code}]`)}`;
    terminal.print(
      [head, detail ?? (withSource && location ? sourceLine(location) : undefined)].filter(Boolean).join("\n"),
    );
  }
  for (const [code, all] of floods) {
    terminal.print(
      dim(
        `… and ${count(all.length - MOST_OF_ONE_CODE, "more", "more")} of [${code}], ${all.length} in all; --verbose lists them`,
      ),
    );
  }
}

function sourceLineReader(): (location: NonNullable<Diagnostic["location"]>) => string | undefined {
  const files = new Map<string, string[] | undefined>();
  return ({ file, line, column }) => {
    if (line === undefined) return undefined;
    if (!files.has(file)) files.set(file, readSource(file, { report: () => {} })?.text.split("\n"));
    const text = files.get(file)?.[line - 1];
    if (text === undefined) return undefined;
    const start = Math.max(0, (column ?? 0) - LONGEST_SOURCE_LINE * 0.75);
    const gutter = String(line).padStart(5);
    const shown = `${gutter} | ${text.slice(start, start + LONGEST_SOURCE_LINE)}`;
    if (column === undefined) return shown;
    return `${shown}\n${" ".repeat(gutter.length)} | ${text.slice(start, column - 1).replace(/[^\t]/g, " ")}^`;
  };
}
