import type { Location, Report } from "@docgenrc/core/plugin";

export function warn(report: Report, code: string, location: Location, message: string): void {
  report({ code, severity: "warning", location, message });
}

export function warnOfUnclosedComment(report: Report, location: Location): void {
  warn(report, "unclosed-comment", location, "the comment is never closed; it ends with the file");
}
