import type { Reading } from "./reading.js";

/** The codes of what a Lua dialect may report through this package. */
export const LUA_CODES: readonly string[] = [
  "broken-type",
  "no-subject",
  "syntax-error",
  "unclosed-comment",
  "unclosed-string",
  "unknown-param",
  "unknown-tag",
];

export function warn({ file, report }: Reading, code: string, line: number, message: string): void {
  report({ code, severity: "warning", location: { file, line }, message });
}
