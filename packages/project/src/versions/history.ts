import { describeError } from "@docgenrc/core/build";
import type { Entry } from "@docgenrc/core/plugin";
import { compareApis } from "../diff/compare.js";
import { releaseNotes } from "../diff/release-notes.js";
import { readFolder } from "../read-folder.js";
import { fingerprintOf, type ReleaseRecord } from "./history-file.js";
import { Arrivals, type NameChanges, offeredNames } from "./names.js";
import { olderNames } from "./older-names.js";
import type { ReleaseReader } from "./release-reader.js";
import type { Release } from "./tags.js";

export type ReadRelease = Release & ReleaseRecord;

/** The latest release that could be read. It has no entries if its record was stored. */
interface Previous {
  release: ReadRelease;
  entries: readonly Entry[] | undefined;
}

const NO_CHANGES: NameChanges = { added: [], removed: [], unsure: [] };

/** Compares each release with the one before it, unless a stored record has done so. It holds two at a time. */
export async function readHistory(
  releases: Release[],
  reader: ReleaseReader,
  stored: ReleaseRecord[],
): Promise<ReadRelease[]> {
  const known = new Map(stored.map((record) => [record.fingerprint, record]));
  const history: ReadRelease[] = [];
  const arrivals = new Arrivals();
  let previous: Previous | undefined;
  for (const release of releases) {
    const fingerprint = fingerprintOf(reader.rules, release.commit, previous?.release.fingerprint);
    let record = known.get(fingerprint);
    let entries: readonly Entry[] | undefined;
    try {
      if (!record) {
        const api = await readApi(release, reader);
        entries = typeof api === "string" ? undefined : api;
        const found =
          typeof api === "string" ? { ...NO_CHANGES, fault: api } : await compare(api, previous, arrivals, reader);
        // A name that is cut from a source keeps all of that source in memory; a copy does not.
        record = structuredClone({ fingerprint, ...found });
      }
    } catch (error) {
      // The cause may be this clone's, so without a fingerprint the next run tries again.
      record = { fingerprint: "", ...NO_CHANGES, fault: describeError(error) };
    }
    const read = { ...release, ...record };
    history.push(read);
    if (read.fault !== undefined) continue;
    arrivals.add(read.version, read);
    previous = { release: read, entries };
  }
  return history;
}

async function compare(
  entries: readonly Entry[],
  previous: Previous | undefined,
  arrivals: Arrivals,
  reader: ReleaseReader,
): Promise<Omit<ReleaseRecord, "fingerprint">> {
  const names = arrivals.changesTo(offeredNames(entries));
  if (!previous) return { ...names, unsure: [] };
  const before = previous.entries ?? (await readApi(previous.release, reader));
  const changes = typeof before === "string" ? [] : compareApis(before, entries);
  return {
    ...names,
    unsure: olderNames(entries, names.added, (file) => reader.textOf(previous.release, file)),
    notes: changes.length > 0 ? releaseNotes(changes) : undefined,
  };
}

/** The entries of its symbol table, or why its sources do not give them. */
function readApi(release: Release, reader: ReleaseReader): Promise<readonly Entry[] | string> {
  return reader.open(release, async (folder, options) => {
    const { model, findings } = await readFolder(folder, options);
    const error = findings.find(({ severity }) => severity === "error");
    if (error) return [error.location?.file, error.message.split("\n")[0]].filter(Boolean).join(": ");
    return offeredNames(model.symbols.entries).size > 0 ? model.symbols.entries : "no public API was found";
  });
}

/** When each name came, as of the last of these releases. */
export function arrivalsOf(history: readonly ReadRelease[]): Arrivals {
  const arrivals = new Arrivals();
  for (const release of history) arrivals.add(release.version, release);
  return arrivals;
}
