import { type Diagnostic, describeError, formatDiagnostic } from "../diagnostics.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it is there to find
const CONTROL = /[\x00-\x08\x0A-\x1F\x7F-\x9F\u2028\u2029\u202A-\u202E\u2066-\u2069]/g;

/** One line that a terminal or a CI log can only show: each control character but the tab becomes an escape. */
export function printable(text: string): string {
  return text.replace(CONTROL, (character) => {
    const code = character.charCodeAt(0);
    if (character === "\n") return "\\n";
    return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, "0")}`;
  });
}

/** As `printable`, for a text whose line breaks are meant. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

function write(stream: NodeJS.WriteStream, content: string | Uint8Array, done?: (error: unknown) => void): void {
  // The write's callback gets the error; without a listener Node would throw it as well.
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  stream.write(content, done);
}

/** Writes to standard output and waits for it. A reader that has gone, as `head` does, is no fault. */
export function writeStandardOutput(content: string | Uint8Array): Promise<Diagnostic | undefined> {
  return new Promise((resolve) => {
    write(process.stdout, content, (error) => {
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      const isFault = error && code !== "EPIPE" && code !== "ERR_STREAM_DESTROYED";
      const message = `standard output cannot be written: ${describeError(error)}`;
      resolve(isFault ? { code: "unwritable-file", severity: "error", message } : undefined);
    });
  });
}

/** Writes to standard error as it is, colours included. A closed pipe is ignored. */
export function writeStandardError(text: string): void {
  write(process.stderr, text);
}

/** Prints a line, or a diagnostic, on standard error, without control characters. A closed pipe is ignored. */
export function printMessage(message: string | Diagnostic): void {
  writeStandardError(
    `${typeof message === "string" ? printableLines(message) : printable(formatDiagnostic(message))}\n`,
  );
}
