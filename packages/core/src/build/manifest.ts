import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describeError, type Report } from "../diagnostics.js";
import { cleanText } from "../files/decode.js";
import { attempt } from "../files/read.js";
import { compareBytewise, leavesFolder } from "../paths.js";
import { MISSING, stampOf } from "./stamps.js";

export const MANIFEST_NAME = ".docgen-manifest.json";
export const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: |$)/m;
const MANIFEST_VERSION = 1;

/** A file that docgen wrote in an output folder. */
export interface ManifestRecord {
  path: string;
  flavour: string;
  source?: string | undefined;
  /** The way from the output folder to the folder that `source` starts from. Older manifests lack it. */
  root?: string | undefined;
  /** The run's config, from `root`, unless it is the one that is found without being named. */
  config?: string | undefined;
  sha256: string;
  /** Only while a run is writing: the hash of the content that `sha256` replaces. */
  replaces?: string | undefined;
}

export interface Manifest {
  records: Map<string, ManifestRecord>;
  /** The other side's records, where a merge left two for one file. */
  rivals: Map<string, ManifestRecord[]>;
  isDamaged: boolean;
  stamp: string;
}

/** Git may turn line ends into CRLF on checkout, which is no edit. */
export function hashContent(bytes: Buffer): string {
  const hash = createHash("sha256");
  if (!bytes.includes("\r\n")) return hash.update(bytes).digest("hex");
  return hash.update(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1").digest("hex");
}

/**
 * Undefined if the folder must be left alone. `shownAs` is the manifest's path in messages. `known` is given back if
 * the file has not changed since.
 */
export function readManifest(file: string, shownAs: string, report: Report, known?: Manifest): Manifest | undefined {
  const stamp = stampOf(file);
  if (known?.stamp === stamp && !known.isDamaged) return known;
  const manifest: Manifest = { records: new Map(), rivals: new Map(), isDamaged: false, stamp };
  if (stamp === MISSING) return manifest;
  const location = { file: shownAs };
  const { version, files, damage } = parse(file);
  if (typeof version === "number" && version > MANIFEST_VERSION) {
    const message = `a later docgen wrote this (format ${version}); upgrade docgen. The folder is left alone`;
    report({ code: "manifest-too-new", severity: "error", location, message });
    return undefined;
  }
  for (const record of files.filter(isRecord)) {
    if (!manifest.records.has(record.path)) manifest.records.set(record.path, record);
    else manifest.rivals.set(record.path, [...(manifest.rivals.get(record.path) ?? []), record]);
  }
  if (damage === undefined) return manifest;
  const outcome =
    manifest.records.size > 0
      ? "; the records that can be read are used, and a build writes it anew"
      : ", so no file in its folder counts as written by docgen";
  report({ code: "manifest-damaged", severity: "warning", location, message: damage + outcome });
  return { ...manifest, isDamaged: true };
}

function parse(file: string): { version: unknown; files: unknown[]; damage?: string } {
  let text = "";
  try {
    text = cleanText(readFileSync(file, "utf8"));
    const { version, files }: { version?: unknown; files?: unknown } = JSON.parse(text);
    if (version === MANIFEST_VERSION && Array.isArray(files)) return { version, files };
    return { version, files: [], damage: "cannot be read (it lacks a version or a list of files)" };
  } catch (error) {
    return {
      version: Number(/"version": *(\d+)/.exec(text)?.[1]),
      files: text.split("\n").map((line) => attempt(() => JSON.parse(line.trim().replace(/,$/, "")))),
      damage: CONFLICT_MARKER.test(text) ? "holds a merge conflict" : `cannot be read (${describeError(error)})`,
    };
  }
}

function isRecord(value: unknown): value is ManifestRecord {
  const fields: Partial<Record<keyof ManifestRecord, unknown>> = value ?? {};
  const { path, sha256, flavour, source = "", root = "", config = "" } = fields;
  return (
    [sha256, flavour, source, root, config].every((field) => typeof field === "string") &&
    typeof path === "string" &&
    !leavesFolder(path)
  );
}

export function isSameRecord(a: ManifestRecord | undefined, b: ManifestRecord | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const isSameOrigin = a.flavour === b.flavour && a.source === b.source && a.root === b.root && a.config === b.config;
  return isSameOrigin && a.sha256 === b.sha256 && a.replaces === b.replaces;
}

/** One record a line, in path order. Git merges changes to two lines only if another stands between them. */
export function formatManifest(records: Iterable<ManifestRecord>): string {
  const lines = [...records]
    .sort((a, b) => compareBytewise(a.path, b.path))
    .map(({ path, flavour, source, root, config, sha256, replaces }) => {
      return `    ${JSON.stringify({ path, flavour, source, root, config, sha256, replaces })}`;
    });
  return `{\n  "version": ${MANIFEST_VERSION},\n  "files": [\n${lines.join(",\n\n")}\n  ]\n}\n`;
}
