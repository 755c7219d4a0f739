import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { describeError, type Report } from "../diagnostics.js";
import { cleanText } from "../files/decode.js";
import { compareBytewise, leavesFolder } from "../paths.js";

export const MANIFEST_NAME = ".docgen-manifest.json";
const MANIFEST_VERSION = 1;

/** A file that docgen wrote in an output folder. */
export interface ManifestRecord {
  path: string;
  flavour: string;
  source?: string | undefined;
  sha256: string;
  /** Only while a run is writing: the hash of the content that `sha256` replaces. */
  replaces?: string | undefined;
}

/** Git may turn line ends into CRLF on checkout, which is no edit. */
export function hashContent(bytes: Buffer): string {
  const hash = createHash("sha256");
  if (!bytes.includes("\r\n")) return hash.update(bytes).digest("hex");
  return hash.update(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1").digest("hex");
}

/** The records by path. Undefined if the folder must be left alone. `shownAs` is the manifest's path in messages. */
export function readManifest(file: string, shownAs: string, report: Report): Map<string, ManifestRecord> | undefined {
  if (!existsSync(file)) return new Map();
  const location = { file: shownAs };
  try {
    const { version, files }: { version?: unknown; files?: unknown } = JSON.parse(
      cleanText(readFileSync(file, "utf8")),
    );
    if (typeof version === "number" && version > MANIFEST_VERSION) {
      const message = `a later docgen wrote this (format ${version}); upgrade docgen. The folder is left alone`;
      report({ code: "manifest-too-new", severity: "error", location, message });
      return undefined;
    }
    if (version !== MANIFEST_VERSION || !Array.isArray(files)) throw new Error("it lacks a version or a list of files");
    return new Map(files.filter(isRecord).map((record) => [record.path, record]));
  } catch (error) {
    const message = `cannot be read (${describeError(error)}), so no file in its folder counts as written by docgen`;
    report({ code: "manifest-damaged", severity: "warning", location, message });
    return new Map();
  }
}

function isRecord(value: Partial<Record<keyof ManifestRecord, unknown>> | null): value is ManifestRecord {
  const { path, sha256, flavour, source = "" } = value ?? {};
  return (
    [sha256, flavour, source].every((field) => typeof field === "string") &&
    typeof path === "string" &&
    !leavesFolder(path)
  );
}

/** One record a line, in path order, which keeps diffs and merges small. */
export function formatManifest(records: Iterable<ManifestRecord>): string {
  const lines = [...records]
    .sort((a, b) => compareBytewise(a.path, b.path))
    .map(
      ({ path, flavour, source, sha256, replaces }) =>
        `    ${JSON.stringify({ path, flavour, source, sha256, replaces })}`,
    );
  return `{\n  "version": ${MANIFEST_VERSION},\n  "files": [\n${lines.join(",\n")}\n  ]\n}\n`;
}
