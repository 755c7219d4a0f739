import { isUtf8 } from "node:buffer";
import type { Report } from "../diagnostics.js";
import type { Source } from "../model/location.js";

export interface DecodeOptions {
  /** For files without a byte order mark. Default: UTF-8, or else Windows-1252 with a warning. */
  encoding?: string | undefined;
  report: Report;
}

/** As git does, only the start of a file is searched for the NUL that marks it as binary. */
const BINARY_PROBE_BYTES = 8000;

// Some Node 20 releases decode Windows-1252 as Latin-1, so the range where they differ is mapped here.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

/** Windows calls an encoding by its code page. The Encoding Standard knows only some of those names. */
const CODE_PAGES = new Map([
  ["874", "windows-874"],
  ["932", "shift_jis"],
  ["936", "gbk"],
  ["949", "euc-kr"],
  ["950", "big5"],
  ["1200", "utf-16le"],
  ["1201", "utf-16be"],
  ["20866", "koi8-r"],
  ["54936", "gb18030"],
  ["65001", "utf-8"],
]);

/** The standard name of an encoding. Throws a `RangeError` if it is unknown. */
export function encodingNamed(name: string): string {
  const page = /^(?:cp|ms|windows)[-_]?(\d+)$/i.exec(name.trim())?.[1];
  const label = page?.startsWith("125") ? `windows-${page}` : CODE_PAGES.get(page ?? "");
  return new TextDecoder(label ?? name).encoding;
}

/** The one place where bytes become text. Undefined for a binary file, which has been reported. */
export function decodeSource(bytes: Uint8Array, path: string, options: DecodeOptions): Source | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = markedEncoding(buffer) ?? (options.encoding && encodingNamed(options.encoding));
  if (!encoding?.startsWith("utf-16") && buffer.subarray(0, BINARY_PROBE_BYTES).includes(0)) {
    const message = "it holds NUL bytes, so it is binary (or UTF-16 without a byte order mark), and is not read";
    options.report({ code: "binary-file", severity: "error", location: { file: path }, message });
    return undefined;
  }
  if (encoding) return { path, text: cleanText(decode(buffer, encoding)) };
  if (isUtf8(buffer)) return { path, text: cleanText(buffer.toString()) };

  const asUtf8 = cleanText(buffer.toString());
  options.report({
    code: "not-utf8",
    severity: "warning",
    location: { file: path, line: asUtf8.slice(0, asUtf8.indexOf("\uFFFD")).split("\n").length },
    message: "the file is not UTF-8, and is read as Windows-1252; docgen --encoding can name another",
  });
  return { path, text: cleanText(decode(buffer, "windows-1252")) };
}

function markedEncoding([first, second, third]: Buffer): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

function decode(buffer: Buffer, encoding: string): string {
  if (encoding !== "windows-1252") return new TextDecoder(encoding).decode(buffer);
  return buffer.toString("latin1").replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Drops byte order marks, also those that `cat` left at the start of a line, and makes every line end `\n`. */
export function cleanText(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
  return lines.includes("\uFEFF") ? lines.replace(/^\uFEFF+/gm, "") : lines;
}
