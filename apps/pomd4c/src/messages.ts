import { type Diagnostic, formatDiagnostic, printMessage } from "@docgenrc/core/build";

const COLOURS = { warning: "\u001B[33m", error: "\u001B[31m" };
const RESET = "\u001B[0m";

export const warn = (message: string): void => print("warning", `pomd4c: warning: ${message}`);
export const fail = (message: string): void => print("error", `pomd4c: ${message}`);
export const report = (diagnostic: Diagnostic): void => print(diagnostic.severity, formatDiagnostic(diagnostic));

function print(severity: Diagnostic["severity"], line: string): void {
  const { NO_COLOR, TERM } = process.env;
  printMessage(process.stderr.isTTY && !NO_COLOR && TERM !== "dumb" ? COLOURS[severity] + line + RESET : line);
}
