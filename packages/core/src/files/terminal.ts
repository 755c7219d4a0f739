import { type Diagnostic, describeError, formatDiagnostic } from "../diagnostics.js";

/** Writes to standard output and waits for it. A reader that has gone, as `head` does, is no fault. */
export function writeStandardOutput(content: string | Uint8Array): Promise<Diagnostic | undefined> {
  // The write's callback gets the error; without a listener Node would throw it as well.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  return new Promise((resolve) => {
    process.stdout.write(content, (error) => {
      const closed = error && "code" in error && (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED");
      const message = `standard output cannot be written: ${describeError(error)}`;
      resolve(error && !closed ? { code: "unwritable-file", severity: "error", message } : undefined);
    });
  });
}

/** Prints a line, or a diagnostic, on standard error. A closed pipe is ignored. */
export function printMessage(message: string | Diagnostic): void {
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`${typeof message === "string" ? message : formatDiagnostic(message)}\n`);
}
