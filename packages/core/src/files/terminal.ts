import { writeSync } from "node:fs";
import { type Diagnostic, describeError, formatDiagnostic } from "../diagnostics.js";

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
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

/** Once a descriptor's stream is in use, all later writes take it too, to stay in order. A Windows console needs it. */
const streamed = new Set(process.platform === "win32" ? [STANDARD_OUTPUT, STANDARD_ERROR] : []);

/** Writes without Node's streams if it can: loading them is a quarter of a short run. */
function write(descriptor: number, content: string | Uint8Array, done: (error?: unknown) => void): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  let written = 0;
  try {
    while (written < bytes.length && !streamed.has(descriptor)) written += writeSync(descriptor, bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") {
      done(error);
      return;
    }
    streamed.add(descriptor);
  }
  if (written === bytes.length) {
    done();
    return;
  }
  const stream = descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr;
  // The write's callback gets the error; without a listener Node would throw it as well.
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  stream.write(bytes.subarray(written), done);
}

/** Writes to standard output and waits for it. A reader that has gone, as `head` does, is no fault. */
export function writeStandardOutput(content: string | Uint8Array): Promise<Diagnostic | undefined> {
  return new Promise((resolve) => {
    write(STANDARD_OUTPUT, content, (error) => {
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      const isFault = error && code !== "EPIPE" && code !== "ERR_STREAM_DESTROYED";
      const message = `standard output cannot be written: ${describeError(error)}`;
      resolve(isFault ? { code: "unwritable-file", severity: "error", message } : undefined);
    });
  });
}

/** Writes to standard error as it is, colours included. A closed pipe is ignored. */
export function writeStandardError(text: string): void {
  write(STANDARD_ERROR, text, () => {});
}

/** Prints a line, or a diagnostic, on standard error, without control characters. A closed pipe is ignored. */
export function printMessage(message: string | Diagnostic): void {
  writeStandardError(
    `${typeof message === "string" ? printableLines(message) : printable(formatDiagnostic(message))}\n`,
  );
}
