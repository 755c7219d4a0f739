import type { Reading } from "./reading.js";

/** The codes of what every Lua dialect may report about the code. */
export const SYNTAX_CODES: readonly string[] = ["syntax-error", "unclosed-comment", "unclosed-string"];
export const TAG_CODES: readonly string[] = ["broken-type", "no-subject", "unknown-param", "unknown-tag"];

export function warn({ file, report }: Reading, code: string, line: number, message: string): void {
  report({ code, severity: "warning", location: { file, line }, message });
}
