import { count, type Diagnostic, listOf, printable, printableLines, readSource, shortPath } from "@docgenrc/core/build";
import { formatLocation, groupBy } from "@docgenrc/core/plugin";
import type { Finding, ProjectRun } from "@docgenrc/project";
import type { Terminal } from "./terminal.js";
import { duration, sizeOfModel } from "./words.js";

/** After this many of one code, the rest are only counted. */
const MAX_OF_ONE_CODE = 10;
const MAX_SOURCE_LINE_LENGTH = 160;

export const errorCount = (findings: Finding[]): number =>
  findings.filter(({ severity }) => severity === "error").length;

/** For the line that ends a run. */
export function tally(findings: Finding[]): string {
  const errors = errorCount(findings);
  return count(findings.length - errors, "warning") + (errors > 0 ? `, ${count(errors, "error")}` : "");
}

/** Prints a run's findings and its closing line, and gives its exit status. */
export function reportRun(
  { model, ownPages, coverage, findings, places }: ProjectRun,
  terminal: Terminal,
  startedAt: number,
): number {
  printFindings(findings, terminal);
  const size =
    sizeOfModel(model, ownPages) + (places.length > 0 ? ` in ${printable(listOf(places.map(shortPath)))}` : "");
  const share = coverage ? [`${Math.floor(coverage.percent)}% of the public names have text`] : [];
  terminal.note([size, ...share, tally(findings), duration(performance.now() - startedAt)].join(", "));
  return errorCount(findings) > 0 ? 1 : 0;
}

/** Prints as compilers do. A flood of one code is folded. */
export function printFindings(findings: Finding[], terminal: Terminal, { withSource = false } = {}): void {
  const { bold, dim, red, yellow } = terminal.colors;
  const sourceLine = sourceLineReader();
  const wanted = terminal.quiet ? findings.filter(({ severity }) => severity === "error") : findings;
  const floods = terminal.verbose
    ? []
    : [...groupBy(wanted, ({ code }) => code)].filter(([, all]) => all.length > MAX_OF_ONE_CODE + 1);
  const folded = new Set(floods.flatMap(([, all]) => all.slice(MAX_OF_ONE_CODE)));
  for (const finding of wanted) {
    if (folded.has(finding)) continue;
    const { location, severity, message, code, detail } = finding;
    const place = location ? `${bold(printable(formatLocation(location)))}: ` : "";
    // Only the samples for a project without comments are meant to span lines.
    const cause = code === "no-entries" ? printableLines(message) : printable(message);
    const head = `${place}${(severity === "error" ? red : yellow)(severity)}: ${cause} ${dim(`[${printable(code)}]`)}`;
    const below = detail ?? (withSource && location ? sourceLine(location) : undefined);
    terminal.printStyled(below ? `${head}\n${printableLines(below)}` : head);
  }
  for (const [code, all] of floods) {
    terminal.printStyled(
      dim(
        `… and ${count(all.length - MAX_OF_ONE_CODE, "more", "more")} of [${printable(code)}], ${all.length} in all; --verbose lists them`,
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
    const start = Math.max(0, (column ?? 0) - MAX_SOURCE_LINE_LENGTH * 0.75);
    const gutter = String(line).padStart(5);
    const shown = `${gutter} | ${text.slice(start, start + MAX_SOURCE_LINE_LENGTH)}`;
    if (column === undefined) return shown;
    return `${shown}\n${" ".repeat(gutter.length)} | ${printable(text.slice(start, column - 1)).replace(/[^\t]/g, " ")}^`;
  };
}
