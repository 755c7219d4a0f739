import type { Location, Report } from "@docgenrc/core/plugin";

export function warn(report: Report, code: string, location: Location, message: string): void {
  report({ code, severity: "warning", location, message });
}
