import { getBOMEncoding, legacyHookDecode, TextDecoder } from "@exodus/bytes/encoding.js";
import type { Report } from "../diagnostics.js";
import type { Source } from "../model/location.js";
import { countSourceBytes } from "./heap-guard.js";

export interface DecodeOptions {
  /** For files without a byte order mark. Default: UTF-8. */
  encoding?: string | undefined;
  report: Report;
}

/** As git does, only the start of a file is searched for the NUL that marks it as binary. */
const BINARY_PROBE_LENGTH = 8000;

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
function encodingNamed(name: string): string {
  const page = /^(?:cp|ms|windows)[-_]?(\d+)$/i.exec(name.trim())?.[1];
  const label = page?.startsWith("125") ? `windows-${page}` : CODE_PAGES.get(page ?? "");
  return new TextDecoder(label ?? name).encoding;
}

/** What is wrong with the name of an encoding, if anything. */
export function encodingFault(name: string): string | undefined {
  try {
    encodingNamed(name);
    return undefined;
  } catch {
    return `"${name}" is no known encoding (such as utf-8, windows-1252, iso-8859-2, koi8-r, shift_jis, gbk)`;
  }
}

/** The one place where bytes become text. Undefined for a binary file, which has been reported. */
export function decodeSource(bytes: Uint8Array, path: string, options: DecodeOptions): Source | undefined {
  countSourceBytes(bytes.length);
  const encoding = getBOMEncoding(bytes) ?? encodingNamed(options.encoding ?? "utf-8");
  const text = cleanText(legacyHookDecode(bytes, encoding));
  if (text.lastIndexOf("\0", BINARY_PROBE_LENGTH) >= 0) {
    const message = "it holds NUL bytes, so it is binary (or UTF-16 without a byte order mark), and is not read";
    options.report({ code: "binary-file", severity: "error", location: { file: path }, message });
    return undefined;
  }
  const replaced = text.indexOf("\uFFFD");
  if (replaced >= 0 && !isValid(bytes, encoding)) {
    options.report({
      code: "not-utf8",
      severity: "warning",
      location: { file: path, line: text.slice(0, replaced).split("\n").length },
      message: `a byte here is not valid ${encoding.toUpperCase()}, and is shown as \uFFFD; name the file's encoding with --encoding, such as windows-1252`,
    });
  }
  return { path, text };
}

/** A valid file may hold U+FFFD itself. */
function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Drops byte order marks, also those that `cat` left at the start of a line, and makes every line end `\n`. */
export function cleanText(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
  return lines.includes("\uFEFF") ? lines.replace(/^\uFEFF+/gm, "") : lines;
}
