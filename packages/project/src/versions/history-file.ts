import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, writeFileAtomically } from "@docgenrc/core/build";
import manifest from "../../package.json" with { type: "json" };
import type { NameChanges } from "./names.js";

const FILE_NAME = ".docgen-history.json";

/** What reading one release gave. */
export interface ReleaseRecord extends NameChanges {
  /** Of the rules, this release and the one that it was compared with. */
  fingerprint: string;
  /** Its release notes, unless it is the first or changes nothing. */
  notes?: string | undefined;
  /** Why it cannot be read. */
  fault?: string | undefined;
}

/** What an output folder remembers of the releases, so that none is read or built twice. It can be deleted. */
export interface StoredHistory {
  records: ReleaseRecord[];
  /** The fingerprint of each release's site, by the name of its folder. */
  folders: Record<string, string>;
}

/** Another docgen may give another result, so its version is part of each fingerprint. */
export function fingerprintOf(...parts: unknown[]): string {
  return createHash("sha256")
    .update(JSON.stringify([manifest.version, parts]))
    .digest("hex")
    .slice(0, 20);
}

const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");

/** A file that is missing or damaged counts as empty. */
export function readHistoryFile(folder: string): StoredHistory {
  const stored = attempt((): StoredHistory => {
    const { records, folders }: StoredHistory = JSON.parse(readFileSync(join(folder, FILE_NAME), "utf8"));
    const isWhole = ({ added, removed, unsure, notes = "", fault = "" }: ReleaseRecord): boolean =>
      [added, removed, unsure, [notes, fault]].every(isStrings);
    return { records: records.filter(isWhole), folders: { ...folders } };
  });
  return stored ?? { records: [], folders: {} };
}

export function writeHistoryFile(folder: string, { records, folders }: StoredHistory): void {
  const lines = records.map((record) =>
    JSON.stringify(record, ["fingerprint", "added", "removed", "unsure", "notes", "fault"]),
  );
  writeFileAtomically(
    join(folder, FILE_NAME),
    `{"folders":${JSON.stringify(folders)},"records":[\n${lines.join(",\n")}\n]}\n`,
  );
}
