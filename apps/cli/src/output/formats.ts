import { resolve } from "node:path";
import { findRepository, isInside, printable, printableLines, realLocation, relativePath } from "@docgenrc/core/build";
import type { Coverage, Finding } from "@docgenrc/project";

/** Workflow commands, which GitHub Actions shows as annotations on the lines. It shows only ten, so errors go first. */
export function githubAnnotations(findings: Finding[]): string {
  const workspace = workspaceFolder();
  const encode = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const annotation = ({ severity, location, code, message, detail }: Finding): string => {
    const properties = Object.entries({
      file: location && printable(relativePath(workspace, resolve(location.file))),
      line: location?.line,
      col: location?.column,
      title: code,
    })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`);
    return `::${severity} ${properties.join(",")}::${encode(printableLines(detail ? `${message}\n${detail}` : message), /[%\r\n]/g)}\n`;
  };
  const rank = ({ severity }: Finding): number => (severity === "error" ? 0 : 1);
  return findings
    .toSorted((a, b) => rank(a) - rank(b))
    .map(annotation)
    .join("");
}

/** The folder that the runner reads an annotation's path from, wherever the step runs. */
function workspaceFolder(): string {
  const here = process.cwd();
  const given = process.env.GITHUB_WORKSPACE && realLocation(process.env.GITHUB_WORKSPACE);
  return given && isInside(given, here) ? given : (findRepository(here) ?? here);
}

export function jsonReport(findings: Finding[], coverage: Coverage | undefined): string {
  const listed = findings.map(({ code, severity, message, location, detail }) => ({
    code,
    severity,
    message,
    location,
    detail,
  }));
  return printableJson({ version: 1, findings: listed, coverage: coverage ?? null });
}

export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, undefined, 2);
  // JSON leaves the upper control characters as they are.
  return `${json.replace(/[\x7F-\x9F]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)}\n`;
}
