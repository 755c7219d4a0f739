import type { Coverage, Finding } from "@docgenrc/project";

/** Workflow commands, which GitHub Actions shows as annotations on the lines. */
export function githubAnnotations(findings: Finding[]): string {
  const encode = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const annotation = ({ severity, location, code, message, detail }: Finding): string => {
    const properties = Object.entries({
      file: location?.file,
      line: location?.line,
      col: location?.column,
      title: code,
    })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`);
    return `::${severity} ${properties.join(",")}::${encode(detail ? `${message}\n${detail}` : message, /[%\r\n]/g)}\n`;
  };
  return findings.map(annotation).join("");
}

export function jsonReport(findings: Finding[], coverage: Coverage | undefined): string {
  const listed = findings.map(({ code, severity, message, location, detail }) => ({
    code,
    severity,
    message,
    location,
    detail,
  }));
  return `${JSON.stringify({ version: 1, findings: listed, coverage: coverage ?? null }, undefined, 2)}\n`;
}
