import type { Location } from "./model/location.js";

export interface Diagnostic {
  /** Stable, so that a config can turn it off or into an error. */
  code: string;
  severity: "warning" | "error";
  /** The cause, and what became of the text. */
  message: string;
  /** Without a line, the whole file is meant. */
  location?: Location | { file: string; line?: undefined; column?: undefined };
}

export type Report = (diagnostic: Diagnostic) => void;

export function formatLocation(location: NonNullable<Diagnostic["location"]>): string {
  return [location.file, location.line, location.column].filter((part) => part !== undefined).join(":");
}

/** `file:line:column: warning: cause [code]`, as compilers print it. */
export function formatDiagnostic({ location, severity, message, code }: Diagnostic): string {
  return `${location ? `${formatLocation(location)}: ` : ""}${severity}: ${message} [${code}]`;
}

/** Collects diagnostics, each once: several outputs meet the same fault. */
export function collectDiagnostics(): { diagnostics: Diagnostic[]; report: Report } {
  const diagnostics: Diagnostic[] = [];
  const seen = new Set<string>();
  const report: Report = (diagnostic) => {
    const key = formatDiagnostic(diagnostic);
    if (seen.has(key)) return;
    seen.add(key);
    diagnostics.push(diagnostic);
  };
  return { diagnostics, report };
}

/** A fault in how docgen was called or configured. Its message is all that the user needs to see. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** The cause of an error in a few words: "permission denied", not "EACCES: permission denied, open '/…'". */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const system = "syscall" in error ? /^E[A-Z]+: ([^,]+)/.exec(error.message) : null;
  return system?.[1]?.replace("illegal operation on a directory", "it is a folder") ?? error.message;
}

export function unreadableFile(file: string, error: unknown): Diagnostic {
  return {
    code: "unreadable-file",
    severity: "error",
    location: { file },
    message: `cannot be read: ${describeError(error)}`,
  };
}

export function unwritableFile(file: string, error: unknown): Diagnostic {
  return {
    code: "unwritable-file",
    severity: "error",
    location: { file },
    message: `cannot be written: ${describeError(error)}`,
  };
}
